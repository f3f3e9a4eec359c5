import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SparkSession, Vectors } from '@hibana/dataframe';
import { DistributedLDAModel, LDA, mllib } from '@hibana/lda';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/folders/temporary-folder.js';
import { frameOf, largestGap, plantedDocuments } from './fixtures/corpora.js';

const folder = temporaryFolder('rounds');
const spark = SparkSession.builder().master('local[2]').getOrCreate();
afterAll(() => spark.stop());

/** The names of the steps of the rounds that the latest `byRounds` ran. */
let steps = [];

/** Hides from the trainers that the partitions are on this machine, as a cluster does. */
async function byRounds(work) {
  const { engine } = spark;
  const resident = engine.resident.bind(engine);
  steps = [];
  const spy = vi.spyOn(engine, 'resident').mockImplementation(async (...args) => {
    const data = await resident(...args);
    const round = (given) => (steps.push(given.export), data.round(given));
    return { ...data, local: undefined, roundSeconds: 0.3, round };
  });
  return work().finally(() => spy.mockRestore());
}

const shape = { k: 5, words: 30, documents: 900, tokens: 60 };
const planted = plantedDocuments(shape);
const empty = new Array(150).fill(0);
// The middle partition has no words.
const frame = frameOf(spark, [
  ...planted.slice(0, 450),
  ...planted.slice(0, 450).fill(empty),
  ...planted.slice(450),
])
  .repartition(3)
  .cache();
const bitsOf = (model) => [model.topicsMatrix().values, model.estimatedDocConcentration().values];
const perplexityOf = async (model) => Math.exp(await model.logPerplexity(frame));

test.each(['online', 'em'])('%s by rounds does the arithmetic that it does locally', async (optimizer) => {
  const lda = new LDA({ k: 5, optimizer, seed: 3, maxIter: 10, subsamplingRate: 0.3 });
  const [local, remote] = [await lda.fit(frame), await byRounds(() => lda.fit(frame))];
  expect(steps.filter((step) => step === 'pass').length).toBeGreaterThanOrEqual(10);
  expect(largestGap(bitsOf(remote), bitsOf(local))).toBeLessThan(1e-6);

  const more = frameOf(spark, planted.slice(0, 200)).repartition(2);
  const updated = await byRounds(() => local.update(more));
  expect(largestGap(bitsOf(updated), bitsOf(await local.update(more)))).toBeLessThan(1e-6);
});

test.each(['online', 'em', 'fast'])(
  '%s on one partition gives the local bits, many iterations a round',
  async (optimizer) => {
    const whole = frameOf(spark, planted.slice(0, 300));
    const seen = [];
    const lda = new LDA({
      k: 5,
      optimizer,
      maxIter: 12,
      onProgress: ({ iteration }) => seen.push(iteration),
    });
    const remote = await byRounds(() => lda.fit(whole));
    expect([seen.length, steps.filter((step) => step === 'trainAlone').length]).toEqual([12, 1]);
    expect(bitsOf(remote)).toEqual(bitsOf(await lda.fit(whole)));
    expect(bitsOf(await byRounds(() => remote.update(whole)))).toEqual(bitsOf(await remote.update(whole)));
  },
);

test('fast reaches the local perplexity in a few rounds, and goes on with new documents', async () => {
  const lda = new LDA({ k: 5, optimizer: 'fast', seed: 1 });
  const [local, remote] = [await lda.fit(frame), await byRounds(() => lda.fit(frame))];
  expect(steps.length).toBeLessThanOrEqual(7);
  expect((await perplexityOf(remote)) / (await perplexityOf(local))).toBeCloseTo(1, 1.6);

  const old = await lda.fit(frameOf(spark, planted.slice(0, 100)));
  const updated = await byRounds(() => old.update(frame));
  expect((await perplexityOf(updated)) / (await perplexityOf(await old.update(frame)))).toBeCloseTo(1, 1.6);
  const tokens = updated.topicsMatrix().values.reduce((total, weight) => total + weight);
  expect(tokens / (1000 * shape.tokens)).toBeCloseTo(1, 2);
});

test("em's model knows its documents, and fetches them only to list or save them", async () => {
  const lda = new LDA({ k: 4, optimizer: 'em', maxIter: 3 });
  const [local, remote] = [await lda.fit(frame), await byRounds(() => lda.fit(frame))];
  const figures = (model) => [model.trainingLogLikelihood(), model.logPrior()];
  expect(largestGap(figures(remote), figures(local))).toBeLessThan(1e-5);
  expect(steps).not.toContain('terms');
  await remote.save(join(folder, 'model'));
  expect(
    largestGap(figures(await DistributedLDAModel.load(join(folder, 'model'))), figures(local)),
  ).toBeLessThan(1e-5);

  const documents = spark.sparkContext.parallelize(
    planted.slice(0, 30).map((counts, row) => [7 * row, Vectors.dense(counts)]),
    3,
  );
  const train = () => new mllib.LDA().setK(3).setMaxIterations(3).setSeed(1).run(documents);
  const [here, there] = [await train(), await byRounds(train)];
  expect(largestGap(there.topDocumentsPerTopic(4), here.topDocumentsPerTopic(4))).toBeLessThan(1e-9);
  expect(steps).not.toContain('terms');
  expect(await there.topicAssignments().collect()).toEqual(await here.topicAssignments().collect());
});

describe('with checkpoints', () => {
  test.each([
    ['online', 3, [5, 6, 7, 8]],
    ['em', 3, [5, 6, 7, 8]],
    ['fast', 3, [6, 7, 8]],
    ['fast', 1, [5, 6, 7, 8]],
  ])(
    '%s on %i partitions stops on a signal, and resumes with the same bits',
    (optimizer, partitions, resumed) =>
      byRounds(async () => {
        const documents = partitions === 1 ? frameOf(spark, planted.slice(0, 300)) : frame;
        const checkpoints = join(folder, optimizer);
        spark.sparkContext.setCheckpointDir(checkpoints);
        const seen = [];
        const onProgress = ({ iteration }) => seen.push(iteration);
        const lda = new LDA({
          k: 5,
          optimizer,
          maxIter: 8,
          checkpointInterval: 4,
          keepLastCheckpoint: false,
        });
        const expected = bitsOf(await lda.fit(documents));

        const stop = new AbortController();
        const stopping = {
          signal: stop.signal,
          onProgress: ({ iteration }) => iteration === 6 && stop.abort(new Error('enough')),
        };
        await expect(lda.fit(documents, stopping)).rejects.toThrow('enough');
        expect([bitsOf(await lda.fit(documents, { onProgress })), seen]).toEqual([expected, resumed]);
        expect(readdirSync(checkpoints)).toEqual([]);
      }),
  );
});
