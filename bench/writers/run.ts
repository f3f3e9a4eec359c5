// df.write beside PySpark's, on a cached frame: `npm run bench -- writers --rows 2000000`.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SparkSession } from 'hibana';
import { askPeer } from '../../test/peers/peer.js';
import { describeMachine, markdownTable } from '../harness/report.js';

const { values: options } = parseArgs({ options: { rows: { type: 'string', default: '2000000' } } });
const rows = Number(options.rows);
const columns = [
  'id',
  'id / 7 AS share',
  "date_add(DATE'2020-01-01', int(id % 1000)) AS day",
  "concat('The quick brown fox, number ', id) AS text",
  'int(id % 100) AS bucket',
];
const writes = [
  { format: 'parquet', partitionBy: [] },
  { format: 'csv', partitionBy: [] },
  { format: 'json', partitionBy: [] },
  { format: 'parquet', partitionBy: ['bucket'] },
];

const root = await mkdtemp(join(tmpdir(), 'hibana-bench-'));
const folder = join(root, 'table');
const spark = SparkSession.builder().getOrCreate();
const frame = spark
  .range(rows)
  .selectExpr(...columns)
  .cache();
await frame.count();

async function secondsFor({ format, partitionBy }: (typeof writes)[number]): Promise<number> {
  const start = performance.now();
  await frame.write.save(folder, format, 'overwrite', partitionBy);
  return (performance.now() - start) / 1000;
}

const ours: number[] = [];
for (const write of writes) {
  ours.push(Math.min(await secondsFor(write), await secondsFor(write)));
  const written = await (await spark.read.format(write.format).load(folder)).count();
  if (written !== rows) throw new Error(`${write.format} has ${written} rows, not ${rows}.`);
}
await spark.stop();
const question = { rows, columns, writes, folder };
const theirs = await askPeer<number[]>('spark4', new URL('./pyspark_writers.py', import.meta.url), question);
await rm(root, { recursive: true });

const table = writes.map(({ format, partitionBy }, index) => ({
  Format: partitionBy.length > 0 ? `${format}, 100 folders` : format,
  'Hibana, s': ours[index].toFixed(2),
  'PySpark, s': theirs[index].toFixed(2),
  Times: (theirs[index] / ours[index]).toFixed(1),
}));
console.log(`${rows} rows, on ${describeMachine()}\n\n${markdownTable(table)}`);
if (ours.some((seconds, index) => seconds > theirs[index])) process.exitCode = 1;
