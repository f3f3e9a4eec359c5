// Runs actions of many kinds, and prints what the process holds before and after: `leaks.js COUNT FOLDER`.
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { functions as F, SparkSession } from 'hibana';

const [count, folder] = process.argv.slice(2);
const spill = join(folder, 'spill');
const spark = SparkSession.builder().master('local[1]').config('spark.local.dir', spill).getOrCreate();
const { engine, sparkContext } = spark;
const file = join(spill, 'rows.csv');
const rows = (n) => spark.createDataFrame([[n], [n + 1], [n + 2]], 'id int');

function shifted(n) {
  const ballast = 'x'.repeat(20_000) + n;
  return F.udf((id) => id + ballast.length, 'int', { captures: { ballast } })('id').as('id');
}

async function mustFail(action) {
  if (
    await action.then(
      () => true,
      () => false,
    )
  )
    throw new Error('An action did not fail.');
}

async function cached(frame) {
  await frame.cache().count();
  frame.unpersist();
}

async function abandon(frame) {
  const iterator = frame.toLocalIterator();
  await iterator.next();
}

const ACTIONS = [
  (n) =>
    rows(n)
      .join(rows(n + 1), 'id')
      .collect(),
  (n) => rows(n).select(shifted(n)).collect(),
  (n) => cached(rows(n).select(shifted(n))),
  (n) => cached(rows(n).distinct()),
  (n) => rows(n).distinct().localCheckpoint(),
  (n) =>
    sparkContext
      .parallelize(
        [
          [n, 1],
          [n, 2],
        ],
        1,
      )
      .reduceByKey((a, b) => a + b)
      .collect(),
  async () => (await spark.read.csv(file)).collect(),
  (n) => abandon(rows(n).distinct()),
  (n) => rows(n).distinct().first(),
  (n) =>
    mustFail(
      rows(n)
        .distinct()
        .select(F.raise_error(F.lit('no')))
        .collect(),
    ),
  (n) =>
    mustFail(
      rows(n)
        .select(F.udf(() => null.x, 'int')())
        .distinct()
        .collect(),
    ),
  (n) => Promise.all([mustFail(rows(n).distinct().collect()), spark.interruptAll()]),
];

/** A cancelled or dropped action cleans up after its end. What it has not freed in 20 seconds shows in the counts. */
async function collectGarbage() {
  const database = await engine.database();
  const isSettled = () => engine.jobs.size === 0 && database.isUnused && engine.memory.evictable.size === 0;
  const deadline = performance.now() + 20_000;
  for (let calmRounds = 0; calmRounds < 6 && performance.now() < deadline;) {
    globalThis.gc();
    await sleep(10);
    calmRounds = isSettled() ? calmRounds + 1 : 0;
  }
}

async function runActions(total) {
  for (let n = 0; n < total; n++) await ACTIONS[n % ACTIONS.length](n);
}

async function holdings() {
  await collectGarbage();
  const database = await engine.database();
  let tables;
  for await (const batch of database.stream('SELECT CAST(count(*) AS INT) FROM duckdb_tables()', [
    rows(0).schema.fields[0].dataType,
  ]))
    tables = batch.columns[0].values[0];
  const heapUsed = F.udf(
    { module: new URL('./heap-used.js', import.meta.url), export: 'heapUsed' },
    'double',
  );
  const [[workerHeap]] = await rows(0).limit(1).select(heapUsed()).collectArrays();
  const counts = {
    tables,
    busyConnections: database.busy.size,
    scripts: database.scripts.size,
    jobs: engine.jobs.size,
    reserved: engine.memory.reserved,
    evictable: engine.memory.evictable.size,
    files: readdirSync(spill).length - 1,
    descriptors: existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0,
    listeners: process
      .eventNames()
      .map((name) => `${String(name)} ${process.listenerCount(name)}`)
      .toSorted(),
  };
  return JSON.stringify({
    counts,
    connections: database.idle.length,
    heap: process.memoryUsage().heapUsed,
    workerHeap,
  });
}

writeFileSync(file, '1,2\n3,4\n');
await runActions(10 * ACTIONS.length);
console.log(await holdings());
await runActions(Number(count));
console.log(await holdings());
rmSync(file);
