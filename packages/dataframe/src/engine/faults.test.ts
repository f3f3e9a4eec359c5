import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { functions as F, SparkSession } from '@hibana/dataframe';
import { afterAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const folder = temporaryFolder('faults');
const spark = SparkSession.builder()
  .master('local[2]')
  .config('spark.driver.memory', '16m')
  .config('spark.local.dir', join(folder, 'spill'))
  .getOrCreate();
const sc = spark.sparkContext;

afterAll(() => spark.stop());

const module = new URL('./fixtures/crashes.js', import.meta.url);
const CANCELED = { code: 'OPERATION_CANCELED' };
const failureOf = (action) =>
  action.then(
    () => undefined,
    (error) => error,
  );
const endlessQuery = () => spark.range(1e15).agg(F.max(F.col('id').mod(7)));

describe('a worker that crashes', () => {
  const stray = { module, export: 'strayErrorAtSeven' };

  test('has its partition run again, and accumulators count it once', async () => {
    const [file, seen] = [join(folder, 'udf'), sc.accumulator(0)];
    const count = F.udf((id) => (seen.add(1), id), 'bigint', { captures: { seen } });
    const shaky = F.udf({ module, export: 'exitAtSeven' }, 'bigint');
    const frame = spark.range(0, 10, 1, 2).select(shaky(count('id'), F.lit(file), F.lit(2)));
    expect((await frame.collectArrays()).flat()).toEqual([0, 2, 4, 6, 8, 10, 12, 14, 16, 18]);
    expect([readFileSync(file, 'utf8'), seen.value]).toEqual(['...', 10]);
  });

  test('of an uncaught error is retried in the steps of an RDD too', async () => {
    const [file, seen] = [join(folder, 'rdd'), sc.accumulator(0)];
    const numbers = sc
      .range(0, 10, 1, 2)
      .map((n) => (seen.add(1), [n, file, 1]), { captures: { file, seen } });
    expect(
      await numbers
        .map(stray)
        .reduceByKey((a, b) => a + b)
        .collect(),
    ).toEqual([
      [0, 20],
      [1, 25],
    ]);
    expect([readFileSync(file, 'utf8'), seen.value]).toEqual(['..', 10]);
  });

  test('spark.task.maxFailures times fails the action with the cause', async () => {
    const file = join(folder, 'always');
    spark.conf.set('spark.task.maxFailures', 2);
    const error = await failureOf(
      sc
        .parallelize([[7, file, 99]], 1)
        .map(stray)
        .collect(),
    );
    const exit = await failureOf(sc.parallelize([1], 1).foreach(() => process.exit(5)));
    spark.conf.unset('spark.task.maxFailures');
    expect(error).toMatchObject({ code: 'WORKER_FAILED', cause: { name: 'SyntaxError' } });
    expect(error.message).toMatch(/2 times on partition 0 of the stage RDD\[map\].*stray/);
    expect(exit.message).toContain('exited with code: 5');
    expect(readFileSync(file, 'utf8')).toBe('..');
    expect(
      await sc
        .parallelize([1, 2])
        .map((n) => n + 1)
        .collect(),
    ).toEqual([2, 3]);
    expect(() => spark.conf.set('spark.task.maxFailures', 0)).toThrow('from 1 up');
  });
});

describe('a file that vanishes', () => {
  test.each(['csv', 'json', 'text', 'parquet', 'arrow'])('as %s is named', async (format) => {
    const path = join(folder, format);
    await spark
      .createDataFrame([['a']], 'value string')
      .write.format(format)
      .save(path);
    const frame = await spark.read.format(format).load(path);
    rmSync(path, { recursive: true });
    const error = await failureOf(frame.collect());
    expect(error.code).toBe('FAILED_READ_FILE.FILE_NOT_EXIST');
    expect(error.message).toContain('part-');
  });

  test('from the spill folder is not taken for no rows', async () => {
    const frame = spark
      .range(12_000)
      .select(F.repeat(F.lit('x'), 1000))
      .repartition(2)
      .cache();
    await frame.count();
    const spill = join(folder, 'spill');
    for (const entry of readdirSync(spill, { recursive: true })) {
      if (/batch-\d+$/.test(entry)) rmSync(join(spill, entry));
    }
    await expect(frame.count()).rejects.toMatchObject({ code: 'SPILL_FAILED' });
    frame.unpersist();
  });
});

describe('cancelling', () => {
  test('by tag stops a query and a spinning function, and spares other actions', async () => {
    const file = join(folder, 'spinning');
    const spin = { module, export: 'touchAndSpin' };
    spark.addTag('slow');
    expect(spark.getTags()).toEqual(new Set(['slow']));
    const tagged = [
      endlessQuery().collect(),
      sc.parallelize([file], 1).keyBy(spin).groupByKey().collect(),
    ].map(failureOf);
    spark.removeTag('slow');
    let finish;
    const gate = new Promise((resolve) => (finish = resolve));
    const other = sc
      .parallelize([1], 1)
      .map(() => gate)
      .collect();
    await expect.poll(() => [spark.engine.jobs.size, existsSync(file)]).toEqual([3, true]);
    expect(await spark.interruptTag('unknown')).toEqual([]);
    expect(await spark.interruptTag('slow')).toHaveLength(2);
    expect(await Promise.all(tagged)).toMatchObject([CANCELED, CANCELED]);
    finish('done');
    expect(await other).toEqual(['done']);
    await expect.poll(async () => (await spark.engine.database()).isUnused).toBe(true);
    expect(() => spark.addTag('a,b')).toThrow('no comma');
  });

  test('everything reaches open iterators, caches being filled and closures that never end', async () => {
    const iterator = spark.range(1e12).toLocalIterator();
    await iterator.next();
    const cached = endlessQuery().cache();
    const never = new Promise(() => {});
    const actions = [
      cached.count(),
      cached.count(),
      sc
        .parallelize([1])
        .map(() => never)
        .count(),
    ].map(failureOf);
    // One job for the iterator, one for each action, and two for filling the cache and waiting for that.
    await expect.poll(() => spark.engine.jobs.size).toBe(6);
    sc.cancelAllJobs();
    expect(await Promise.all(actions)).toMatchObject([CANCELED, CANCELED, CANCELED]);
    await expect(async () => {
      for await (const _ of iterator);
    }).rejects.toMatchObject(CANCELED);
    expect(await spark.interruptAll()).toEqual([]);
    cached.unpersist();
  });

  test('is safe while a worker starts, since that requires no ES module', async () => {
    const [required] = await sc.parallelize([1], 1).map({ module, export: 'requiredFiles' }).collect();
    expect(required.filter((path) => basename(path).startsWith('pool'))).toEqual([
      expect.stringMatching(/entry\.cjs$/),
    ]);
  });

  test('a write leaves nothing at its path or beside it', async () => {
    const parent = mkdtempSync(join(folder, 'write-'));
    const writing = failureOf(spark.range(1e12).coalesce(1).write.parquet(join(parent, 'out')));
    await expect.poll(() => spark.engine.jobs.size).toBeGreaterThan(1);
    await spark.interruptAll();
    expect([await writing, readdirSync(parent)]).toMatchObject([CANCELED, []]);
  });

  test('the action that fills a cache lets another that waits for it take over', async () => {
    let calls = 0;
    const stuckAtFirst = F.udf((id) => (++calls === 1 ? new Promise(() => {}) : id), 'bigint');
    const cached = spark.range(3).select(stuckAtFirst('id')).cache();
    spark.addTag('first');
    const first = failureOf(cached.count());
    spark.clearTags();
    await expect.poll(() => calls).toBe(1);
    const second = cached.collectArrays();
    await spark.interruptTag('first');
    expect([await first, await second]).toMatchObject([CANCELED, [[0], [1], [2]]]);
    cached.unpersist();
  });
});

test('concurrent actions give their own answers, and fill a cache once', async () => {
  const seen = sc.accumulator(0);
  const counted = F.udf((id) => (seen.add(1), id), 'bigint', { captures: { seen } });
  const batches = spark.range(0, 1000, 1, 4).select(counted('id').as('id')).cache();
  const table = batches.distinct().cache();
  const shuffled = batches.rdd.map(({ id }) => [id % 10, id]).reduceByKey((a, b) => a + b);
  const totalOf = async (frame) => (await frame.agg(F.sum('id')).collectArrays())[0][0];
  const kinds = [
    (n) => totalOf(batches.select(F.col('id').plus(n).as('id'))),
    (n) => totalOf(table.select(F.udf((id) => id + n, 'bigint', { captures: { n } })('id').as('id'))),
    (n) => totalOf(table.join(batches, 'id').select(F.udf((id) => id + n, 'bigint')('id').as('id'))),
    async (n) => (await shuffled.values().sum()) + 1000 * n,
  ];
  const numbers = Array.from({ length: 40 }, (_, n) => n);
  const running = numbers.map((n) => kinds[n % kinds.length](n));
  await running[0];
  // Those that are running keep their rows.
  table.unpersist();
  expect(await Promise.all(running)).toEqual(numbers.map((n) => 499_500 + 1000 * n));
  expect(seen.value).toBe(1000);
  batches.unpersist();
});

test.each([
  [40_000, 4000],
  [5000, 30_000],
])('%i rows of %i bytes, which are more than the budget, can be sorted', async (count, length) => {
  const text = F.concat(F.col('id'), F.repeat(F.lit('x'), length)).as('text');
  const sorted = spark.range(count).select('id', text).orderBy(F.col('id').mod(7), F.desc('id'));
  const ids = [];
  for await (const row of sorted.select('text').toLocalIterator()) ids.push(parseInt(row.text, 10));
  const expected = Array.from({ length: count }, (_, id) => id);
  expect(ids).toEqual(expected.toSorted((a, b) => (a % 7) - (b % 7) || b - a));
});

describe('a partition of an RDD that is larger than a piece', () => {
  const ROWS = 2400;
  const frame = spark
    .range(ROWS)
    .select('id', F.repeat(F.lit('x'), 10_000).as('text'))
    .repartition(1);
  const pairs = frame.rdd.map(({ id, text }) => [(id * 7) % 1200, [id, text]]).cache();
  const ids = Array.from({ length: ROWS }, (_, id) => id);

  test('keeps its order, its numbers and its one partition', async () => {
    const numbered = pairs.zipWithIndex().map(([[, [id]], index]) => [id, index]);
    expect(await numbered.collect()).toEqual(ids.map((id) => [id, id]));
    expect(await frame.rdd.getNumPartitions()).toBe(1);
    expect(
      await pairs
        .union(pairs)
        .coalesce(1)
        .mapPartitions((all) => [all.length])
        .collect(),
    ).toEqual([2 * ROWS]);
    expect(await (await pairs.keys().toDF('int')).rdd.getNumPartitions()).toBe(1);
    const path = join(folder, 'lines');
    await numbered.keys().saveAsTextFile(path, 'org.apache.hadoop.io.compress.GzipCodec');
    expect(readdirSync(path).toSorted()).toEqual(['_SUCCESS', 'part-00000.gz']);
    expect(String(gunzipSync(readFileSync(join(path, 'part-00000.gz'))))).toBe(`${ids.join('\n')}\n`);
  });

  test('is grouped and sorted in pieces', async () => {
    const groups = pairs.groupByKey(1).mapValues((values) => values.map(([id]) => id));
    expect(await groups.collectAsMap()).toEqual(
      new Map(ids.slice(0, 1200).map((id) => [(id * 7) % 1200, [id, id + 1200]])),
    );
    expect(await groups.count()).toBe(1200);
    const sorted = pairs.sortByKey(false, 1).map(([, [id]]) => id);
    const expected = ids.toSorted((a, b) => ((b * 7) % 1200) - ((a * 7) % 1200));
    expect(await sorted.collect()).toEqual(expected);
    expect(await sorted.glom().collect()).toEqual([expected]);
  });

  test('of a range need not exist all at once', async () => {
    const numbers = sc.range(0, 2 ** 40, 3, 1);
    expect(await numbers.take(2)).toEqual([0, 3]);
    expect(
      await sc
        .range(0, 200_000, 1, 2)
        .glom()
        .map((all) => all.length)
        .collect(),
    ).toEqual([100_000, 100_000]);
  });
});
