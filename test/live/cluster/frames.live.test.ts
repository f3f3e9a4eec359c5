import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { functions as F, SparkSession, Vectors } from 'hibana';
import { LDA, LocalLDAModel } from 'hibana/lda';
import { afterAll, describe, expect, inject, test } from 'vitest';
import { SMALL_QUERIES } from './small-queries.js';

const local = SparkSession.builder().create();
const connect = (settings = {}) =>
  SparkSession.builder().remote(inject('cluster').remote).config(SMALL_QUERIES).config(settings).create();
const spark = connect({ 'spark.sql.leafNodeDefaultParallelism': 2 });
const folder = mkdtempSync(join(tmpdir(), 'hibana-frames-'));
afterAll(async () => {
  await Promise.all([spark.stop(), local.stop()]);
  rmSync(folder, { recursive: true });
});

const AWKWARD = "it's \\ `${env:HOME}` :name ? \0\n-- /* 🔥";
const vectors = [Vectors.sparse(3, [1], [0.1 + 0.2]), Vectors.dense([NaN, -0, 1e-320]), null];
const withVectors = (session) =>
  session.createDataFrame(vectors.map((v, id) => ({ id, v, inner: { list: [v] } })));

describe.concurrent('rows', () => {
  test('an offset and the limit of a subquery follow a sort of several partitions', async () => {
    const session = connect({ 'spark.sql.leafNodeDefaultParallelism': 3, 'spark.sql.shuffle.partitions': 4 });
    const rows = [5, 2, 7, 0, 3, 6, 1, 4].map((n) => [n, n % 2, `n${n}`]);
    const numbers = session.createDataFrame(rows, 'n int, odd bigint, name string');
    numbers.createOrReplaceTempView('numbers');
    const last = numbers.orderBy('n').offset(5).select('n');
    expect([await last.collectArrays(), await last.agg(F.sum('n')).collectArrays()]).toEqual([
      [[5], [6], [7]],
      [[18]],
    ]);
    const least = 'SELECT name FROM numbers WHERE odd = id ORDER BY -n DESC LIMIT 1';
    const query = await session.sql(`SELECT (${least}) FROM range(2) ORDER BY id`);
    expect(await query.collectArrays()).toEqual([['n0'], ['n1']]);
    await session.stop();
  });

  test('a loop of unions or of steps may be deeper than Spark can parse in one text', async () => {
    let [united, stepped] = [spark.range(1), spark.range(3)];
    for (let turn = 0; turn < 120; turn++) {
      united = united.union(spark.range(1));
      stepped = stepped.withColumn('id', F.col('id').plus(1)).where(F.col('id').gt(1));
    }
    expect([await united.count(), await stepped.collectArrays()]).toEqual([121, [[121], [122]]]);
  });

  test('a part of a split text is the same, though Spark stops cutting after it', async () => {
    const texts = spark.createDataFrame([['a,b,,d'], ['a,b'], [','], [null]], 'text string');
    const parts = F.split('text', ',');
    const picked = [0, 1, 2, 3, -1].map((place) => parts.getItem(place));
    const others = [F.split('text', ',', 2).getItem(1), F.split('text', '').getItem(1)];
    expect(await texts.select(...picked, ...others).collectArrays()).toEqual([
      ['a', 'b', '', 'd', null, 'b,,d', ','],
      ['a', 'b', null, null, null, 'b', ','],
      ['', '', null, null, null, '', null],
      [null, null, null, null, null, null, null],
    ]);
  });

  test('every type goes there and back', async () => {
    const schema = `b boolean, t tinyint, l bigint, f float, d decimal(38, 10), s string, bin binary, day date,
      ts timestamp, ntz timestamp_ntz, span interval hour to minute, months interval month, mixed array<interval>,
      m map<string, array<int>>, twice struct<a: int, a: string>, nothing void`;
    const time = new Date('1500-03-01T00:00:00Z');
    const full = [true, -128, 2n ** 63n - 1n, 0.1, '-1234567890123456789012345678.0123456789', AWKWARD];
    full.push(Uint8Array.of(0, 255), time, time, time, 60_000_000, 14, [
      { months: 1, days: -2, microseconds: 3 },
    ]);
    full.push(new Map([['k', [1, null]]]), [1, 'x'], null);
    const rows = (session) => session.createDataFrame([full, full.map(() => null)], schema);
    expect(await rows(spark).showString(2, 0)).toBe(await rows(local).showString(2, 0));
    expect(await withVectors(spark).collect()).toEqual(await withVectors(local).collect());
    expect(await spark.createDataFrame([], schema).collect()).toEqual([]);
  });

  test("users' text stays text", async () => {
    const struct = F.struct(F.col('id').alias(AWKWARD));
    const columns = [F.lit(AWKWARD).alias(AWKWARD), struct.getField(AWKWARD), F.to_json(struct)];
    const json = JSON.stringify({ [AWKWARD]: 0 });
    expect(await spark.range(1).select(columns).collectArrays()).toEqual([[AWKWARD, 0, json]]);
  });

  test('many rows are uploaded, and narrow operations keep their order', async () => {
    const rows = Array.from({ length: 20_000 }, (_, id) => [id, String(id).padEnd(1000, '.')]);
    const frame = spark.createDataFrame(rows, 'id int, text string');
    const odd = frame.where('id % 2 = 1').select(F.expr("CAST(rtrim('.', text) AS int)"));
    expect((await odd.collectArrays()).flat()).toEqual(rows.map(([id]) => id).filter((id) => id % 2 === 1));
  });

  test('the first rows are the first, wherever a limit stands', async () => {
    const numbers = spark.range(0, 40_000, 1, 4).where('id % 1000 = 0');
    expect(await numbers.limit(12).agg(F.max('id')).collectArrays()).toEqual([[11_000]]);
    expect(await numbers.offset(38).agg(F.min('id')).collectArrays()).toEqual([[38_000]]);
    expect(await spark.range(0, 1e15, 1, 1000).head(2)).toEqual([{ id: 0 }, { id: 1 }]);
    const ranges = (session) =>
      session.createDataFrame([5, 4, 3, 2, 1]).repartition(3).select('value', F.spark_partition_id());
    expect(await ranges(spark).collectArrays()).toEqual(await ranges(local).collectArrays());
  });

  test('a cache is filled once, and freed', async () => {
    const stamped = spark.range(1).select(F.unix_micros(F.current_timestamp())).cache();
    const first = await stamped.collectArrays();
    expect(await stamped.collectArrays()).toEqual(first);
    expect(await stamped.unpersist().collectArrays()).not.toEqual(first);
  });

  test("an executor's error keeps its code, in the ANSI mode and zone that the frame was made in", async () => {
    const other = connect({ 'spark.sql.ansi.enabled': true, 'spark.sql.session.timeZone': 'Asia/Tokyo' });
    const strict = other.range(2).select(F.lit(1).divide(F.col('id')));
    const hours = other.range(1).select(F.hour(F.timestamp_seconds('id')).alias('hour'));
    other.conf.set('spark.sql.ansi.enabled', false);
    other.conf.set('spark.sql.session.timeZone', 'UTC');
    await expect(strict.collect()).rejects.toMatchObject({ code: 'DIVIDE_BY_ZERO' });
    expect(await hours.select('hour', F.expr('hour(timestamp_seconds(0))')).collectArrays()).toEqual([
      [9, 0],
    ]);
    await other.stop();
  });
});

describe.concurrent('files and tables', () => {
  test('Spark writes Parquet with vectors and partitions, and both engines read it', async () => {
    const path = relative('.', join(folder, 'parquet'));
    await withVectors(spark).write.partitionBy('id').parquet(path);
    await expect(withVectors(spark).write.parquet(path)).rejects.toMatchObject({
      code: 'PATH_ALREADY_EXISTS',
    });
    const read = async (session) => {
      const frame = (await session.read.parquet(path)).withColumn('file', F.input_file_name()).orderBy('id');
      return [frame.schema.simpleString(), frame.inputFiles().toSorted(), await frame.collect()];
    };
    const found = await read(spark);
    expect(found).toEqual(await read(local));
    expect(found[2].map(({ v }) => v)).toEqual(vectors);
  });

  test('readers take their options, and report a missing path', async () => {
    const path = join(folder, 'a b+c.csv');
    writeFileSync(path, Buffer.from('n;word\n1;caf\xe9\n', 'latin1'));
    const table = await spark.read.csv(path, {
      header: true,
      sep: ';',
      inferSchema: true,
      encoding: 'iso-8859-1',
    });
    expect(await table.collect()).toEqual([{ n: 1, word: 'café' }]);
    const whole = async ({ sparkContext }) => (await sparkContext.wholeTextFiles(path).toDF()).collect();
    expect(await whole(spark)).toEqual(await whole(local));
    expect(await (await spark.read.text(path)).collectArrays()).toEqual([['n;word'], ['1;caf\ufffd']]);
    await expect(spark.read.json(`${path}.gone`)).rejects.toMatchObject({ code: 'PATH_NOT_FOUND' });
    await expect(spark.read.csv(path, { heder: true })).rejects.toMatchObject({ code: 'UNKNOWN_OPTION' });
  });

  test("the cluster's tables can be written, queried and dropped", async () => {
    const name = `people_${process.pid}`;
    const people = spark.createDataFrame([[1, AWKWARD]], 'id int, name string');
    await people.write.format('orc').saveAsTable(name);
    people.createOrReplaceTempView('newcomers');
    await spark.sql(`INSERT INTO ${name} SELECT id + 1, :name FROM newcomers`, { name: `${AWKWARD}!` });
    const query = await spark.sql(`SELECT ${name}.name FROM default.${name} ORDER BY id`);
    expect(await query.collectArrays()).toEqual([[AWKWARD], [`${AWKWARD}!`]]);
    expect(spark.table(name).columns).toEqual(['id', 'name']);
    expect(await (await spark.sql(`SHOW TABLES LIKE '${name}|newcomers|hibana*'`)).collectArrays()).toEqual([
      ['default', name, false],
      ['', 'newcomers', true],
    ]);
    await spark.sql(`DROP TABLE IF EXISTS ${name}`);
    await expect(spark.read.table(name)).rejects.toMatchObject({ code: 'TABLE_OR_VIEW_NOT_FOUND' });
  });

  test('a function that only Spark has works in SQL', async () => {
    const found = await spark.sql("SELECT xpath_string(?, 'a') AS text, ? AS time", [
      '<a>b</a>',
      new Date(5),
    ]);
    expect(await found.collect()).toEqual([{ text: 'b', time: new Date(5) }]);
  });
});

test('storage that only the cluster reaches holds models, and formats that Spark lacks', async () => {
  const counts = [Vectors.dense([3, 0, 1]), Vectors.dense([0, 2, 2])].map((features) => ({ features }));
  const model = await new LDA({ k: 2, maxIter: 2, seed: 1 }).fit(local.createDataFrame(counts));
  const apart = connect({ 'spark.hibana.connect.sharedFiles': false });
  const path = join(folder, 'model');
  await model.save(path);
  await expect(model.save(path)).rejects.toMatchObject({ code: 'PATH_ALREADY_EXISTS' });
  await model.write().overwrite().save(path);
  // Hadoop leaves checksums, which shows that Spark wrote the files.
  expect(readdirSync(join(path, 'data')).filter((name) => /^\.part-.*\.crc$/.test(name))).toHaveLength(1);
  expect((await LocalLDAModel.load(path)).topicsMatrix()).toEqual(model.topicsMatrix());

  await withVectors(apart).write.format('arrow').save(join(folder, 'arrow'));
  const arrow = await apart.read.format('arrow').load(join(folder, 'arr*'));
  expect(await arrow.collect()).toEqual(await withVectors(local).collect());
  writeFileSync(join(folder, 'odd.txt'), 'name;age\nAnn;30\nBob;41\n');
  const detected = await apart.read.csv(join(folder, 'odd.txt'), { detect: true });
  expect(await detected.where("name = 'Bob'").count()).toBe(1);
  await apart.stop();

  expect((await LocalLDAModel.load(path)).topicsMatrix()).toEqual(model.topicsMatrix());
});
