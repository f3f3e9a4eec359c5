// What is built on stages and rounds, beside LDA's training, gives the local engine's results.
import { SparkSession } from 'hibana';
import { chooseK, LDA, LSA, NMF, PerplexityEvaluator, PLSA, RowMatrix } from 'hibana/lda';
import * as ml from 'hibana/ml';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { SMALL_QUERIES } from './small-queries.js';

const local = SparkSession.builder().master('local[2]').create();
const spark = SparkSession.builder()
  .remote(inject('cluster').remote)
  .config(SMALL_QUERIES)
  .config('spark.hibana.connect.trainingPartitions', 2)
  .create();
afterAll(() => Promise.all([local.stop(), spark.stop()]));

const THEMES = [
  ['cat', 'dog', 'fur', 'paw', 'vet'],
  ['rice', 'soup', 'salt', 'oven', 'stew'],
  ['sail', 'mast', 'tide', 'keel', 'port'],
];
// Themes of unequal size, so that the singular values differ.
const themeOf = (id) => [0, 0, 0, 1, 1, 2][id % 6];
const rows = Array.from({ length: 120 }, (_, id) => ({
  id,
  label: themeOf(id),
  words: Array.from(
    { length: 8 + (id % 7) },
    (__, at) => THEMES[themeOf(id)][(at * at + at * id + (at >> 1)) % 5],
  ),
}));

let here, there;
beforeAll(async () => {
  const frames = [local, spark].map((session) => session.createDataFrame(rows));
  const counter = await new ml.CountVectorizer({ inputCol: 'words', outputCol: 'features' }).fit(frames[0]);
  [here, there] = frames.map((frame) => counter.transform(frame).cache());
});

const closeTo = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));
const themesOf = async (model) =>
  (await model.describeTopics(5, { words: true }).collect()).map(({ terms }) => terms.toSorted()).toSorted();
const PLANTED = THEMES.map((words) => words.toSorted()).toSorted();

test.each(Object.entries({ LSA, NMF, PLSA }))('%s finds the planted themes', async (_, Estimator) => {
  const model = await new Estimator({ k: 3 }).fit(there);
  expect(await themesOf(model)).toEqual(PLANTED);
  const mixes = (frame) => model.transform(frame).orderBy('id').limit(3).collect();
  expect(await mixes(there)).toEqual(await mixes(here));
});

test('computeSVD has the local singular values', async () => {
  const valuesOf = async (frame) => (await new RowMatrix(frame.select('features')).computeSVD(3)).s.toArray();
  expect([...(await valuesOf(there))]).toEqual(closeTo(await valuesOf(here), 3));
});

test('coherence, top documents and shares are the local ones', async () => {
  const model = await new LDA({ k: 3, optimizer: 'fast', seed: 1 }).fit(here);
  const measures = async (frame) => [
    await model.coherence(frame, { measure: 'cv', tokensCol: 'words', topN: 7 }),
    await model.coherence(frame, { measure: 'umass', topN: 7 }),
    await model.topDocuments(frame, 0, 3).select('share').collect(),
    await (await model.similarDocuments(frame, ['soup', 'salt'], 3)).select('similarity').collect(),
  ];
  expect(await measures(there)).toEqual(await measures(here));
  const shares = async (frame) => (await model.topicShares(frame, { by: 'label' }).collectArrays()).flat();
  expect(await shares(there)).toEqual(closeTo(await shares(here), 9));
});

test('chooseK and a tuner find the planted number of topics', async () => {
  const lda = new LDA({ optimizer: 'fast', seed: 1 });
  expect((await chooseK(lda, there, { k: [2, 3] })).k).toBe(3);
  const { bestModel } = await new ml.TrainValidationSplit({
    estimator: lda,
    estimatorParamMaps: new ml.ParamGridBuilder().addGrid(lda.k, [2, 3]).build(),
    evaluator: new PerplexityEvaluator(),
    seed: 1,
  }).fit(there);
  expect(await themesOf(bestModel)).toEqual(PLANTED);
});

test('LogisticRegression has the local coefficients, and its vectors become arrays', async () => {
  const fit = (frame) => new ml.LogisticRegression({ regParam: 0.1, maxIter: 5 }).fit(frame);
  const [expected, model] = [await fit(here), await fit(there)];
  expect([...model.coefficientMatrix.values]).toEqual(closeTo(expected.coefficientMatrix.values, 6));
  const evaluator = new ml.MulticlassClassificationEvaluator({ metricName: 'accuracy' });
  expect(await evaluator.evaluate(model.transform(there))).toBe(1);
  const arrays = (frame) =>
    model.transform(frame).where('id < 3').select(ml.vector_to_array('probability').as('p')).collect();
  expect(await arrays(there)).toEqual(await arrays(here));
});
