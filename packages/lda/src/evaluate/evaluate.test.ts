import { join } from 'node:path';
import { functions as F, SparkSession, Vectors } from '@hibana/dataframe';
import {
  chooseK,
  coherence,
  CoherenceEvaluator,
  LDA,
  LSA,
  NMF,
  PerplexityEvaluator,
  TopicDiversityEvaluator,
} from '@hibana/lda';
import { CountVectorizer, CrossValidator, CrossValidatorModel, ParamGridBuilder } from '@hibana/ml';
import { Pipeline, Tokenizer } from '@hibana/ml';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';
import { fixture, frameOf, largestGap, plantedDocuments } from '../fixtures/corpora.js';
import { Completion } from './completion.js';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const folder = temporaryFolder('evaluate');
afterAll(() => spark.stop());

const planted = plantedDocuments({ k: 4, words: 15, documents: 240, tokens: 40 });
const texts = spark.createDataFrame(
  planted.map((counts) => [counts.map((count, word) => `w${word} `.repeat(count)).join('')]),
  'text string',
);
const pipelineFor = (lda) =>
  new Pipeline({
    stages: [
      new Tokenizer({ inputCol: 'text', outputCol: 'words' }),
      new CountVectorizer({ inputCol: 'words', outputCol: 'features' }),
      lda,
    ],
  });
const fitted = await pipelineFor(new LDA({ k: 4, optimizer: 'fast', seed: 1 })).fit(texts);
const model = fitted.stages[2];
const mixed = fitted.transform(texts);

describe('coherence', () => {
  const gensim = fixture('../evaluate/fixtures/gensim.json');
  const tokens = spark.createDataFrame(
    gensim.texts.map((text) => [text.match(/\S+/g) ?? []]),
    'words array<string>',
  );

  test.each(gensim.cases)(
    "$measure with the window $windowSize is gensim's, however the rows are cut",
    async (recorded) => {
      const options = {
        tokensCol: 'words',
        measure: recorded.measure,
        windowSize: recorded.windowSize ?? undefined,
      };
      const found = await coherence(tokens, gensim.topics, options);
      expect(largestGap(found.topics, recorded.scores)).toBeLessThan(1e-12);
      expect(await coherence(tokens.repartition(5), gensim.topics, options)).toEqual(found);
    },
  );

  test.each([
    ['umass', Math.log(1e-12)],
    ['npmi', -1],
    ['cv', 0],
  ])('%s gives words that the documents lack its lowest score, and not NaN', async (measure, lowest) => {
    const found = await coherence(tokens, [['no', 'such', 'words'], ['moon'], []], {
      tokensCol: 'words',
      measure,
    });
    expect(largestGap(found.topics, [lowest, lowest, lowest])).toBeLessThan(1e-12);
  });

  test.each(['umass', 'npmi', 'cv'])(
    '%s in vectors is that of windows as long as the documents',
    async (measure) => {
      const words = (await model.describeTopics(6, { words: true }).collect()).map(({ terms }) => terms);
      const expected = await coherence(mixed, words, { measure, tokensCol: 'words', windowSize: 1000 });
      expect(await model.coherence(mixed, { measure, topN: 6 })).toEqual(expected);
    },
  );

  test('what cannot be judged is refused', async () => {
    await expect(model.coherence(mixed.limit(0))).rejects.toThrow(/has no rows/);
    await expect(model.coherence(mixed, { windowSize: 5 })).rejects.toThrow(/needs tokensCol/);
    await expect(model.coherence(mixed, { tokensCol: 'text' })).rejects.toThrow(/array<string>/);
    await expect(model.coherence(mixed, { measure: 'uci' })).rejects.toThrow(/one of umass, npmi, cv/);
  });
});

describe('perplexity', () => {
  test('topics that are even over their own words give the number of those words', () => {
    const topics = Float64Array.of(1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 5, 5, 5, 5);
    const completion = new Completion({ k: 2, vocabSize: 8, topics, smoothing: 0 }, 1);
    const { logLikelihood, tokens } = completion.score(
      Uint32Array.of(4, 6, 7),
      Float64Array.of(900, 800, 300),
    );
    expect(tokens / 1000).toBeCloseTo(1, 1);
    expect(Math.exp(-logLikelihood / tokens)).toBeCloseTo(4, 1);
  });

  test('it is alike for good models of any optimizer, and worse with too few topics', async () => {
    const [training, heldOut] = [planted.slice(0, 180), planted.slice(180)].map((some) =>
      frameOf(spark, some),
    );
    const score = async (params) =>
      (await new LDA({ k: 4, seed: 1, ...params }).fit(training)).perplexity(heldOut);
    const fast = await score({ optimizer: 'fast' });
    const em = await score({ optimizer: 'em', docConcentration: 1.1, maxIter: 60 });
    expect(Math.abs(em / fast - 1)).toBeLessThan(0.03);
    expect(await score({ optimizer: 'fast', k: 2 })).toBeGreaterThan(1.2 * fast);
  });

  test('the bits do not depend on the partitions, and empty documents are passed over', async () => {
    const features = mixed.select('features');
    const empty = spark.createDataFrame([[Vectors.sparse(60, [], [])]], ['features']);
    expect(await model.perplexity(empty.union(features).repartition(3))).toBe(
      await model.perplexity(features),
    );
    await expect(model.perplexity(empty)).rejects.toThrow(/no known term/);
  });
});

describe('evaluators', () => {
  test('they judge the model behind a frame, bare or at the end of a pipeline', async () => {
    const cv = new CoherenceEvaluator({ metricName: 'cv', tokensCol: 'words' });
    expect(await cv.evaluate(mixed)).toBe(
      (await model.coherence(mixed, { measure: 'cv', tokensCol: 'words' })).mean,
    );
    const counts = mixed.select('features');
    expect(await new PerplexityEvaluator().evaluateModel(model, counts)).toBe(await model.perplexity(counts));
    expect(await new TopicDiversityEvaluator({ topN: 15 }).evaluate(mixed.where('text > "w"'))).toBe(1);
    await expect(cv.evaluate(texts)).rejects.toThrow(/no column of a topic model/);
  });

  test('cross-validation finds the planted k, warns of no candidate, and is saved with its grid', async () => {
    const lda = new LDA({ seed: 1 });
    const grid = new ParamGridBuilder().baseOn([lda.optimizer, 'fast']).addGrid(lda.k, [2, 4, 16]).build();
    const options = { estimator: pipelineFor(lda), estimatorParamMaps: grid, numFolds: 2 };
    const validator = new CrossValidator({ ...options, evaluator: new PerplexityEvaluator() });
    const stderr = vi.spyOn(console, 'error');
    const tuned = await validator.fit(texts);
    expect(stderr).not.toHaveBeenCalled();
    stderr.mockRestore();
    expect(tuned.bestModel.stages[2].topicsMatrix()).toEqual(model.topicsMatrix());
    expect((await validator.fit(texts, { parallelism: 3 })).avgMetrics).toEqual(tuned.avgMetrics);

    await tuned.save(join(folder, 'tuned'));
    const loaded = await CrossValidatorModel.load(join(folder, 'tuned'));
    expect([...loaded.getEstimatorParamMaps()[1].values()]).toEqual(['fast', 4]);
    expect(await loaded.getEvaluator().evaluate(loaded.transform(texts))).toBe(await model.perplexity(mixed));
  });
});

describe('chooseK', () => {
  test.each([2, 5, 11])('it finds the %d topics that were planted', async (k) => {
    const documents = frameOf(spark, plantedDocuments({ k, words: 8, documents: 40 * k, tokens: 40 }));
    expect((await chooseK(new LDA({ optimizer: 'fast' }), documents)).k).toBe(k);
  });

  test.each([0, 1, 2])('chance does not add topics to a small corpus, with the seed %d', async (seed) => {
    const documents = frameOf(spark, plantedDocuments({ k: 3, words: 6, documents: 60, tokens: 15 }));
    expect((await chooseK(new LDA({ optimizer: 'fast', seed }), documents, { seed, maxK: 8 })).k).toBe(3);
  });

  test('text is read once and packed once for all candidates, and the best model has every document', async () => {
    const seen = { rows: 0 };
    const watch = F.udf((text) => (seen.rows++, text), 'string');
    const watched = texts.withColumn('text', watch(F.col('text')));
    const packings = vi.spyOn(spark.engine, 'resident');
    const pipeline = pipelineFor(new LDA({ optimizer: 'fast', seed: 1 }));
    const { bestModel, scores } = await chooseK(pipeline, watched, { k: [8, 2, 4, 3] });
    expect([seen.rows, packings.mock.calls.length]).toEqual([240, 2]);
    packings.mockRestore();
    expect(scores.map(({ k }) => k)).toEqual([2, 3, 4, 8]);
    expect(bestModel.stages[2].topicsMatrix()).toEqual(model.topicsMatrix());
    expect(bestModel.stages[2].summary.kScores).toEqual(scores);
    expect(bestModel.stages[2].vocabulary).toEqual(model.vocabulary);
  });

  test.each([
    ['online', new LDA({ maxIter: 2 })],
    ['em', new LDA({ optimizer: 'em', maxIter: 2 })],
    ['LSA', new LSA()],
    ['NMF', new NMF({ maxIter: 2 })],
  ])('%s reads the text once, in a pipeline and alone', async (_, estimator) => {
    const seen = { rows: 0 };
    const watched = texts.withColumn('text', F.udf((text) => (seen.rows++, text), 'string')(F.col('text')));
    const { bestModel } = await chooseK(pipelineFor(estimator), watched, { k: [2, 3] });
    expect(seen.rows).toBe(240);
    const [tokenizer, counter] = bestModel.stages;
    await chooseK(estimator, counter.transform(tokenizer.transform(watched)), { k: [2, 3] });
    expect(seen.rows).toBe(480);
  });

  test('an evaluator can decide, and bad choices are refused', async () => {
    const pipeline = pipelineFor(new LDA({ optimizer: 'fast' }));
    const evaluator = new TopicDiversityEvaluator({ topN: 30 });
    expect((await chooseK(pipeline, texts, { k: [2, 4], evaluator })).k).toBe(2);
    await expect(chooseK(pipeline, texts, { k: [1, 4] })).rejects.toThrow(/at least 2 topics/);
    await expect(chooseK(pipeline, texts.limit(1))).rejects.toThrow(/none can be held out/);
    await expect(chooseK(new CountVectorizer(), texts)).rejects.toThrow(/a topic estimator/);
  });
});
