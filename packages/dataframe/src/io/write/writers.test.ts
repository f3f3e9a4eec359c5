import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { statSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join, posix, sep, win32 } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { functions as F, SparkSession, Vectors } from '@hibana/dataframe';
import fc from 'fast-check';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../../../../../test/folders/temporary-folder.js';
import { bunzipBytes } from '../compression/bzip2.js';
import { partitionFolderName, unescapeName } from '../partitions/folder-names.js';

const root = temporaryFolder('writers');
const spark = SparkSession.builder()
  .master('local[2]')
  .config('spark.sql.session.timeZone', 'UTC')
  .getOrCreate();
const warn = vi.spyOn(console, 'error').mockImplementation(() => {});

afterAll(() => spark.stop());

let folders = 0;
const newFolder = () => join(root, String(++folders));

function recordings(name) {
  const lines = readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8');
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => statSync(join(folder, name)).isFile()).toSorted();
}

function unpacked(path) {
  if (path.endsWith('.parquet')) return '';
  const bytes = readFileSync(path);
  if (path.endsWith('.bz2')) return Buffer.concat([...bunzipBytes(bytes)]).toString('latin1');
  return (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1');
}

function contentOf(folder) {
  const plainName = (name) => name.replaceAll(sep, '/').replace(/-[\da-f]{8}-[\da-f-]{27}/, '');
  return Object.fromEntries(filesIn(folder).map((name) => [plainName(name), unpacked(join(folder, name))]));
}

/** Spark's own code, where it has given the error a name. */
function failure(fails) {
  return /^[A-Z]/.test(fails) ? { code: fails } : { code: expect.any(String) };
}

describe("Spark's files", () => {
  const queries = new Map(recordings('queries.jsonl'));
  const vectors = [
    [1, Vectors.dense([0, 2.5, 1e-5])],
    [-2e7, Vectors.sparse(3, [2], [4])],
    [0, Vectors.sparse(3, [], [])],
  ];
  spark.createDataFrame(vectors, 'label double, features vector').createTempView('vectors');
  // On Windows more characters are escaped.
  const cases = recordings('spark-writes.jsonl').filter(
    ({ query }) => sep === '/' || !query.includes('keys'),
  );

  it.each(cases)('$format of $query with $options by $partitionBy', async (recorded) => {
    const { query, format, options, partitionBy, files, fails } = recorded;
    const folder = newFolder();
    const frame = await spark.sql(queries.get(query));
    const writing = frame.write.format(format).options(options).partitionBy(partitionBy).save(folder);
    if (fails) await expect(writing).rejects.toMatchObject(failure(fails));
    else await writing;
    expect(existsSync(folder) ? contentOf(folder) : undefined).toEqual(files);
  });
});

describe("Spark's partition discovery", () => {
  const plain = (value) => {
    if (value instanceof Date) return value.toISOString();
    return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
  };

  it.each(recordings('spark-partitions.jsonl'))('$folders at $paths, $options, $schema', async (recorded) => {
    const { paths, options, schema, type, rows, fails } = recorded;
    const table = newFolder();
    for (const [n, folder] of recorded.folders.entries()) {
      mkdirSync(join(table, folder), { recursive: true });
      writeFileSync(join(table, folder, 'rows.json'), JSON.stringify({ m: n, n, z: n }));
    }
    const basePath = 'basePath' in options ? join(table, options.basePath) : undefined;
    const reading = spark.read.json(
      paths.map((path) => join(table, path)),
      { ...options, basePath, schema },
    );
    if (fails) return expect(reading).rejects.toMatchObject(failure(fails));
    const frame = await reading;
    expect(frame.schema.simpleString()).toBe(type);
    expect((await frame.collectArrays()).map((row) => row.map(plain)).toSorted()).toEqual(rows.toSorted());
  });
});

const fixture = (name) => fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url));
const partsIn = (folder) => filesIn(folder).filter((name) => name !== '_SUCCESS');
const rowsOf = async (reading) => (await reading).collectArrays();
const numbers = (...range) => spark.range(...range).selectExpr('id', 'cast(id % 2 AS int) AS odd');

async function withSetting(key, value, run) {
  spark.conf.set(key, value);
  await run().finally(() => spark.conf.unset(key));
}

describe('save modes', () => {
  it('refuses, ignores, appends and overwrites, even what the plan reads', async () => {
    const folder = newFolder();
    const ids = async () => (await rowsOf(spark.read.parquet(folder))).flat();
    await spark.range(2).write.save(folder);
    await expect(spark.range(3).write.parquet(folder)).rejects.toMatchObject({ code: 'PATH_ALREADY_EXISTS' });
    await spark.range(3).write.parquet(folder, 'ignore');
    await spark.range(5, 7).write.save(folder, 'parquet', 'APPEND');
    expect(await ids()).toEqual([0, 1, 5, 6]);
    await (
      await spark.read.load(folder)
    )
      .filter('id > 0')
      .write.option('path', folder)
      .save({ mode: 'overwrite' });
    expect(await ids()).toEqual([1, 5, 6]);
    expect(() => spark.range(1).write.mode('replace')).toThrow('INVALID_SAVE_MODE');
    await expect(spark.range(1).write.save()).rejects.toThrow('INVALID_PATH');
    await expect(spark.range(1).write.csv(newFolder(), { heder: true })).rejects.toThrow('header');
  });

  it('overwrites only the written partitions when that is dynamic', async () => {
    const folder = `${newFolder()} %41`;
    const frame = (id, key) => spark.createDataFrame([[id, key]], 'id int, key string');
    await frame(1, 'a/b').union(frame(2, 'c')).write.parquet(folder, { partitionBy: 'key' });
    await withSetting('spark.sql.sources.partitionOverwriteMode', 'DYNAMIC', () =>
      frame(3, 'a/b').union(frame(4, 'd')).write.parquet(pathToFileURL(folder), 'overwrite', ['key']),
    );
    expect((await rowsOf(spark.read.parquet(folder))).join(' ')).toBe('3,a/b 2,c 4,d');
    await frame(5, 'c').write.parquet(folder, 'overwrite', 'key');
    expect(await rowsOf(spark.read.parquet(folder))).toEqual([[5, 'c']]);
  });

  it.each([
    ['before', ['old', 'old']],
    ['after', ['new', 'new']],
  ])('shows no mix if a dynamic overwrite died %s its commit', async (moment, expected) => {
    const folder = newFolder();
    const draft = '.hibana-append/dead';
    const content = {
      'k=1/old.txt': 'old',
      'k=2/old.txt': 'old',
      [moment === 'after' ? 'k=1/new.txt' : `${draft}/new/k=1/new.txt`]: 'new',
      [`${draft}/new/k=2/new.txt`]: 'new',
      [`${draft}/replaced`]: '["k=1/old.txt", "k=2/old.txt"]',
      [`${draft}/${moment === 'after' ? 'commit' : 'files'}`]: '["k=1/new.txt", "k=2/new.txt"]',
    };
    for (const [name, text] of Object.entries(content)) {
      mkdirSync(join(folder, name, '..'), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    expect((await rowsOf(spark.read.text(folder))).map(([value]) => value)).toEqual(expected);
  });

  it.each(['csv', 'parquet', 'arrow'])('leaves the old %s when a row fails', async (format) => {
    const folder = newFolder();
    await spark.range(1).write.format(format).save(folder);
    const before = filesIn(folder);
    const failing = spark.range(400_000).selectExpr("if(id < 399999, id, raise_error('bad row')) AS id");
    const writer = failing.write.format(format).option('maxRecordsPerFile', 100_000);
    await expect(writer.mode('overwrite').save(folder)).rejects.toThrow('bad row');
    expect(filesIn(folder)).toEqual(before);
    expect(readdirSync(root).filter((name) => name.startsWith('.'))).toEqual([]);
  });
});

describe('files', () => {
  it.each([
    ['parquet', 'snappy'],
    ['arrow', 'none'],
    ['csv', 'gzip'],
    ['json', 'none'],
  ])('puts many batches in one %s file, in order', async (format, compression) => {
    const folder = newFolder();
    await spark.range(300_000).write.save(folder, { format, compression });
    expect(partsIn(folder)).toHaveLength(1);
    const back = await spark.read.schema('id long').format(format).load(folder);
    const placed = back.withColumn('row', F.monotonically_increasing_id());
    expect(await placed.filter('id = row').count()).toBe(300_000);
  });

  it('joins the row groups of a large Parquet file', async () => {
    const folder = newFolder();
    await spark.range(9).selectExpr('id', 'repeat(string(id), 4000000) AS text').write.parquet(folder);
    expect(partsIn(folder)).toHaveLength(1);
    const back = await spark.read.parquet(folder);
    const whole = back.filter('text = repeat(string(id), 4000000)').select('id');
    expect((await rowsOf(whole)).join('')).toBe('012345678');
  });

  it('makes a file of each chosen partition', async () => {
    const [plain, parted] = [newFolder(), newFolder()];
    await numbers(12).repartition(3).filter('id > 0').write.json(plain);
    await numbers(12).repartition(3).write.partitionBy('odd').json(parted);
    expect([partsIn(plain).length, partsIn(parted).length]).toEqual([3, 6]);
  });

  it('names over a thousand files in the order of their rows', async () => {
    const folder = newFolder();
    await withSetting('spark.sql.files.maxRecordsPerFile', 1, () => spark.range(1002).write.csv(folder));
    expect(partsIn(folder).map((name) => Number(unpacked(join(folder, name))))).toEqual([
      ...Array(1002).keys(),
    ]);
  });

  it.each(['parquet', 'arrow'])('keeps every type, and the columns of no rows, in %s', async (format) => {
    const stored = await Promise.all(
      ['types', 'vectors'].map((name) => spark.read.load(fixture(`../../fixtures/${name}.parquet`))),
    );
    for (const frame of [stored[0].crossJoin(stored[1]).orderBy('n'), stored[0].limit(0)]) {
      const folder = newFolder();
      const rows = await frame.cache().collect();
      await frame.write
        .format(format)
        .option('ipcFormat', rows.length > 0 ? 'stream' : 'file')
        .save(folder);
      const back = await spark.read.format(format).load(folder);
      expect(back.schema.json()).toBe(frame.schema.json());
      expect(await back.collect()).toEqual(rows);
    }
  });

  it('writes a code page, and warns of what it lacks', async () => {
    const folder = newFolder();
    await spark.createDataFrame([['日本 😀']], 'value string').write.text(folder, { encoding: 'Shift_JIS' });
    expect(readFileSync(join(folder, partsIn(folder)[0]), 'hex')).toBe('93fa967b203f0a');
    expect(warn).toHaveBeenLastCalledWith(expect.stringContaining("'😀' is not in shift_jis"));
  });

  it('groups more rows than fit in memory', async () => {
    const folder = newFolder();
    const { memory } = spark.engine;
    const room = memory.available;
    memory.tryReserve(room);
    const wide = numbers(2000).withColumn('text', F.repeat(F.col('id').cast('string'), 4000));
    await wide.write
      .partitionBy('odd')
      .format('arrow')
      .save(folder)
      .finally(() => memory.release(room));
    const back = await spark.read.format('arrow').load(folder);
    const whole = back.filter('text = repeat(string(id), 4000) AND odd = id % 2').select('id');
    const ids = [...Array(1000).keys()];
    expect((await rowsOf(whole)).flat()).toEqual([
      ...ids.map((id) => 2 * id),
      ...ids.map((id) => 2 * id + 1),
    ]);
  });
});

describe("users' text", () => {
  const texts = [
    '../../out',
    '..\\..\\out',
    'C:\\out',
    "'); DROP TABLE t; --",
    '"`[*]',
    '.hidden',
    'a._COPYING_',
    '%2F',
    'a\0b',
  ];

  it.each(['parquet', 'json', 'arrow'])('stays text in the paths, names and values of %s', async (format) => {
    const parent = newFolder();
    const folder = join(parent, "it's [a]; --");
    const names = ["');--", 'file_index', '../.k'];
    const rows = texts.map((text) => [text, text, text]);
    await spark.createDataFrame(rows, names).write.format(format).partitionBy(names[2]).save(folder);
    expect(readdirSync(parent)).toHaveLength(1);
    expect(
      filesIn(folder)
        .map((name) => name.split(sep).length)
        .toSorted(),
    ).toEqual([1, ...texts.map(() => 2)]);
    const back = await spark.read.format(format).load(folder);
    expect(back.columns).toEqual(names);
    expect((await back.collectArrays()).toSorted()).toEqual(rows.toSorted());
  });

  it('keeps names that differ only in case, and empty ones, in Parquet', async () => {
    const folder = newFolder();
    await withSetting('spark.sql.caseSensitive', true, async () => {
      const frame = await spark.sql("SELECT 1 a, 2 A, named_struct('x', 3, 'X', 4, 'é y', 5) s, 6 e");
      await frame.withColumnRenamed('e', '').write.parquet(folder);
      const rows = await (await spark.read.parquet(folder)).collect();
      expect(rows).toEqual([{ a: 1, A: 2, s: { x: 3, X: 4, 'é y': 5 }, '': 6 }]);
    });
  });

  it('gives one visible folder for any column and value, on Windows too', () => {
    const text = fc.string({ unit: fc.constantFrom(...'./\\:= %\0<|_aN', '..', 'nul'), minLength: 1 });
    const property = fc.property(text, text, fc.boolean(), (column, value, isWindows) => {
      const name = partitionFolderName(column, value, isWindows ? 'win32' : 'linux');
      const paths = isWindows ? win32 : posix;
      expect(paths.dirname(paths.resolve('/table', name))).toBe(paths.resolve('/table'));
      expect(name).not.toMatch(isWindows ? /^\.|[<>:"|?*]|[. ]$|^nul\./i : /^\./);
      expect(name.split('=').map(unescapeName)).toEqual([column, value]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe.each(['parquet', 'csv', 'arrow'])('a partitioned table of %s', (format) => {
  async function table() {
    const folder = `${newFolder()} x`;
    const options = { format, header: true, compression: format === 'csv' ? 'gzip' : 'none' };
    await numbers(4).write.partitionBy('odd').save(folder, options);
    const read = (more = {}) => spark.read.load(folder, { format, header: true, inferSchema: true, ...more });
    return { read, files: partsIn(folder).map((name) => join(folder, name)) };
  }

  it('names its files', async () => {
    const { read, files } = await table();
    const frame = await read();
    const urls = files.map((file) => pathToFileURL(file).href);
    expect(frame.filter('id > 0').join(frame, 'id').inputFiles()).toEqual(urls);
    const name = F.input_file_name();
    expect(await rowsOf(frame.filter('id < 2').select(name))).toEqual([[urls[0]], [urls[1]]]);
    const all = frame.union(numbers(1)).groupBy(name.as('file')).count().orderBy('file');
    expect(await rowsOf(all)).toEqual([
      ['', 1],
      [urls[0], 2],
      [urls[1], 2],
    ]);
    expect(await rowsOf(frame.distinct().select(name).distinct())).toEqual([['']]);
    await expect(frame.join(frame, 'id').select(name).collect()).rejects.toThrow('MULTI_SOURCES');
  });

  it('opens no file that a filter rules out', async () => {
    const { read, files } = await table();
    const frame = await read();
    const numbered = frame.withColumn('row', F.monotonically_increasing_id()).filter('odd = 1');
    expect(await rowsOf(numbered.select('row'))).toEqual([[2], [3]]);
    expect(await frame.filter('odd = 0').union(frame).filter('odd = 1 OR id = 0').count()).toBe(4);
    rmSync(files[1]);
    expect(await rowsOf(frame.selectExpr('id', 'odd + 1 AS k').filter('k = 1 AND id > 0'))).toEqual([[2, 1]]);
    expect(await frame.filter('odd = 7').count()).toBe(0);
    await expect(frame.collect()).rejects.toThrow('FAILED_READ_FILE');
  });

  it('passes over corrupt and missing files only when told to', async () => {
    const { read, files } = await table();
    const frame = await read({ ignoreMissingFiles: true });
    truncateSync(files[0], 12);
    await expect(frame.collect()).rejects.toThrow('FAILED_READ_FILE');
    const others = [
      [1, 1],
      [3, 1],
    ];
    expect(await rowsOf(read({ ignoreCorruptFiles: true }))).toEqual(others);
    expect(warn).toHaveBeenLastCalledWith(expect.stringContaining(files[0]));
    rmSync(files[0]);
    expect(await rowsOf(frame)).toEqual(others);
  });
});

describe('choosing and reading files', () => {
  it('goes by the time of the last change', async () => {
    const folder = newFolder();
    mkdirSync(folder);
    for (const hour of [10, 12, 14]) {
      writeFileSync(join(folder, `${hour}.txt.gz`), gzipSync(String(hour)));
      utimesSync(join(folder, `${hour}.txt.gz`), 0, new Date(`2020-06-01T${hour}:00:00Z`));
    }
    const read = async (options) => (await rowsOf(spark.read.text(folder, options))).join();
    expect(await read({ modifiedAfter: '2020-06-01T10:00:00', modifiedBefore: '2020-06-01T14:00:00' })).toBe(
      '12',
    );
    expect(await read({ modifiedBefore: '2020-06-01T13:00:00', timeZone: 'Europe/Paris' })).toBe('10');
    await expect(read({ modifiedAfter: 'June' })).rejects.toThrow('modifiedAfter');
  });

  it.each(['int96', 'timestamp_micros'])("reads Spark's old calendar from %s", async (stored) => {
    const frame = await spark.read.parquet(fixture(`old-${stored}.parquet`));
    const rows = await rowsOf(
      frame.selectExpr('text', 'string(day)', 'string(from_utc_timestamp(at[0], zone))'),
    );
    expect(rows).toHaveLength(8);
    expect(rows).toEqual(rows.map(([text]) => [text, text.slice(0, 10), text]));
  });

  it.each(['v1', 'v2'])("reads Spark's lz4 with pages of %s", async (version) => {
    const path = fixture(`lz4-${version}.parquet`);
    const ids = [...Array(60).keys()];
    const frame = await spark.read.parquet(path);
    expect(await rowsOf(frame)).toEqual(
      ids.map((id) => [id, id % 3 === 0 ? null : [id % 2], String(id).repeat(5000), null]),
    );
    expect(await rowsOf(frame.where('id > 57').select('list'))).toEqual([[[0]], [[1]]]);

    const mixed = newFolder();
    await spark.range(60, 62).write.parquet(join(mixed, 'n=1'));
    mkdirSync(join(mixed, 'n=2'));
    const copy = join(mixed, 'n=2', 'part-0.lz4hadoop.parquet');
    writeFileSync(copy, readFileSync(path));
    expect(await rowsOf(spark.read.parquet(mixed))).toEqual([[60, 1], [61, 1], ...ids.map((id) => [id, 2])]);
    writeFileSync(copy, readFileSync(path).fill(0xff, 40, 80));
    await expect(rowsOf(spark.read.parquet(mixed))).rejects.toThrow(/FAILED_READ_FILE.*lz4hadoop.*damaged/);
  });

  it.each(['lz4.feather', 'zstd.feather', 'delta.arrows', 'replaced.arrows'])(
    "reads PyArrow's %s",
    async (name) => {
      const text = 'ab'.repeat(50);
      const read = (path) => rowsOf(spark.read.format('arrow').load(path));
      expect(await read(fixture(name))).toEqual([
        [1, 'y', text],
        [2, null, null],
        [3, 'x', text],
        [255, 'y', null],
      ]);
      const cut = newFolder();
      writeFileSync(cut, readFileSync(fixture(name)).subarray(0, -40));
      await expect(read(cut)).rejects.toThrow('FAILED_READ_FILE');
    },
  );
});
