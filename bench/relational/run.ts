// Relational queries on 10 million Parquet rows, beside hand-written DuckDB SQL and PySpark; and long plans.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DuckDBInstance } from '@duckdb/node-api';
import { functions as F, SparkSession } from 'hibana';
import type { DataFrame } from 'hibana';
import { askPeer } from '../../test/peers/peer.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { QUERIES } from './queries.js';

interface Run {
  seconds: number;
  row: unknown[];
}

const ROWS = 10_000_000;
const SHOPS = 100_000;
const RUNS = 5;
const CHAIN_LENGTH = 500;

const { values: options } = parseArgs({ options: { 'no-spark': { type: 'boolean' } } });
const folder = mkdtempSync(join(tmpdir(), 'hibana-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const paths = { sales: join(folder, 'sales.parquet'), shops: join(folder, 'shops.parquet') };

async function timed(query: () => Promise<unknown[][]>): Promise<Run> {
  const start = performance.now();
  const [row] = await query();
  return { seconds: (performance.now() - start) / 1000, row };
}

function best(runs: Run[]): Run {
  return runs.reduce((fastest, run) => (run.seconds < fastest.seconds ? run : fastest));
}

function checkAgreement(name: string, runs: Run[]): void {
  const rows = new Set(runs.map(({ row }) => row.map((value) => Number(value).toPrecision(10)).join(', ')));
  if (rows.size > 1) throw new Error(`The answers to ${name} differ: ${[...rows].join(' | ')}`);
}

const duckdb = await (await DuckDBInstance.create()).connect();
const tables = {
  sales: `SELECT (hash(i) % ${SHOPS})::INT AS shop, (hash(i + 1) % 9 + 1)::INT AS units,
    (hash(i + 2) % 10000) / 100 AS price,
    concat_ws(' ', 't' || hash(i + 3) % 50, 't' || hash(i + 4) % 500, 't' || hash(i + 5) % 5000) AS tags
    FROM range(${ROWS}) AS numbers(i)`,
  shops: `SELECT i::INT AS shop, 'region ' || i % 40 AS region FROM range(${SHOPS}) AS numbers(i)`,
};
for (const name of ['sales', 'shops'] as const) {
  const file = `'${paths[name].replaceAll("'", "''")}'`;
  await duckdb.run(`COPY (${tables[name]}) TO ${file}; CREATE VIEW ${name} AS FROM ${file}`);
}

const question = { ...paths, cores: availableParallelism() };
const pyspark = options['no-spark']
  ? undefined
  : await askPeer<Record<string, Run>>('spark4', new URL('./pyspark_queries.py', import.meta.url), question);

const spark = SparkSession.builder().getOrCreate();
const [sales, shops] = [await spark.read.parquet(paths.sales), await spark.read.parquet(paths.shops)];
const rows = [];
for (const [name, { frame, sql }] of Object.entries(QUERIES)) {
  const ours: Run[] = [];
  const byHand: Run[] = [];
  for (let run = 0; run < RUNS; run++) {
    ours.push(await timed(() => frame(sales, shops).collectArrays()));
    byHand.push(await timed(async () => (await duckdb.runAndReadAll(sql)).getRows()));
  }
  checkAgreement(name, [...ours, ...byHand, ...(pyspark ? [pyspark[name]] : [])]);
  const { seconds } = best(ours);
  rows.push({
    Query: name,
    'Hibana, s': seconds.toFixed(3),
    'DuckDB, s': best(byHand).seconds.toFixed(3),
    'Hibana / DuckDB': (seconds / best(byHand).seconds).toFixed(2),
    ...(pyspark && {
      'PySpark, s': pyspark[name].seconds.toFixed(2),
      'PySpark / Hibana': (pyspark[name].seconds / seconds).toFixed(1),
    }),
  });
}

const CHAINS: Record<string, (frame: DataFrame, step: number) => DataFrame> = {
  'a new column from the first': (frame, step) => frame.withColumn(`c${step + 1}`, F.col('c0').plus(step)),
  'the same column again': (frame, step) => frame.withColumn('c0', F.col('c0').plus(step)),
  'a new column from the last': (frame, step) => frame.withColumn(`c${step + 1}`, F.col(`c${step}`).plus(1)),
};
const chains = [];
for (const [name, extend] of Object.entries(CHAINS)) {
  const { seconds } = await timed(() =>
    [...Array(CHAIN_LENGTH).keys()].reduce(extend, spark.range(3).toDF('c0')).collectArrays(),
  );
  chains.push({
    [`${CHAIN_LENGTH} withColumn calls, each`]: name,
    'Built, planned and run, s': seconds.toFixed(2),
  });
}

console.log([describeMachine(), markdownTable(rows), markdownTable(chains)].join('\n\n'));
