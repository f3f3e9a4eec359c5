// A JavaScript UDF beside the same one in PySpark, on a cached frame: `npm run bench -- udf --rows 2000000`.
import { parseArgs } from 'node:util';
import { functions as F, SparkSession } from 'hibana';
import type { Column, DataFrame } from 'hibana';
import { askPeer } from '../../test/peers/peer.js';
import { describeMachine, markdownTable } from '../harness/report.js';

interface Result {
  seconds: number;
  answer: number;
}

const { values: options } = parseArgs({
  options: {
    rows: { type: 'string', default: '2000000' },
    runs: { type: 'string', default: '2' },
    alone: { type: 'boolean', default: false },
  },
});
const [rows, runs] = [Number(options.rows), Number(options.runs)];

const queries: Record<string, Column> = {
  'number to number': F.sum(F.udf((n) => (n * 3) % 7, 'bigint')('id')),
  'text to text': F.sum(F.length(F.udf((text) => text.toUpperCase().slice(4), 'string')('text'))),
  'text to words': F.sum(F.size(F.udf((text) => text.toLowerCase().split(' '), 'array<string>')('text'))),
};

async function bestOf(query: DataFrame): Promise<Result> {
  const results: Result[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    const [[answer]] = await query.collectArrays();
    results.push({ seconds: (performance.now() - start) / 1000, answer });
  }
  return results.toSorted((a, b) => a.seconds - b.seconds)[0];
}

const spark = SparkSession.builder().getOrCreate();
const text = F.concat(F.lit('The quick brown fox number '), F.col('id').cast('string'));
const frame = spark.range(rows).select('id', text.as('text')).cache();
await frame.count();
const ours: Record<string, Result> = {};
for (const [name, total] of Object.entries(queries)) ours[name] = await bestOf(frame.agg(total));
await spark.stop();

const peer: Record<string, Record<string, Result>> = options.alone
  ? {}
  : await askPeer('spark4', new URL('./pyspark_udf.py', import.meta.url), { rows, runs });

const table = Object.entries(ours).map(([name, { seconds, answer }]) => {
  const row: Record<string, string> = { UDF: name, 'Hibana, s': seconds.toFixed(2) };
  for (const [mode, results] of Object.entries(peer)) {
    const theirs = results[name];
    if (theirs.answer !== answer)
      throw new Error(`${name}: PySpark gives ${theirs.answer}, Hibana ${answer}.`);
    row[`PySpark ${mode}, s`] = theirs.seconds.toFixed(2);
    row[`Times ${mode}`] = (theirs.seconds / seconds).toFixed(1);
  }
  return row;
});
console.log(`${rows} rows, best of ${runs}, on ${describeMachine()}\n\n${markdownTable(table)}`);
