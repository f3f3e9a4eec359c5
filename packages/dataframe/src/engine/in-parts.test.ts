import { functions as F, HibanaError, SparkSession, Window } from '@hibana/dataframe';
import { afterAll, afterEach, expect, test, vi } from 'vitest';

const spark = SparkSession.builder().master('local[2]').config('spark.driver.memory', '8m').getOrCreate();
const database = await spark.engine.database();
afterEach(() => vi.restoreAllMocks());
afterAll(() => spark.stop());

/** Has DuckDB run out of memory in the first statements that it streams, or that fill a cache. */
function refuse(times) {
  const { stream, run } = database;
  const refusal = { left: times };
  const check = () => {
    if (refusal.left === 0) return;
    refusal.left--;
    throw new HibanaError('UNABLE_TO_ACQUIRE_MEMORY', 'As the test asks.');
  };
  vi.spyOn(database, 'stream').mockImplementation((sql, ...rest) => {
    if (times === 1 || sql.includes(' OVER ')) check();
    return stream.call(database, sql, ...rest);
  });
  vi.spyOn(database, 'run').mockImplementation((sql, job) => {
    if (/^CREATE TABLE \w+ AS /.test(sql)) check();
    return run.call(database, sql, job);
  });
  return refusal;
}

// 10 MB, so a sort has two ranges. The keys have nulls, both zeros and NaN.
const rows = spark
  .range(500)
  .selectExpr(
    'id',
    "element_at(array(0d, -0d, double('NaN'), NULL, 1d, 2d, 3d, 4d, 5d, 6d, 7d), int(id % 11 + 1)) AS k",
    "concat(id % 450, repeat('x', 20000)) AS text",
  );
const few = spark.range(-3, 5).selectExpr('nullif(int(id), -1) AS n', 'id AS other');
const byKey = Window.partitionBy('k').orderBy('id');

async function linesOf(frame) {
  const shortened = (value) => (typeof value === 'string' ? [parseInt(value, 10), value.length] : value);
  return (await frame.collectArrays()).map((row) => row.flat().map(shortened).join());
}

const joined = (how) => () => rows.join(few, F.expr('n = k AND id > other'), how);

test.each(
  Object.entries({
    'a full join': joined('full'),
    'an anti join': joined('anti'),
    'a join of nulls': () => rows.join(few, F.col('k').eqNullSafe(F.col('n').plus(1))),
    'a join with no rows': () => rows.join(few.where('n > 9'), F.expr('k = n'), 'left'),
    collect_list: () => rows.groupBy('k', F.expr('id % 2')).agg(F.collect_list('text')),
    distinct: () => rows.select('text').distinct(),
    dropDuplicates: () => rows.dropDuplicates(['k']),
    exceptAll: () => rows.select('text').exceptAll(rows.where('id < 90').select('text')),
    'a window': () => rows.withColumn('sum', F.sum('id').over(byKey)).where('sum % 3 = 0'),
    'a window of no rows': () => rows.where('id < 0').withColumn('sum', F.sum('id').over(byKey)),
  }),
)('%s that DuckDB has no memory for gives the same rows in parts', async (_, make) => {
  const expected = await linesOf(make());
  const refusal = refuse(1);
  expect((await linesOf(make())).toSorted()).toEqual(expected.toSorted());
  expect([refusal.left, spark.engine.memory.available, database.isUnused]).toEqual([0, 2 ** 22, true]);
});

test('a window whose own argument is too long is done in buckets', async () => {
  const frame = rows.withColumn('before', F.lag('text').over(byKey));
  const expected = await linesOf(frame);
  const refusal = refuse(2);
  expect([(await linesOf(frame)).toSorted(), refusal.left]).toEqual([expected.toSorted(), 0]);
});

test('a bucket that is still too much is split again, but not for ever', async () => {
  const frame = rows.withColumn('sum', F.sum('id').over(byKey)).select('id', 'sum');
  const expected = await linesOf(frame);
  // The whole, its keys, a bucket, and a part of that.
  const refusal = refuse(4);
  expect([(await linesOf(frame)).toSorted(), refusal.left]).toEqual([expected.toSorted(), 0]);
  vi.restoreAllMocks();
  refuse(Infinity);
  await expect(frame.collect()).rejects.toMatchObject({ code: 'UNABLE_TO_ACQUIRE_MEMORY' });
});

test('a sort in parts keeps its order under a limit and in a cache', async () => {
  const frame = rows.orderBy(F.desc('k'), 'id').limit(400);
  const expected = await linesOf(frame);
  const refusal = refuse(1);
  expect([await linesOf(frame.cache()), refusal.left]).toEqual([expected, 0]);
  frame.unpersist();
});

test('lists of long rows that DuckDB really has no memory for are whole', async () => {
  const lists = spark
    .range(8000)
    .groupBy(F.expr('id % 2000'))
    .agg(F.expr("collect_list(concat(id, repeat('x', 20000)))").as('texts'));
  const sums = lists.selectExpr('size(texts)', "length(array_join(texts, ''))").groupBy().sum();
  const digits = 10 + 2 * 90 + 3 * 900 + 4 * 7000;
  expect(await sums.collectArrays()).toEqual([[8000, 8000 * 20_000 + digits]]);
});

test('a query with no keys to split it by fails for lack of memory', async () => {
  refuse(1);
  await expect(rows.agg(F.collect_list('text')).collect()).rejects.toMatchObject({
    code: 'UNABLE_TO_ACQUIRE_MEMORY',
  });
});
