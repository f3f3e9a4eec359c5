// Times the six-stage chain on one core, and writes the seconds of each round and every text's stems.
import { readFileSync, writeFileSync } from 'node:fs';
import { SparkSession, type DataFrame } from 'hibana';
import { sixStages } from './six-stages.js';

const [input, output, rounds] = process.argv.slice(2);
const spark = SparkSession.builder().master('local[1]').getOrCreate();
const texts: string[] = JSON.parse(readFileSync(input, 'utf8'));

async function cachedFrame(some: string[]): Promise<DataFrame> {
  const df = spark
    .createDataFrame(
      some.map((text) => [text]),
      'text string',
    )
    .cache();
  await df.count();
  return df;
}

/** The stages are new each time, so no round finds words that an earlier one has stemmed. */
async function cachedStems(df: DataFrame): Promise<DataFrame> {
  const stems = (await sixStages().fit(df)).transform(df).select('terms').cache();
  await stems.count();
  return stems;
}

await cachedStems(await cachedFrame(texts.slice(0, 1000)));
const df = await cachedFrame(texts);
const seconds = [];
let stems = df;
for (let round = 0; round < Number(rounds); round++) {
  const start = performance.now();
  stems = await cachedStems(df);
  seconds.push((performance.now() - start) / 1000);
}
writeFileSync(output, JSON.stringify({ seconds, stems: (await stems.collect()).map((row) => row.terms) }));
