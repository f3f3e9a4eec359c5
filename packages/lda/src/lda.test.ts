import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SparkSession, Vectors } from '@hibana/dataframe';
import { DistributedLDAModel, LDA, LDAModel, LocalLDAModel, mllib } from '@hibana/lda';
import { afterAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../../test/folders/temporary-folder.js';
import { fixture, frameOf, largestGap } from './fixtures/corpora.js';
import { expectMlAnswers, expectMllibAnswers } from './fixtures/expect-answers.js';
import { seedHalves } from './numeric/random.js';
import { SparkGammaSampler } from './numeric/spark-gamma.js';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const folder = temporaryFolder('lda');
afterAll(() => spark.stop());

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

describe('saved models', () => {
  const sc = spark.sparkContext;

  test.each(['fast', 'em'])('a %s model of format version 1 gives what Spark found in it', async (name) => {
    const model = await LDAModel.load(saved(`format-1/${name}`));
    expect(model.getOptimizer()).toBe(name);
    await expectMlAnswers(model, frame, fixture('format-1/answers.json')[name]);
  });

  test('an mllib local model of format version 1 gives what Spark found in it', async () => {
    const model = await mllib.LocalLDAModel.load(sc, saved('format-1/mllib-local'));
    await expectMllibAnswers(model, fixture('format-1/answers.json')['mllib-local']);
  });

  test("an estimator tells Spark only what Spark knows, and keeps Hibana's own params", async () => {
    const path = join(folder, 'estimator');
    await new LDA({ optimizer: 'fast', tol: 0.5, seed: 2n ** 62n + 1n, onProgress: () => {} }).save(path);
    const metadata = readFileSync(join(path, 'metadata', 'part-00000'), 'utf8');
    expect(metadata).toContain('"paramMap":{"seed":4611686018427387905,"optimizer":"online"}');
    const lda = await LDA.load(path);
    expect([lda.getOptimizer(), lda.getTol(), lda.getSeed()]).toEqual(['fast', 0.5, 2n ** 62n + 1n]);
  });

  const partIn = (path) =>
    join(
      path,
      readdirSync(path).find((name) => name.startsWith('part-')),
    );
  const edit = (path, from, to) =>
    writeFileSync(partIn(path), readFileSync(partIn(path), 'utf8').replace(from, to));

  test.each([
    ['online', 'data', (path) => truncateSync(partIn(path), 200), /data.part-.*parquet/],
    [
      'em',
      'oldModel/data/tokenCounts',
      (path) => rmSync(path, { recursive: true }),
      /tokenCounts: .*missing/,
    ],
    [
      'em',
      'oldModel/data/topicCounts',
      (path) => cpSync(partIn(fileURLToPath(saved('spark/online/data'))), partIn(path)),
      /topicCounts.part-/,
    ],
    ['em', 'oldModel/metadata', (path) => edit(path, '"k":3', '"k":4'), /metadata.part-.*docConcentration/],
    [
      'em',
      'oldModel/metadata',
      (path) => edit(path, '"vocabSize":12', '"vocabSize":5'),
      /topicCounts: the id/,
    ],
    ['em', 'oldModel/metadata', (path) => edit(path, '"1.0"', '"2.0"'), /metadata.part-.*version is 2.0/],
  ])('a damaged %s model names the file: %s', async (name, part, damage, message) => {
    const copy = mkdtempSync(join(folder, 'damaged-'));
    cpSync(saved(`spark/${name}`), copy, { recursive: true, filter: (source) => !source.endsWith('.crc') });
    damage(join(copy, part));
    await expect(LDAModel.load(copy)).rejects.toThrow(message);
  });

  test('a model of another kind names the class that loads it', async () => {
    await expect(LocalLDAModel.load(saved('spark/em'))).rejects.toThrow(
      /Load it with DistributedLDAModel.load/,
    );
    await expect(DistributedLDAModel.load(saved('spark/em/oldModel'))).rejects.toThrow(/RDD-based/);
    await expect(mllib.LocalLDAModel.load(sc, saved('spark/online'))).rejects.toThrow(
      /with LocalLDAModel.load/,
    );
    await expect(mllib.LocalLDAModel.load(sc, saved('spark/em/oldModel'))).rejects.toThrow(
      /mllib.DistributedLDAModel.load/,
    );
  });
});

describe('mllib', () => {
  const sc = spark.sparkContext;
  const pairs = sc.parallelize(
    documents.map((counts, row) => [10 * row, mllib.Vectors.dense(counts)]),
    3,
  );

  test("Spark's distributed model gives Spark's answers, also once saved again", async () => {
    const model = await mllib.LDAModel.load(sc, saved('spark/em/oldModel'));
    await expectMllibAnswers(model, answers.mllib);
    await model.save(sc, join(folder, 'mllib'));
    await expectMllibAnswers(await mllib.DistributedLDAModel.load(sc, join(folder, 'mllib')), answers.mllib);
    await expect(model.save(sc, join(folder, 'mllib'))).rejects.toThrow(/already exists/);
    await expect(model.save(join(folder, 'other'))).rejects.toThrow(/takes the SparkContext first/);
  });

  test('EM is the default, trains as it does on a frame, and keeps the ids', async () => {
    const model = await new mllib.LDA()
      .setK(3)
      .setAlpha(2)
      .setBeta(1.5)
      .setMaxIterations(8)
      .setSeed(4)
      .run(pairs);
    const params = { k: 3, docConcentration: 2, topicConcentration: 1.5, seed: 4 };
    const expected = await new LDA({ ...params, maxIter: 8, optimizer: 'em' }).fit(frame);
    expect(model.topicsMatrix()).toEqual(expected.topicsMatrix());
    expect((await mllib.LDA.train(pairs, 3, 8, 2, 1.5, 4)).logLikelihood()).toBe(
      expected.trainingLogLikelihood(),
    );
    expect((await mllib.LDA.train(pairs, { ...params, maxIterations: 8 })).logPrior()).toBe(
      expected.logPrior(),
    );
    const ids = (await model.topicDistributions().collect()).map(([id]) => id);
    expect(ids).toEqual(documents.map((_, row) => 10 * row).filter((id) => id !== 30)); // that one is empty
    expect(model.describeTopics().map(([terms]) => terms.length)).toEqual([12, 12, 12]);
  });

  test('the online optimizer gives a local model, which infers as that of a frame does', async () => {
    const optimizer = new mllib.OnlineLDAOptimizer().setMiniBatchFraction(0.5).setTau0(3).setKappa(0.6);
    const model = await new mllib.LDA().setK(3).setOptimizer(optimizer).run(pairs);
    const params = {
      subsamplingRate: 0.5,
      learningOffset: 3,
      learningDecay: 0.6,
      optimizeDocConcentration: false,
    };
    const expected = await new LDA({ k: 3, ...params }).fit(frame);
    expect(await model.logPerplexity(pairs)).toBe(await expected.logPerplexity(frame));
    const shares = (await expected.transform(frame).collect()).map((row) => row.topicDistribution);
    expect(await model.topicDistributions(pairs).collect()).toEqual(
      shares.map((vector, row) => [10 * row, vector]),
    );
    expect(model.topicDistribution(Vectors.dense(documents[1]))).toEqual(shares[1]);
  });

  test('bad input', async () => {
    const withIds = (...ids) => sc.parallelize(ids.map((id) => [id, Vectors.dense([1, 2])]));
    await expect(new mllib.LDA().run(withIds(1, 2, 1))).rejects.toThrow(/id 1 is used twice/);
    await expect(new mllib.LDA().run(withIds(1, -2))).rejects.toThrow(/id -2 is negative/);
    await expect(new mllib.LDA().run(frame)).rejects.toThrow(/takes an RDD of \[id, vector\] pairs/);
    await expect(mllib.LDA.train(pairs, { maxIter: 3 })).rejects.toThrow(/has no `maxIter`/);
    expect(() => new mllib.LDA().setOptimizer('gibbs')).toThrow(/optimizer must be/);
    expect(() => new mllib.OnlineLDAOptimizer().setMiniBatchFraction(2)).toThrow(/at most 1/);
  });
});
