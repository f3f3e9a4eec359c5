// Scripts that need a process of their own: `node scenarios.js NAME FOLDER`. They print `ready` when they are at work.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { functions as F, SparkSession } from 'hibana';

const [name, folder] = process.argv.slice(2);
const spill = join(folder, 'spill');
const spark = SparkSession.builder()
  .master('local[2]')
  .config('spark.driver.memory', '4m')
  .config('spark.local.dir', spill)
  .config('spark.task.maxFailures', 2)
  .getOrCreate();

const wide = (rows) => spark.range(rows).select('id', F.repeat(F.col('id').cast('string'), 200).as('text'));
const ready = () => console.log('ready');
const endlessQuery = () =>
  spark
    .range(1e15)
    .agg(F.max(F.col('id').mod(7)))
    .collect();

/** Leaves batches in the spill folder. */
async function spillSomething() {
  await wide(5000).repartition(2).cache().count();
  if (readdirSync(spill, { recursive: true }).length < 2) throw new Error('Nothing was spilled.');
}

async function codesOf(actions) {
  const codes = {};
  for (const [what, action] of Object.entries(actions)) {
    codes[what] = await action().then(
      () => 'no error',
      (error) => error.message,
    );
  }
  console.log(JSON.stringify({ ...codes, after: await spark.range(3).count() }));
}

const SCENARIOS = {
  async query() {
    await spillSomething();
    setTimeout(ready, 50);
    await endlessQuery();
  },

  async queryThatNeverSpilled() {
    await spark.range(3).count();
    setTimeout(ready, 100);
    await endlessQuery();
  },

  async udf() {
    await spillSomething();
    setTimeout(ready, 200);
    const spin = F.udf(() => {
      for (;;);
    }, 'int');
    await spark.range(3).select(spin()).collect();
  },

  async training() {
    const { LDA } = await import('hibana/lda');
    const rows = Array.from({ length: 3000 }, (_, row) => [
      Array.from({ length: 200 }, (_, at) => (row * at) % 5),
    ]);
    const onProgress = ({ iteration }) => iteration === 1 && readdirSync(spill).length > 0 && ready();
    await new LDA({ k: 3, maxIter: 1e9, onProgress }).fit(
      spark.createDataFrame(rows, 'features array<double>'),
    );
  },

  /** A slow closure, which runs on the driver. */
  async write() {
    let calls = 0;
    const slow = F.udf((id) => {
      if (++calls === 2) ready();
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
      return id;
    }, 'bigint');
    await spark.range(1e5).select(slow('id').as('id')).write.json(join(folder, 'out'));
  },

  async busyScript() {
    await spark
      .range(3e6)
      .agg(F.countDistinct(F.col('id').mod(7)))
      .collect();
    ready();
    for (;;);
  },

  async ownHandler() {
    process.once('SIGINT', () => spark.interruptAll());
    await spillSomething();
    setTimeout(ready, 50);
    await endlessQuery().catch((error) => console.log(error.code));
    console.log(readdirSync(spill).length > 0 ? 'files kept' : 'files lost');
  },

  async handlerThatExits() {
    process.on('SIGINT', () => process.exit(7));
    await SCENARIOS.query();
  },

  /** More statements than Node has threads for, so some have yet to start. */
  async exitWhileStatementsQueue() {
    const database = await spark.engine.database();
    await Promise.all(Array.from({ length: 8 }, () => database.run('SELECT 1')));
    for (let n = 0; n < 8; n++) void database.run('SELECT max(range % 7) FROM range(1000000000000000)');
    setImmediate(() => process.exit(7));
  },

  async exitWhileDuckDbWaits() {
    await spillSomething();
    // DuckDB is waiting for the driver when the hash function calls this.
    BigInt.asUintN = () => {
      process.on('exit', () => console.log('last listener'));
      process.exit(7);
    };
    await spark
      .range(1e15)
      .agg(F.max(F.xxhash64('id')))
      .collect();
  },

  /** As libraries do that want to see the signal, but not to change what it does. */
  async handlerThatRaises() {
    process.on('SIGINT', function handler(signal) {
      if (process.listenerCount(signal) > 1) return;
      process.off(signal, handler);
      process.kill(process.pid, signal);
    });
    await SCENARIOS.query();
  },

  /** To be run with a limit on the size of files. */
  async fullDisk() {
    const { LDA } = await import('hibana/lda');
    const { CountVectorizer } = await import('hibana/ml');
    const weights = F.array_repeat(F.col('id').cast('double'), 200).as('features');
    const words = F.array(F.md5(F.col('id').cast('string'))).as('words');
    await codesOf({
      cache: () => wide(10_000).repartition(2).cache().count(),
      shuffle: () =>
        wide(10_000)
          .rdd.keyBy((row) => row.id)
          .groupByKey()
          .count(),
      vocabulary: () =>
        new CountVectorizer({ inputCol: 'words', outputCol: 'counts' }).fit(spark.range(1e5).select(words)),
      training: () => new LDA().fit(spark.range(5000).select(weights)),
      query: () => spark.range(1e9).select(F.col('id').multiply(7919).mod(1_000_000_007)).cache().count(),
      write: () => wide(10_000).write.json(join(folder, 'out')),
    });
    const isFile = (entry) => entry.isFile();
    console.log(readdirSync(folder, { recursive: true, withFileTypes: true }).filter(isFile).length);
  },

  /** To be run with a small heap. */
  async outOfMemory() {
    const hoard = F.udf(() => {
      for (const kept = []; ;) kept.push(new Array(10_000).fill(0.5));
    }, 'int');
    await codesOf({ udf: () => spark.range(1).select(hoard()).collect() });
  },
};

await SCENARIOS[name]();
