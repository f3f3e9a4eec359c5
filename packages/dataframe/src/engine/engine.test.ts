import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { functions as F, SparkSession } from '@hibana/dataframe';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const folder = temporaryFolder('engine-test');
const spillParent = join(folder, 'spill');
mkdirSync(spillParent);
const spark = SparkSession.builder
  .master('local[2]')
  .config({ 'spark.driver.memory': '16m', 'spark.local.dir': spillParent })
  .getOrCreate();

afterAll(() => spark.stop());

const stage = (name, traits = {}) => ({
  name,
  module: new URL('./fixtures/stages.js', import.meta.url),
  export: name,
  ...traits,
});

async function partialsOf(frame, traits) {
  const results = [];
  for await (const result of frame.partialResults(stage('describe', traits))) results.push(result);
  return results;
}

/** A frame with a column `copy`, and a count of the rows that were computed for it. */
function watched(frame) {
  const seen = { rows: 0 };
  const factory = () => (batch) => {
    seen.rows += batch.rowCount;
    return batch;
  };
  return {
    seen,
    frame: frame.withStage({ name: 'watch', reason: 'it counts', factory }, ['id'], 'copy bigint'),
  };
}

function explained(frame) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  frame.explain();
  const [[text]] = log.mock.calls;
  log.mockRestore();
  return text;
}

describe('laziness', () => {
  test('nothing runs before an action, nor for a column that nobody reads', async () => {
    const { seen, frame } = watched(spark.range(100));
    explained(frame.where(F.col('copy').gt(1)).groupBy('copy').count());
    expect(await frame.drop('copy').count()).toBe(100);
    expect(seen.rows).toBe(0);
  });

  test('a limit is taken before row-for-row work', async () => {
    const { seen, frame } = watched(spark.range(1e12));
    expect(await frame.take(2)).toEqual([
      { id: 0, copy: 0 },
      { id: 1, copy: 1 },
    ]);
    expect(seen.rows).toBe(2);
  });

  test('a limit after a filter stops an endless source', async () => {
    const { seen, frame } = watched(spark.range(1e12));
    expect(await frame.where(F.col('copy').gt(5)).first()).toEqual({ id: 6, copy: 6 });
    expect(seen.rows).toBeLessThan(1e6);
  });
});

describe('partition stages', () => {
  const texts = spark.createDataFrame(
    [
      [1, 'a'],
      [2, null],
    ],
    'id int, text string',
  );

  test('add columns row for row, or replace the one of their name', async () => {
    const shouted = texts.withStage(stage('shout', { args: { ending: '!' } }), ['text'], 'text string');
    expect(await shouted.collect()).toEqual([
      { id: 1, text: 'A!' },
      { id: 2, text: null },
    ]);
  });

  test('run on workers, in order, and are cut by size', async () => {
    const partials = await partialsOf(spark.range(500_000));
    expect(partials.map(({ partition }) => partition)).toEqual([0, 1, 2, 3, 4]);
    expect(partials.reduce((sum, { rowCount }) => sum + rowCount, 0)).toBe(500_000);
    expect(partials.every(({ threadId }) => threadId > 0)).toBe(true);
  });

  test('see every partition whole if they ask, the empty ones too, through a filter', async () => {
    const frame = spark.range(10).repartition(4).where(F.col('id').geq(4));
    const partials = await partialsOf(frame, { wholePartitions: true });
    expect(partials.map(({ rowCount }) => rowCount)).toEqual([0, 1, 2, 3]);
  });

  test('get row numbers even after a stage that makes rows', async () => {
    const doubled = spark.range(3).repartition(3).mapWithStage(stage('twice'), 'id bigint');
    const numbered = doubled.withStage(stage('rowNumber', { rowNumbers: true }), [], 'n int');
    expect(await numbered.collectArrays()).toEqual([
      [0, 0],
      [0, 1],
      [1, 2],
      [1, 3],
      [2, 4],
      [2, 5],
    ]);
  });

  test('chain across a rename, and build only what is read', async () => {
    const step = (args) => stage('chained', { args, chains: true });
    const frame = texts
      .withStage(step('first'), ['text'], 'a string')
      .withColumnRenamed('a', 'b')
      .withStage(step('second'), ['b'], 'c string');
    expect((await frame.select('c').first()).c).toBe('first>second builds 1');
    expect((await frame.first()).c).toBe('first>second builds 2');
  });

  test('explain shows what runs where', () => {
    const frame = spark
      .range(9)
      .withStage(stage('echo'), ['id'], 'a bigint')
      .withStage(stage('echo'), ['a'], 'b bigint');
    expect(explained(frame.groupBy('b').count())).toMatch(
      /DuckDB: aggregate.*\n\+- Workers: echo -> echo\n {3}\+- DuckDB: range\n/,
    );
  });
});

describe('after an error the session still works', () => {
  const ids = spark.range(3);
  const late = F.when(F.col('id').gt(3e6), F.raise_error(F.lit('too far'))).otherwise(F.col('id'));
  test.each([
    [
      'a stage that throws',
      () => ids.withStage(stage('fail'), [], 'a int'),
      'STAGE_FAILED',
      /fail threw: out of luck/,
    ],
    ['a worker that dies', () => ids.withStage(stage('crash'), [], 'a int'), 'WORKER_FAILED', /code: 3/],
    [
      'a result of the wrong type',
      () => ids.withStage(stage('echo'), ['id'], 'a string'),
      'INVALID_STAGE_RESULT',
      /`a`.*string/,
    ],
    [
      'too many rows',
      () => ids.withStage(stage('twice'), ['id'], 'id bigint'),
      'INVALID_STAGE_RESULT',
      /6 for 3/,
    ],
    [
      'a missing export',
      () => ids.withStage(stage('absent'), [], 'a int'),
      'CANNOT_LOAD_MODULE',
      /'absent'.*echo/,
    ],
    [
      'args that cannot be sent',
      () => ids.withStage(stage('echo', { args: () => 1 }), [], 'a int'),
      'NOT_SERIALIZABLE',
      /plain data/,
    ],
    [
      'a failure under a grouping',
      () => ids.withStage(stage('fail'), [], 'a int').groupBy('a').count(),
      'STAGE_FAILED',
      /luck/,
    ],
    [
      'a query that fails part of the way',
      () => spark.range(4e6).select(late.as('n')).where(F.col('n').mod(9).equalTo(0)),
      'USER_RAISED_EXCEPTION',
      /too far/,
    ],
  ])('%s', async (_, frame, code, message) => {
    await expect(frame().collect()).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
    expect(await ids.withStage(stage('echo'), ['id'], 'a bigint').agg(F.sum('a')).collectArrays()).toEqual([
      [3],
    ]);
  });
});

describe('cache', () => {
  const spilled = () =>
    readdirSync(spillParent, { recursive: true }).filter((name) => name.includes('batch'));

  test('computes once, for frames derived before and after, until unpersist', async () => {
    const { seen, frame } = watched(spark.range(10));
    const earlier = frame.where(F.col('copy').gt(4));
    frame.cache();
    expect(await Promise.all([earlier.count(), frame.select('copy').distinct().count()])).toEqual([5, 10]);
    expect(seen.rows).toBe(10);
    frame.unpersist();
    await earlier.count();
    expect(seen.rows).toBe(20);
  });

  test('keeps the result of a grouping inside DuckDB', async () => {
    const { seen, frame } = watched(spark.range(10));
    const groups = frame.groupBy(F.col('copy').mod(2).as('odd')).count().cache();
    expect(await groups.orderBy('odd').collectArrays()).toEqual([
      [0, 5],
      [1, 5],
    ]);
    expect(await groups.select('count').collectArrays()).toEqual([[5], [5]]);
    expect(seen.rows).toBe(10);
  });

  test('spills what exceeds the budget, and removes it again', async () => {
    const { seen, frame } = watched(spark.range(1e6));
    const total = frame.cache().agg(F.sum('copy'));
    expect([await total.collectArrays(), await total.collectArrays()]).toEqual([
      [[499_999_500_000]],
      [[499_999_500_000]],
    ]);
    expect(seen.rows).toBe(1e6);
    expect(spilled().length).toBeGreaterThan(0);
    frame.unpersist();
    await vi.waitFor(() => expect(spilled()).toEqual([]));
  });

  test('a checkpoint is computed at once, and once', async () => {
    const { seen, frame } = watched(spark.range(10));
    const stored = await frame.checkpoint();
    expect(seen.rows).toBe(10);
    expect(await stored.tail(1)).toEqual([{ id: 9, copy: 9 }]);
    expect(seen.rows).toBe(10);
  });
});

test('wholeTextFiles reads odd names, gzip, empty files and bytes that are not UTF-8', async () => {
  const files = {
    "a [1] it's.txt": 'plain é',
    'b.gz': gzipSync('packed'),
    c: Buffer.from([0x61, 0xe9, 0x62]),
    d: '',
  };
  mkdirSync(join(folder, 'texts'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, 'texts', name), content);
  const frame = await spark.sparkContext.wholeTextFiles(join(folder, 'texts')).toDF();
  expect((await frame.collect()).map((row) => row._2)).toEqual(['plain é', 'packed', 'a\uFFFDb', '']);
});

test('a long chain of columns that each read the last gives the right values', async () => {
  let frame = spark.range(2).toDF('c0');
  for (let step = 1; step <= 120; step++) frame = frame.withColumn(`c${step}`, F.col(`c${step - 1}`).plus(1));
  const expected = Array.from({ length: 121 }, (_, step) => step + 1);
  expect(await frame.where(F.col('c7').gt(7)).collectArrays()).toEqual([expected]);
});

test('a script exits by itself, and leaves no temporary files', () => {
  const parent = mkdtempSync(join(folder, 'script-'));
  const script = `
    import { SparkSession, functions as F } from '@hibana/dataframe';
    const spark = SparkSession.builder().config('spark.local.dir', process.argv[1]).getOrCreate();
    const half = F.udf((id) => id / 2, 'double');
    const halves = spark.range(1e5).select(half('id').cast('string').as('text'));
    console.log(await halves.where(F.col('text').equalTo('1.5')).first());`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8', timeout: 30_000 } as const;
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', script, parent],
    options,
  );
  expect({ stdout, stderr, status }).toEqual({ stdout: "{ text: '1.5' }\n", stderr: '', status: 0 });
  expect(readdirSync(parent)).toEqual([]);
});
