import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { SparkSession, Vectors, functions as F } from 'hibana';
import { CountVectorizer, IDF, Pipeline } from 'hibana/ml';
import { defineAnnotator, DocumentAssembler, Finisher, Normalizer, Stemmer, Tokenizer } from 'hibana/nlp';
import { afterAll, afterEach, expect, inject, test, vi } from 'vitest';
import { processes } from './processes.js';

const cluster = inject('cluster');
const local = SparkSession.builder().master('local[2]').create();
const spark = SparkSession.builder().remote(cluster.remote).create();
const sc = spark.sparkContext;
const folder = mkdtempSync(join(tmpdir(), 'hibana cluster functions '));
const warnings = vi.spyOn(console, 'error').mockImplementation(() => {});
afterEach(() => expect(warnings.mock.calls.splice(0)).toEqual([]));
afterAll(async () => {
  await Promise.all([local.stop(), spark.stop()]);
  rmSync(folder, { recursive: true });
});

function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** The local engine's answers are checked against Spark's by the tests of each area. */
async function expectSame(work) {
  const expected = await work(local);
  expect(expected.length).toBeGreaterThan(0);
  expect(await work(spark)).toEqual(expected);
}

write('package.json', '{ "type": "module" }');
write(
  'node_modules/loud/package.json',
  '{ "name": "loud", "main": "index.js", "dependencies": { "marks": "1" } }',
);
write('node_modules/loud/index.js', "module.exports = (text) => text.toUpperCase() + require('marks' + '');");
write('node_modules/marks/package.json', '{ "name": "marks" }');
write('node_modules/marks/index.js', "module.exports = '!';");
write('lib/greeting.txt', 'hello');
write(
  'lib/greeting.js',
  `import { readFileSync } from 'node:fs';
  export const greeting = readFileSync(new URL('./greeting.txt', import.meta.url), 'utf8');`,
);
const module = write(
  'functions.js',
  `import { spawn } from 'node:child_process';
  import { writeFileSync } from 'node:fs';
  import loud from 'loud';
  import { greeting } from './lib/greeting.js';
  export const greet = (name) => loud(greeting + ' ' + name);
  export const whereAmI = () => [import.meta.url, process.execPath];
  export const shout = (tokens) => tokens.map((token) => ({ ...token, result: loud(token.result) }));
  export const processId = () => process.pid;
  export const crash = () => process.exit(3);
  export function spin(path) {
    const child = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
    writeFileSync(path, JSON.stringify([process.pid, child.pid]));
    for (;;);
  }
  export const numbered = () => (batch, { firstRow }) => {
    const values = Int32Array.from({ length: batch.rowCount }, (_, row) => firstRow + row);
    return { rowCount: batch.rowCount, columns: [{ layout: 'fixed', length: batch.rowCount, validity: null, values }] };
  };`,
);
const named = (name, type) => F.udf({ module, export: name }, type);
const only = async (session, column) => Object.values(await session.range(1).select(column).first())[0];

test("a module's function runs on an executor, from a copy of its files and libraries", async () => {
  expect(await only(spark, named('greet', 'string')(F.lit('you')))).toBe('HELLO YOU!');
  const [url] = await only(spark, named('whereAmI', 'array<string>')());
  expect(url).toContain('/work/app-');
  const typed = write(
    'typed.ts',
    "import { greet } from './functions.js';\nexport const twice = (name: string): string => greet(greet(name));",
  );
  write(
    'node_modules/esbuild/index.js',
    `module.exports = require(${JSON.stringify(join(process.cwd(), 'node_modules/esbuild'))});`,
  );
  expect(await only(spark, F.udf({ module: typed, export: 'twice' })(F.lit('a')))).toBe('HELLO HELLO A!!');
});

test('UDFs take and give every type, beside columns that pass by, and in SQL', () =>
  expectSame(async (session) => {
    const values = `1Y y, 2.50 d, 5000000000 n, 'é' s, X'00FF' b, true t, DATE'2024-02-29' day,
      TIMESTAMP'2024-01-02 03:04:05' at,
      array(1, null) a, map('k', array(1.5D)) m, named_struct('x', 1, 'y', null) st, INTERVAL '1-2' YEAR TO MONTH ym,
      INTERVAL '1 02' DAY TO HOUR dt, make_interval(1, 2, 0, 3, 4, 5, 6.5) ci, null nil`;
    const frame = (await session.sql(`SELECT ${values}`)).withColumn(
      'v',
      F.udf(() => Vectors.sparse(3, [1], [2]), 'vector', { captures: { Vectors } })(),
    );
    const echoes = frame.schema.fields.map(({ name, dataType }) =>
      F.udf((value) => value, dataType)(name).as(`${name}2`),
    );
    const words = session.sparkContext.broadcast(
      Array.from({ length: 100_000 }, (_, index) => `word${index}`),
    );
    session.udf.register(
      'word',
      F.udf((index) => words.value[index], 'string', { captures: { words } }),
    );
    const query =
      'SELECT word(id % 2) w, count(*) c FROM range(30000) WHERE word(id) != "word0" GROUP BY word(id % 2) ORDER BY w';
    return [await frame.select('*', ...echoes).collect(), await (await session.sql(query)).collect()];
  }));

test('RDDs keep their partitions through shuffles, caches and unions', () =>
  expectSame(async ({ sparkContext }) => {
    const pairs = sparkContext
      .range(0, 40, 1, 5)
      .map((n) => [n % 7, n])
      .cache();
    const sums = pairs.reduceByKey((a, b) => a + b, 9);
    const names = sparkContext.parallelize(
      [
        [1, 'one'],
        [2, 'two'],
      ],
      3,
    );
    return [
      await sums.glom().collect(),
      await sums
        .join(names)
        .union(names)
        .sortBy(([key]) => -key)
        .zipWithIndex()
        .coalesce(2)
        .glom()
        .collect(),
      await (await pairs.toDF('key', 'n')).where('n > 37').collect(),
    ];
  }));

test('a loop of shuffles gives the same, though Spark is made to forget its early turns', async () => {
  let sums = sc.parallelize([['a', 1]], 1);
  for (let turn = 0; turn < 5; turn++) sums = sums.flatMapValues((n) => [n, n]).reduceByKey((a, b) => a + b);
  expect(await sums.collect()).toEqual([['a', 32]]);
});

test('what an RDD shuffles stays on the cluster', async () => {
  const { client } = await spark.engine.remote.cluster();
  const streams = client.arrowStreams.bind(client);
  let bytes = 0;
  const spy = vi.spyOn(client, 'arrowStreams').mockImplementation(async function* (...args) {
    for await (const stream of streams(...args)) yield ((bytes += stream.length), stream);
  });
  const groups = sc
    .range(0, 1000, 1, 4)
    .map((n) => [n % 10, String(n).repeat(2000)])
    .groupByKey();
  expect(await groups.map(([, texts]) => texts.length).sum()).toBe(1000);
  spy.mockRestore();
  expect(bytes).toBeLessThan(50_000);
});

test('RDDs read files, and accumulators count once', async () => {
  write('texts/a.txt', 'to be\nor not\n');
  write('texts/b.txt', 'to be\n');
  const lines = sc.accumulator(0);
  const words = sc
    .textFile(join(folder, 'texts'))
    .flatMap((line) => (lines.add(1), line.split(' ')), { captures: { lines } });
  const counts = await words
    .map((word) => [word, 1])
    .reduceByKey((a, b) => a + b)
    .collect();
  expect([Object.fromEntries(counts), lines.value]).toEqual([{ to: 2, be: 2, or: 1, not: 1 }, 3]);
  const lengths = await sc
    .wholeTextFiles(join(folder, 'texts'))
    .map(([, text]) => text.length)
    .collect();
  expect(lengths.toSorted((a, b) => a - b)).toEqual([6, 13]);
});

test('wholeTextFiles lists its files once, as in Spark', async () => {
  // More than Spark lists without a job.
  for (let file = 0; file < 40; file++) write(`many/${file}.txt`, 'text');
  const glob = join(folder, 'many', '*.txt');
  const files = await sc.wholeTextFiles(glob).toDF();
  expect(await files.count()).toBe(40);
  write('many/late.txt', 'text');
  expect([await files.select('_2').count(), await sc.wholeTextFiles(glob).count()]).toEqual([40, 41]);
});

test("Arrow functions and a user's stage see whole groups, and their rows' numbers", () =>
  expectSame(async (session) => {
    const frame = session.range(0, 30_000, 1, 3).withColumn('key', F.expr('cast(id % 3 AS int)'));
    const firsts = frame.groupBy('key').applyInArrow((table) => table.slice(table.numRows - 1), frame.schema);
    const heads = frame.mapInArrow((batches) => batches[0].slice(0, 1), frame.schema);
    const stage = { name: 'numbered', module, export: 'numbered', rowNumbers: true };
    const numbered = frame.orderBy(F.desc('id')).withStage(stage, ['id'], 'number int');
    return [
      await firsts.select('key').orderBy('key').collect(),
      await heads.collect(),
      await numbered.where('id + number != 29999').count(),
    ];
  }));

test('uploaded rows are numbered through all their partitions', async () => {
  const letters = spark.createDataFrame(
    [...'abcde'].map((letter) => [letter]),
    'letter string',
  );
  const numbered = letters.rdd.zipWithIndex().map(([{ letter }, index]) => letter + index);
  expect(await numbered.collect()).toEqual(['a0', 'b1', 'c2', 'd3', 'e4']);
});

test('annotators, vectorizers and a module annotator give the local results', () =>
  expectSame(async (session) => {
    const Shout = defineAnnotator({
      name: `test.Shout${session === local}`,
      inputAnnotatorTypes: ['token'],
      outputAnnotatorType: 'token',
      annotate: { module, export: 'shout' },
    });
    const texts = session.createDataFrame(
      [['Cats chase mice.'], ['Les souris chantaient!'], [''], ['Cats sleep']],
      'text string',
    );
    const stages = [
      new DocumentAssembler({ inputCol: 'text', outputCol: 'document' }),
      new Tokenizer({ inputCols: ['document'], outputCol: 'token' }),
      new Normalizer({ inputCols: ['token'], outputCol: 'plain', lowercase: true }),
      new Stemmer({ inputCols: ['plain'], outputCol: 'stem', language: 'french' }),
      new Shout({ inputCols: ['stem'], outputCol: 'loud' }),
      new Finisher({ inputCols: ['loud'], outputCols: ['terms'], cleanAnnotations: false }),
      new CountVectorizer({ inputCol: 'terms', outputCol: 'counts' }),
      new IDF({ inputCol: 'counts', outputCol: 'weights' }),
    ];
    return (await new Pipeline({ stages }).fit(texts)).transform(texts).collect();
  }));

test('a closure runs on the client, with one warning that shows what to capture', async () => {
  const offset = 10;
  const shifted = spark.range(3).select(F.udf((id) => id + offset, 'int')('id').as('n'));
  expect([await shifted.agg(F.sum('n').as('sum')).first(), await shifted.count()]).toEqual([{ sum: 33 }, 3]);
  expect(warnings.mock.calls.splice(0)).toEqual([
    [expect.stringMatching(/uses `offset`.*through the client.*\{ captures: \{ offset \} \}/)],
  ]);

  const shuffled = sc
    .range(0, 4, 1, 2)
    .map((n) => [n, n])
    .partitionBy(3, (key) => key % 2);
  expect(
    await shuffled
      .map(([n]) => n + offset)
      .glom()
      .collect(),
  ).toEqual([[10, 12], [11, 13], []]);
  expect(
    await spark
      .range(0, 4, 1, 2)
      .rdd.map(({ id }) => id + offset)
      .glom()
      .collect(),
  ).toEqual([
    [10, 11],
    [12, 13],
  ]);
  expect(warnings.mock.calls.splice(0)).toHaveLength(2);
});

test('an error keeps its class, its code and its message, however long', async () => {
  const fail = F.udf(() => {
    throw new RangeError(`${Array.from({ length: 2000 }, (_, index) => Math.sin(index))} is the end`);
  });
  const error = await only(spark, fail()).catch((thrown) => thrown);
  expect(error).toMatchObject({
    name: 'HibanaError',
    code: 'FAILED_EXECUTE_UDF',
    cause: { name: 'RangeError' },
  });
  expect(error.message).toMatch(/RangeError: 0,0.84.* is the end\n +at user-function[:\d]+$/);
  await expect(only(spark, named('crash')())).rejects.toMatchObject({
    code: 'WORKER_FAILED',
    message: expect.stringContaining('code: 3'),
  });
});

test('cancelling ends a busy function, and what it has started', async () => {
  const path = join(folder, 'pids.json');
  const running = only(spark, named('spin')(F.lit(path))).catch((error) => error);
  await vi.waitFor(() => expect(existsSync(path)).toBe(true), { timeout: 60_000 });
  const alive = () => processes().filter(({ pid }) => JSON.parse(readFileSync(path, 'utf8')).includes(pid));
  expect(alive()).toHaveLength(2);
  await spark.interruptAll();
  expect(await running).toMatchObject({ code: 'OPERATION_CANCELED' });
  await vi.waitFor(() => expect(alive()).toEqual([]), { timeout: 30_000, interval: 500 });
});

// It reads Spark's log, so it needs the cluster that this run has started.
test.runIf(cluster.folder)(
  'an idle Node leaves, and the next task starts another without failing',
  async () => {
    const nodes = () => sc.range(0, 4, 1, 4).map({ module, export: 'processId' }).collect();
    const first = await nodes();
    const alive = () => processes().filter(({ pid }) => first.includes(pid));
    expect(alive()).not.toEqual([]);
    await vi.waitFor(() => expect(alive()).toEqual([]), { timeout: 60_000, interval: 500 });
    const lostTasks = () =>
      readFileSync(join(cluster.folder, 'spark.log'), 'utf8').split('Lost task').length - 1;
    const before = lostTasks();
    expect((await nodes()).filter((pid) => first.includes(pid))).toEqual([]);
    expect(lostTasks()).toBe(before);
  },
);

test('executors without Node say what to install, and can be sent one', async () => {
  spark.conf.set('spark.hibana.connect.node', 'no-such-node');
  const where = named('whereAmI', 'array<string>');
  await expect(only(spark, where())).rejects.toMatchObject({
    code: 'NODE_NOT_FOUND',
    message: expect.stringMatching(/Install Node 20.*shipNode/),
  });
  spark.conf.set('spark.hibana.connect.shipNode', true);
  expect((await only(spark, where()))[1]).toContain('/work/app-');
});
