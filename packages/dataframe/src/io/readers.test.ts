import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { functions as F, SparkSession } from '@hibana/dataframe';
import fc from 'fast-check';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { fileWriter, temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const fixtures = fileURLToPath(new URL('./fixtures', import.meta.url));
const root = temporaryFolder('readers');
const write = fileWriter(root);
const spark = SparkSession.builder()
  .master('local[2]')
  .config('spark.sql.session.timeZone', 'UTC')
  .getOrCreate();
const warn = vi.spyOn(console, 'error').mockImplementation(() => {});

afterAll(() => spark.stop());

async function rowsOf(reading) {
  return (await reading).collectArrays();
}

/** The form that test/record/plain_values.py gives Spark's values. */
function plain(value) {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof Map) return plain([...value].toSorted());
  return 'toArray' in value ? String(value) : Object.values(value).map(plain);
}

function recordings(name) {
  const lines = readFileSync(join(fixtures, name), 'utf8').trim().split('\n');
  return lines.map((line, index) => ({ line: index + 1, ...JSON.parse(line) }));
}

async function expectAsSpark(reading, { fails, type, rows }) {
  if (fails) return expect(rowsOf(reading)).rejects.toThrow(/^\[[A-Z_.]+\] /);
  expect((await reading).schema.simpleString()).toBe(type);
  expect(plain(await rowsOf(reading))).toEqual(rows);
}

describe("Spark's answers", () => {
  it.each(recordings('spark-reads.jsonl'))('$format, line $line', async (recorded) => {
    const { line, files, format, options, schema } = recorded;
    files.forEach((content, index) => write(`${line}/part-${index}`, Buffer.from(content, 'latin1')));
    await expectAsSpark(
      spark.read
        .format(format)
        .options(options)
        .load(join(root, `${line}`), { schema }),
      recorded,
    );
  });

  it.each(recordings('spark-parquet-reads.jsonl'))('parquet, line $line', async (recorded) => {
    const { name, options, schema } = recorded;
    await expectAsSpark(
      spark.read.parquet(join(fixtures, `${name}.parquet`), { ...options, schema }),
      recorded,
    );
  });
});

describe('files as people save them', () => {
  const text = 'name,n\r\ncafé “x”,1\r\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');

  it.each([
    ['bom.csv', `\ufeff${text}`, {}],
    ['le.csv', utf16, {}],
    ['be.csv', Buffer.from(utf16).swap16(), {}],
    ['32.csv', Uint32Array.from(`\ufeff${text}`, (char) => char.codePointAt(0)), {}],
    ['le.csv.gz', gzipSync(utf16), {}],
    ['1252.csv', Buffer.from('name,n\rcaf\xe9 \x93x\x94,1', 'latin1'), { encoding: 'windows-1252' }],
  ])('reads %s', async (name, content, options) => {
    const frame = await spark.read.csv(write(name, content), { header: true, inferSchema: true, ...options });
    expect(await frame.collect()).toEqual([{ name: 'café “x”', n: 1 }]);
  });

  it.each([
    ['encoding', Buffer.from('caf\xe9,1', 'latin1')],
    ['sep', 'a;b\n1,5;2\n'],
    ['escape', 'a,"say ""hi"""\n'],
    ['multiLine', 'a,"two\nlines"\n'],
    [undefined, 'a,"b;c",""\n'],
  ])('warns of a file that needs the option %s', async (option, content) => {
    warn.mockClear();
    await spark.read.csv(write('suspect.csv', content));
    expect(warn.mock.calls.map(([message]) => /the option (\w+)/.exec(message)[1])).toEqual(
      option ? [option] : [],
    );
  });
});

it('warns of JSON whose records span lines', async () => {
  warn.mockClear();
  const frame = await spark.read.json(write('pretty.json', '{\n  "a": 1\n}'));
  expect(frame.columns).toEqual(['_corrupt_record']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('the option multiLine')]]);
});

describe('large files', () => {
  const notes = Array.from({ length: 12_000 }, (_, id) => [
    id,
    `é😀 ${'x'.repeat(id === 7000 ? 2_200_000 : id % 400)}`,
  ]);
  const lines = `\ufeffid,note\r\n${notes.map((row) => row.join(',')).join('\r\n')}`;
  const options = { header: true, inferSchema: true };

  async function expectNotes(reading, expected = notes) {
    const rows = await rowsOf(reading);
    expect(rows.length).toBe(expected.length);
    expect(rows.findIndex(([id, note], row) => id !== row || note !== expected[row][1])).toBe(-1);
  }

  it('gives each row once and in order, however the file is cut', async () => {
    await expectNotes(spark.read.csv(write('large.csv', lines), options));
    await expectNotes(spark.read.csv(write('large-16.csv', Buffer.from(lines, 'utf16le')), options));
    const json = notes.map(([id, note]) => JSON.stringify({ id, note })).join('\n');
    await expectNotes(spark.read.json(write('large.json.gz', gzipSync(json, { level: 0 }))));
  });

  it('cuts multi-line CSV only between records', async () => {
    const quoted = `id,note\r\n${notes.map(([id, note]) => `${id},"\r\n""${note}"",\r\n"`).join('\r\n')}`;
    const reading = spark.read.csv(write('multi.csv', quoted), { ...options, multiLine: true, escape: '"' });
    await expectNotes(
      reading,
      notes.map(([id, note]) => [id, `\n"${note}",\n`]),
    );
  });

  it('loses no line whose CRLF lies across a cut', async () => {
    for (const shift of [0, 1, 2, 3]) {
      const frame = await spark.read.text(
        write('cut.txt', `${'a'.repeat(600_000 - shift)}\r\n${'b'.repeat(599_994 + shift)}\r\n`),
      );
      expect((await rowsOf(frame)).map(([line]) => line.length)).toEqual([600_000 - shift, 599_994 + shift]);
    }
  });

  it('reads only the start for a few rows, and names the line of a late fault', async () => {
    const path = write('late.csv', `${lines}\r\nlast,row`);
    const frame = await spark.read
      .schema('id int, note string')
      .csv(path, { header: true, mode: 'FAILFAST' });
    expect((await rowsOf(frame.limit(2))).map(([id]) => id)).toEqual([0, 1]);
    await expect(frame.collect()).rejects.toThrow(/late\.csv, line 12002: .*'last' does not fit `id`/);
  });
});

describe('arbitrary content', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a,"\\\n é😀'), minLength: 1 });

  it('reads back any values written as standard CSV or as JSON', async () => {
    const rows = fc.sample(fc.tuple(text, text), { numRuns: 2000, seed: 1 });
    const csv = rows
      .map((row) => row.map((value) => `"${value.replaceAll('"', '""')}"`).join(','))
      .join('\n');
    expect(await rowsOf(spark.read.csv(write('any.csv', csv), { multiLine: true, escape: '"' }))).toEqual(
      rows,
    );
    const json = rows.map(([a, b]) => JSON.stringify({ a, b })).join('\n');
    expect(await rowsOf(spark.read.json(write('any.json', json)))).toEqual(rows);
  });

  it('reads back any date, timestamp and double', async () => {
    const moment = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    const number = fc.oneof(
      fc.double({ noNaN: true }),
      fc.integer().map((whole) => whole / 7),
      fc.integer().map((whole) => whole / 1000),
    );
    const days = fc.integer({ min: -719_162, max: 2_932_896 }).map((day) => new Date(day * 86_400_000));
    const rows = fc.sample(
      fc.tuple(
        days,
        moment,
        number.map((value) => value + 0),
      ),
      { numRuns: 3000, seed: 1 },
    );
    const csv = rows.map(
      ([day, time, value]) => `${day.toISOString().slice(0, 10)},${time.toISOString()},${value}`,
    );
    const frame = await spark.read.csv(write('times.csv', csv.join('\n')), { inferSchema: true });
    expect(await frame.collectArrays()).toEqual(rows);
  });

  it('calls a line corrupt exactly when JSON.parse refuses it', async () => {
    const pieces = fc.constantFrom(
      '{',
      '}',
      '[',
      ']',
      ',',
      ':',
      '"a"',
      '"\\u00e',
      '"',
      '\\',
      '1',
      '0',
      '-',
      '.',
      'e',
      'null',
      ' ',
    );
    const values = fc.sample(fc.array(pieces, { maxLength: 5 }), { numRuns: 4000, seed: 1 });
    const lines = values
      .map((value) => `{"v":[${value.join('')}]}`)
      .filter((line) => !/\].*\}.*\]\}$/.test(line));
    const isRefused = (line) => {
      try {
        return !JSON.parse(line);
      } catch {
        return true;
      }
    };
    const path = write('fuzz.json', [...lines, '['.repeat(100_000)].join('\n'));
    const rows = await rowsOf(spark.read.json(path, 'v string, _corrupt_record string'));
    expect(rows.map(([, corrupt]) => corrupt !== null)).toEqual([...lines.map(isRefused), true]);
  });
});

describe('the reader', () => {
  it("takes PySpark's positional arguments, lists, and the option path", async () => {
    const path = write('semicolons.csv', '1;2\n');
    expect(await rowsOf(spark.read.csv([path, path], 'a int, b int', ';'))).toEqual([
      [1, 2],
      [1, 2],
    ]);
    expect(await rowsOf(spark.read.format('CSV').option('SEP', ';').option('path', path).load())).toEqual([
      ['1', '2'],
    ]);
  });

  it('keeps the metadata of vector columns', async () => {
    const libsvm = await spark.read.format('libsvm').load(write('vectors.txt', '1 4:1'));
    expect(libsvm.schema.get('features').metadata).toEqual({ ml_attr: { num_attrs: 4 }, numFeatures: 4 });
    const parquet = await spark.read.load(join(fixtures, 'vectors.parquet'));
    expect(parquet.schema.get('v').metadata).toEqual({ note: 1 });
  });

  it('filters and counts Parquet, and reads odd names as plain text', async () => {
    const path = write("n=2/it's [1].parquet", readFileSync(join(fixtures, 'types.parquet')));
    const frame = await spark.read.parquet(path);
    expect(await frame.count()).toBe(2);
    expect(await rowsOf(frame.where(F.col('n').equalTo(3)).select('small', 'n'))).toEqual([[2, 3]]);
  });

  it.each([
    [{ heder: true }, /UNKNOWN_OPTION.*header/],
    [{ header: 'yes' }, /header cannot be 'yes'/],
    [{ mode: 'strict' }, /FAILFAST/],
    [{ quote: '""' }, /one character/],
    [{ encoding: 'klingon' }, /not a known encoding/],
    [{ timeZone: 'Mars/Base' }, /INVALID_TIMEZONE/],
    [{ dateFormat: 'YYYY' }, /INVALID_DATETIME_PATTERN/],
    [{ schema: 'int' }, /not a schema/],
  ])('refuses %o', async (options, message) => {
    await expect(spark.read.csv(write('one.csv', 'a'), options)).rejects.toThrow(message);
  });

  it('says why it cannot read a source', async () => {
    await expect(spark.read.format('orc').load(root)).rejects.toThrow(/DATA_SOURCE_NOT_FOUND/);
    await expect(spark.read.csv(dirname(write('empty/_SUCCESS', '')))).rejects.toThrow(
      /UNABLE_TO_INFER_SCHEMA/,
    );
    await expect(spark.read.parquet(write('not.parquet', 'a,b'))).rejects.toThrow(
      /CANNOT_READ_FILE_FOOTER.*not\.parquet/,
    );
    const vanishing = await spark.read.text(write('gone.txt', 'a'));
    rmSync(join(root, 'gone.txt'));
    await expect(vanishing.collect()).rejects.toThrow(/FILE_NOT_EXIST.*gone\.txt/);
  });
});
