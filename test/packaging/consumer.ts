// A user's script: compiled and run outside the checkout, against the installed package.
import { SparkSession, functions as F } from 'hibana';
import { explore } from 'hibana/explorer';
import { LDA, LocalLDAModel } from 'hibana/lda';
import { CountVectorizer, Pipeline, Vectors, z } from 'hibana/ml';
import { DocumentAssembler, Finisher, Stemmer, Tokenizer } from 'hibana/nlp';

export function mistakes(): void {
  // @ts-expect-error Each entry point has real types, and not `any`.
  F.col(1);
  // @ts-expect-error This one is declared in a sibling package.
  Vectors.dense(['one']);
  // @ts-expect-error A column's name is a string.
  new Tokenizer().setOutputCol(1);
  // @ts-expect-error k is a number.
  new LDA().setK('two');
  // @ts-expect-error A title is a string.
  void explore(model, { title: 1 });
  // @ts-expect-error The frame's columns are known.
  spark.createDataFrame([], z.object({ id: z.number() })).select('di');
}

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const rows = Array.from({ length: 20 }, (_, i) => [i % 2 ? 'onions simmering' : 'comets orbiting']);
const texts = spark.createDataFrame(rows, 'text string');

const prepare = await new Pipeline({
  stages: [
    new DocumentAssembler({ inputCol: 'text', outputCol: 'document' }),
    new Tokenizer({ inputCols: ['document'], outputCol: 'token' }),
    new Stemmer({ inputCols: ['token'], outputCol: 'stem' }),
    new Finisher({ inputCols: ['stem'], outputCols: ['terms'] }),
    new CountVectorizer({ inputCol: 'terms', outputCol: 'features' }),
  ],
}).fit(texts);
const counts = prepare.transform(texts);

const fitted = await new LDA({ k: 2, subsamplingRate: 1, learningOffset: 1, seed: 1 }).fit(counts);
await fitted.write().overwrite().save('model');
const model = await LocalLDAModel.load('model');

const strongest = F.udf((mix) => mix.argmax(), 'int');
const sizes = model
  .transform(counts)
  .groupBy(strongest(F.col('topicDistribution')).as('topic'))
  .count();

const isOnWorker = F.udf(
  { module: new URL('./is-on-worker.js', import.meta.url), export: 'isOnWorker' },
  'boolean',
);
const [{ onWorker }] = await texts.select(isOnWorker(F.col('text')).as('onWorker')).collect();

const { vocabulary } = prepare.stages[4];
const { html } = await explore(model, { vocabulary });

export const outcome = {
  vocabulary: [...vocabulary].sort(),
  topicSizes: (await sizes.collect()).map((row) => row.count),
  onWorker,
  pageHasCharts: html.includes('@observablehq/plot') && html.includes('simmer'),
};
console.log(JSON.stringify(outcome));
