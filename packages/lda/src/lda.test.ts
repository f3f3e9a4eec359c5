import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SparkSession, Vectors } from '@hibana/dataframe';
import { LDA, LDAModel } from '@hibana/lda';
import { afterAll, describe, expect, test } from 'vitest';
import { fixture, frameOf, largestGap } from './fixtures/corpora.js';
import { expectMlAnswers } from './fixtures/expect-answers.js';
import { seedHalves } from './numeric/random.js';
import { SparkGammaSampler } from './numeric/spark-gamma.js';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const folder = mkdtempSync(join(tmpdir(), 'hibana-lda-'));
afterAll(async () => {
  await spark.stop();
  rmSync(folder, { recursive: true });
});

const documents = fixture('documents.json');
const frame = frameOf(spark, documents);
const answers = fixture('spark/answers.json');
const saved = (name) => new URL(`./fixtures/${name}`, import.meta.url);
const vectors = (...rows) =>
  spark.createDataFrame(
    rows.map((row) => [row]),
    'features vector',
  );

describe("beside Spark's results", () => {
  test('the defaults are the same', () => {
    const defaults = [...new LDA().extractParamMap()].map(([param, value]) => [param.name, value]);
    expect(Object.fromEntries(defaults)).toEqual(answers.defaults);
  });

  test('inference starts from the same random numbers', () => {
    for (const [seed, expected] of Object.entries(answers.gammaDraws)) {
      const draws = new Float64Array(400);
      new SparkGammaSampler().fill(draws, 100, ...seedHalves(BigInt(seed)));
      expect(largestGap(draws.slice(-3), expected)).toBeLessThan(1e-14);
    }
  });

  test.each(['online', 'em'])(
    "Spark's %s model gives Spark's answers, also once saved again",
    async (name) => {
      const model = await LDAModel.load(saved(`spark/${name}`));
      await expectMlAnswers(model, frame, answers[name]);
      await model.save(join(folder, name));
      const again = await LDAModel.load(join(folder, name));
      await expectMlAnswers(again, frame, answers[name]);
      expect(again.explainParams()).toBe(model.explainParams());
    },
  );

  test('training reaches the same bounds', async () => {
    const params = { maxIter: 60, subsamplingRate: 0.5, learningOffset: 4, docConcentration: 0.05 };
    const online = await new LDA({ k: 3, seed: 7, ...params }).fit(frame);
    expect((await online.logPerplexity(frame)) / answers.online.logPerplexity).toBeCloseTo(1, 1);
    // After 20 iterations the seed decides between two optima, in Spark too.
    const models = await new LDA({ k: 3, subsamplingRate: 1 }).fit(
      frame,
      [0, 1, 2, 3, 4, 5].map((seed) => ({ seed })),
    );
    const bounds = await Promise.all(models.map((model) => model.logPerplexity(frame)));
    expect(Math.min(...bounds.map((bound) => Math.abs(bound / answers.fullBatches - 1)))).toBeLessThan(0.03);
    const em = await new LDA({ k: 3, seed: 7, maxIter: 30, optimizer: 'em' }).fit(frame);
    expect(em.trainingLogLikelihood() / answers.em.trainingLogLikelihood).toBeCloseTo(1, 1);
  });
});

describe('bad input', () => {
  test.each([
    [
      [Vectors.dense([1, 2]), Vectors.dense([1, -2])],
      /Row 1 of `features` has the weight -2 at index 1.*negative/,
    ],
    [[Vectors.sparse(4, [3], [NaN])], /Row 0 .* NaN at index 3/],
    [[Vectors.dense([Infinity, 1])], /Infinity at index 0, which is too large/],
    [[Vectors.dense([1, 2]), Vectors.dense([1, 2, 3])], /Row 1 .* size 3, but .* size 2/],
    [[Vectors.dense([1, 2]), null], /Row 1 of `features` is null/],
    [[Vectors.dense([])], /EMPTY_VOCABULARY/],
    [[], /EMPTY_CORPUS/],
  ])('vectors: %#', async (rows, message) => {
    await expect(new LDA({ k: 2 }).fit(vectors(...rows))).rejects.toThrow(message);
    await expect(new LDA({ k: 2 }).fit(vectors(...rows).repartition(2))).rejects.toThrow(message);
  });

  test.each([
    [{ k: 1 }, /parameter k given invalid value 1. There must be at least 2 topics/],
    [{ optimizer: 'gibbs' }, /Use one of online, em, fast/],
    [{ k: 3, docConcentration: [1, 2] }, /has 2 values. Give one, or k = 3/],
    [{ topicConcentration: -2 }, /topicConcentration must be 0 or more, not -2/],
    [{ optimizer: 'em', docConcentration: 1 }, /docConcentration must be above 1, not 1/],
    [{ optimizer: 'em', k: 2, docConcentration: [2, 3] }, /must be equal/],
    [{ tol: 0.1 }, /tol is for the optimizer 'fast'/],
    [{ featuresCol: 'feature' }, /UNRESOLVED_COLUMN.*features/],
    [{ topicDistributionCol: 'features' }, /already exists/],
    [{ k: 100_000_000 }, /MODEL_TOO_LARGE.*would need 26.8 GiB/],
  ])('params: %j', async (params, message) => {
    await expect(async () => new LDA(params).fit(frame)).rejects.toThrow(message);
  });

  test('a column of text, and vectors of another size than the model has', async () => {
    await expect(new LDA().fit(spark.createDataFrame([['a']], ['features']))).rejects.toThrow(/it is string/);
    const model = await LDAModel.load(saved('spark/online'));
    const other = vectors(Vectors.dense([1, 2]));
    await expect(model.transform(other).collect()).rejects.toThrow(/size 2, but the model's .* size 12/);
    await expect(model.logLikelihood(other)).rejects.toThrow(/size 2, but the model's .* size 12/);
  });
});

test('arrays of numbers and dense vectors train as sparse vectors do', async () => {
  const lda = new LDA({ k: 3, subsamplingRate: 1, maxIter: 3 });
  const expected = (await lda.fit(frame)).topicsMatrix();
  const arrays = spark.createDataFrame(
    documents.map((counts) => [counts]),
    'features array<float>',
  );
  expect((await lda.fit(arrays)).topicsMatrix()).toEqual(expected);
  expect(
    (await lda.fit(vectors(...documents.map((counts) => Vectors.dense(counts))))).topicsMatrix(),
  ).toEqual(expected);
});
