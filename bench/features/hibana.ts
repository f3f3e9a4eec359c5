// Tokenizes, removes stop words and counts; prints the seconds of each round, and what it found.
import { readFileSync } from 'node:fs';
import { SparkSession } from 'hibana';
import { CountVectorizer, Pipeline, RegexTokenizer, StopWordsRemover } from 'hibana/ml';

const [path, rounds, cores] = process.argv.slice(2);
const spark = SparkSession.builder().master(`local[${cores}]`).getOrCreate();
const texts: string[] = JSON.parse(readFileSync(path, 'utf8'));
const df = spark
  .createDataFrame(
    texts.map((text) => [text]),
    'text string',
  )
  .cache();
await df.count();

const seconds = [];
let found;
for (let round = 0; round < Number(rounds); round++) {
  const start = performance.now();
  const model = await new Pipeline({
    stages: [
      new RegexTokenizer({ inputCol: 'text', outputCol: 'words', pattern: '\\W+', minTokenLength: 2 }),
      new StopWordsRemover({ inputCol: 'words', outputCol: 'terms' }),
      new CountVectorizer({ inputCol: 'terms', outputCol: 'counts', minDF: 2 }),
    ],
  }).fit(df);
  const counts = model.transform(df).select('counts').cache();
  await counts.count();
  seconds.push((performance.now() - start) / 1000);
  const entries = (await counts.collect()).reduce((sum, row) => sum + row.counts.numActives, 0);
  found = { terms: model.stages[2].vocabulary.length, entries };
  counts.unpersist();
}
console.log(JSON.stringify({ seconds, ...found }));
