// Runs the feature stages on one kind of extreme input, and prints the seconds and the peak memory.
import { SparkSession } from 'hibana';
import { CountVectorizer, HashingTF, Pipeline, RegexTokenizer, StopWordsRemover } from 'hibana/ml';

const [kind, share, pattern] = process.argv.slice(2);
const scaled = (amount: number): number => Math.round(amount * Number(share));

function distinctTokens(row: number): string {
  return Array.from({ length: 1000 }, (_, index) => `t${(row * 1000 + index).toString(36)}`).join(' ');
}

const INPUTS: Record<string, () => string[]> = {
  document: () => ['The café sells fine teas to 12 people, daily now '.repeat(scaled(1e6))],
  token: () => [`a ${'Xé'.repeat(scaled(1e6 / 3))} b`],
  surrogates: () => Array.from({ length: scaled(10_000) }, () => 'a\ud800 \udc00b '.repeat(100)),
  distinct: () => Array.from({ length: scaled(10_000) }, (_, row) => distinctTokens(row)),
};

const spark = SparkSession.builder().getOrCreate();
const df = spark.createDataFrame(
  INPUTS[kind]().map((text) => [text]),
  'text string',
);
const start = performance.now();
const model = await new Pipeline({
  stages: [
    new RegexTokenizer({ inputCol: 'text', outputCol: 'words', pattern }),
    new StopWordsRemover({ inputCol: 'words', outputCol: 'terms' }),
    new CountVectorizer({ inputCol: 'terms', outputCol: 'counts' }),
    new HashingTF({ inputCol: 'terms', outputCol: 'hashed' }),
  ],
}).fit(df);
await model.transform(df).select('counts', 'hashed').cache().count();
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
