import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Matrices, SparkSession, Vectors } from '@hibana/dataframe';
import { chooseK, LDA, LSA, mllib, NMF, PLSA, TopicModel } from '@hibana/lda';
import { CountVectorizer, Pipeline, PipelineModel } from '@hibana/ml';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { byRounds, fixture, frameOf, largestGap, plantedDocuments } from '../fixtures/corpora.js';

const folder = mkdtempSync(join(tmpdir(), 'hibana-factor-'));
let spark = SparkSession.builder().master('local[2]').getOrCreate();
afterAll(async () => {
  await spark.stop();
  rmSync(folder, { recursive: true });
});

const { counts, svd, nmf, kl } = fixture('../factor/fixtures/scikit-learn.json');
const frame = frameOf(spark, [...counts]).cache();
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const shares = (weights) => weights.map((weight) => weight / total(weights));
const columnsOf = (matrix) =>
  Array.from({ length: matrix.numCols }, (_, at) =>
    matrix.toArray().slice(at * matrix.numRows, (at + 1) * matrix.numRows),
  );
const topicsOf = (model) => columnsOf(model.topicsMatrix());
const mixturesOf = async (model, rows) =>
  (await model.transform(frameOf(spark, rows)).collect()).map((row) => row.topicDistribution.toArray());
const rebuilt = (topics, mixture) =>
  topics[0].map((_, term) => total(mixture.map((weight, at) => weight * topics[at][term])));

test("LSA gives scikit-learn's TruncatedSVD", async () => {
  const model = await new LSA({ k: 6, tol: 1e-10 }).fit(frame);
  expect(largestGap(model.singularValues, svd.singularValues)).toBeLessThan(1e-10);
  expect(largestGap(model.explainedVarianceRatio, svd.explainedVarianceRatio)).toBeLessThan(1e-9);
  expect(largestGap(topicsOf(model), svd.components)).toBeLessThan(1e-8);
  expect(largestGap(await mixturesOf(model, counts.slice(0, 5)), svd.transformed)).toBeLessThan(1e-7);
});

test("NMF gives scikit-learn's", async () => {
  const model = await new NMF({ k: 4 }).fit(frame);
  expect(model.summary.curve.at(-1).reconstructionError).toBeCloseTo(nmf.error, 4);
  expect(largestGap(topicsOf(model), nmf.components.map(shares))).toBeLessThan(1e-3);
  const mixtures = await mixturesOf(model, counts.slice(0, 3));
  expect(
    largestGap(
      mixtures.map((mixture) => rebuilt(topicsOf(model), mixture)),
      nmf.rebuilt,
    ),
  ).toBeLessThan(0.02);
});

test('NMF drops its spare topics and keeps each planted one, by rounds too', async () => {
  const planted = frameOf(spark, plantedDocuments({ k: 15, words: 8, documents: 450, tokens: 30 }));
  const fit = () => new NMF({ k: 15, maxIter: 5 }).fit(planted);
  for (const model of [await fit(), await byRounds(spark, fit)]) {
    const themes = topicsOf(model).map((topic) => Math.floor(topic.indexOf(Math.max(...topic)) / 8));
    expect(themes.toSorted((a, b) => a - b)).toEqual([...Array(15).keys()]);
    const errors = model.summary.curve.map(({ reconstructionError }) => reconstructionError);
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  }
});

test.each(['nndsvda', 'random'])(
  "PLSA from %s is as likely as scikit-learn's NMF with the KL loss",
  async (init) => {
    const model = await new PLSA({ k: 4, init, tol: 1e-8, maxIter: 1000 }).fit(frame);
    const topics = topicsOf(model);
    const logs = (await mixturesOf(model, counts)).flatMap((mixture, row) =>
      rebuilt(topics, mixture).map((probability, term) => counts[row][term] * Math.log(probability)),
    );
    const logLikelihood = total(logs) / total(counts.flat());
    expect(logLikelihood).toBeCloseTo(kl.logLikelihood, 2);
    expect(model.summary.curve.at(-1).logLikelihood).toBeCloseTo(logLikelihood, 4);
    for (const theirs of kl.components.map(shares)) {
      expect(Math.min(...topics.map((topic) => largestGap(topic, theirs)))).toBeLessThan(0.01);
    }
  },
);

describe('RowMatrix', () => {
  const matrixOf = (rows) => new mllib.RowMatrix(spark.sparkContext.parallelize(rows));

  test("computeSVD gives Spark's, but for the vectors' signs", async () => {
    const { rows, answers } = fixture('../factor/fixtures/spark.json');
    for (const { k, rCond, ...expected } of answers) {
      const { U, s, V } = await matrixOf(rows).computeSVD(k, true, rCond);
      expect(largestGap(s, expected.s)).toBeLessThan(1e-12);
      const signed = (row) =>
        [...row].map((value, at) => value * Math.sign(V.get(0, at) * expected.V[0][at]));
      expect(largestGap(columnsOf(V.transpose()).map(signed), expected.V)).toBeLessThan(1e-10);
      expect(largestGap((await U.rows.collect()).map(signed), expected.U)).toBeLessThan(1e-10);
    }
  });

  test('finds every copy of a value, and nothing beyond the rank', async () => {
    const diagonal = Array.from({ length: 300 }, (_, at) =>
      Vectors.sparse(300, [at], [at < 9 ? -3 : at < 11 ? 2 : 1]),
    );
    const { U, s } = await matrixOf(diagonal).computeSVD(12);
    expect(largestGap(s, [3, 3, 3, 3, 3, 3, 3, 3, 3, 2, 2, 1])).toBeLessThan(1e-9);
    expect(U).toBeNull();
    const flat = matrixOf([
      [1, 2, 2],
      [2, 4, 4],
    ]);
    expect(largestGap((await flat.computeSVD({ k: 3 })).s, [Math.sqrt(45)])).toBeLessThan(1e-12);
    expect(
      (await (await flat.multiply(Matrices.dense(3, 1, [1, 1, -1]))).rows.collect()).map(String),
    ).toEqual(['[1.0]', '[2.0]']);
    await expect(flat.computeSVD(4)).rejects.toThrow('at most the number of columns, 3');
  });
});

describe.each([
  ['LSA', LSA],
  ['NMF', NMF],
  ['PLSA', PLSA],
])('%s', (name, Kind) => {
  test('is saved and loaded, and what format 1 saved still opens', async () => {
    const model = await new Kind({ k: 3 }).fit(frame);
    await model.save(join(folder, name));
    const loaded = await TopicModel.load(join(folder, name));
    expect([topicsOf(loaded), loaded.summary]).toEqual([topicsOf(model), model.summary]);
    expect(await mixturesOf(loaded, [counts[0].map(() => 0)])).toEqual([[0, 0, 0]]);

    const old = await PipelineModel.load(new URL(`./fixtures/format-1/${name}`, import.meta.url));
    const [{ topicDistribution }] = await old
      .transform(spark.createDataFrame([[['cat', 'dog']]], ['words']))
      .collect();
    const topics = await old.stages[1].describeTopics(2, { words: true }).collect();
    expect(topics[topicDistribution.argmax()].terms.toSorted()).toEqual(['cat', 'dog']);
  });

  test('learns the same by rounds', async () => {
    const estimator = new Kind({
      k: 3,
      maxIter: name === 'LSA' ? 50 : 8,
      tol: 1e-9,
      ...(name !== 'LSA' && { init: 'random' }),
    });
    const parted = frame.repartition(2);
    const remote = await byRounds(spark, () => estimator.fit(parted));
    expect(largestGap(topicsOf(remote), topicsOf(await estimator.fit(parted)))).toBeLessThan(1e-7);
  });

  test('reports its progress, stops at a signal, and takes more topics than the data has', async () => {
    const stop = new AbortController();
    const onProgress = ({ iteration }) => iteration === 2 && stop.abort(new Error('enough'));
    await expect(new Kind({ k: 4, onProgress, signal: stop.signal }).fit(frame)).rejects.toThrow('enough');
    await expect(new Kind().fit(frameOf(spark, [[0, 0]]))).rejects.toMatchObject({ code: 'EMPTY_CORPUS' });
    const model = await new Kind({ k: 5 }).fit(
      frameOf(spark, [
        [1, 2, 0],
        [0, 1, 3],
      ]),
    );
    expect(
      [...topicsOf(model), ...(await mixturesOf(model, [[1, 1, 1]]))].flat().every(Number.isFinite),
    ).toBe(true);
  });
});

test('only LSA takes negative features', async () => {
  const signed = frameOf(spark, [[3, -4]]);
  expect((await new LSA({ k: 1 }).fit(signed)).singularValues.get(0)).toBeCloseTo(5, 12);
  await expect(new NMF({ k: 1 }).fit(signed)).rejects.toThrow('negative');
});

test('chooseK finds the planted number of topics', async () => {
  for (const Kind of [NMF, PLSA]) expect((await chooseK(new Kind(), frame, { k: [2, 4, 12] })).k).toBe(4);
  expect((await chooseK(new LSA(), frame, { k: [2, 4] })).scores).toHaveLength(2);
});

describe.each(['online', 'em', 'fast'])('seed words with %s', (optimizer) => {
  const planted = plantedDocuments({ k: 5, words: 20, documents: 400, tokens: 40 });
  const wordsOf = (row) =>
    row.flatMap((count, at) => new Array(count).fill(`${'abcde'[Math.floor(at / 20)]}${at % 20}`));
  const seedWords = [['d7', 'D12'], [], ['a9', 'zebra'], ['c15']];
  const fit = async () => {
    const texts = spark
      .createDataFrame(
        planted.map((row) => [wordsOf(row)]),
        ['words'],
      )
      .repartition(2);
    const lda = new LDA({
      k: 5,
      optimizer,
      seedWords,
      ...(optimizer === 'online' && { subsamplingRate: 0.3, maxIter: 60 }),
    });
    const stages = [new CountVectorizer({ inputCol: 'words', outputCol: 'features' }), lda];
    return (await new Pipeline({ stages }).fit(texts)).stages[1];
  };
  const themesOf = async (model) =>
    (await model.describeTopics(5, { words: true }).collect()).map(({ terms }) =>
      [...new Set(terms.map(([theme]) => theme))].join(''),
    );

  test.each(['lanes', 'rounds'])('give topic i the theme of list i, on %s', async (way) => {
    const warnings = [
      vi.spyOn(console, 'warn'),
      vi.spyOn(console, 'error'),
      vi.spyOn(process.stderr, 'write'),
    ];
    const model = await (way === 'rounds' ? byRounds(spark, fit) : fit());
    expect(warnings.flatMap((spy) => spy.mock.calls).join()).toContain("'zebra' (topic 2");
    vi.restoreAllMocks();
    expect(await themesOf(model)).toMatchObject({ 0: 'd', 2: 'a', 3: 'c' });
    const { curve } = model.summary;
    expect(curve.at(-1).logLikelihood).toBeGreaterThan(
      way === 'rounds' ? -Math.log(100) : curve[0].logLikelihood,
    );
    expect(curve.at(-1).logLikelihood).toBeLessThan(-Math.log(10));
  });
});

test('seed words are saved where Spark does not look', async () => {
  await new LDA({ seedWords: [['a'], []], seedWeight: 2 }).save(join(folder, 'seeded'));
  const { paramMap } = JSON.parse(readFileSync(join(folder, 'seeded', 'metadata', 'part-00000'), 'utf8'));
  expect(paramMap).toEqual({});
  expect((await LDA.load(join(folder, 'seeded'))).getSeedWords()).toEqual([['a'], []]);
});

test('seed words need a topic each, and a vocabulary', async () => {
  await expect(new LDA({ k: 2, seedWords: [['a'], ['b'], ['c']] }).fit(frame)).rejects.toThrow(
    '3 lists, but k is 2',
  );
  await expect(new LDA({ seedWords: [['a']] }).fit(frame)).rejects.toMatchObject({
    code: 'VOCABULARY_NOT_KNOWN',
  });
});

test('the bits do not depend on the workers or the memory', async () => {
  const documents = plantedDocuments({ k: 6, words: 60, documents: 2500, tokens: 80 });
  const results = [];
  for (const [cores, memory] of [
    [1, '1g'],
    [3, '1m'],
  ]) {
    await spark.stop();
    spark = SparkSession.builder()
      .master(`local[${cores}]`)
      .config('spark.driver.memory', memory)
      .getOrCreate();
    const parted = frameOf(spark, documents);
    const models = [];
    for (const Kind of [LSA, NMF, PLSA]) models.push(await new Kind({ k: 6, maxIter: 10 }).fit(parted));
    results.push(models.map(topicsOf));
  }
  expect(results[1]).toEqual(results[0]);
});
