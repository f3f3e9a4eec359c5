import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SparkSession, Vectors } from 'hibana';
import { DistributedLDAModel, LDA } from 'hibana/lda';
import { CountVectorizer, RegexTokenizer, StopWordsRemover } from 'hibana/ml';
import { afterAll, beforeAll, expect, inject, test, vi } from 'vitest';
import { corpusPath } from '../../../bench/harness/corpora.js';
import { executorsOf } from './processes.js';

const cluster = inject('cluster');
const local = SparkSession.builder().master('local[2]').create();
// A corpus this small would otherwise be one partition, and no sums would be added.
const spark = SparkSession.builder()
  .remote(cluster.remote)
  .config('spark.hibana.connect.trainingPartitions', 2)
  .create();
const folder = mkdtempSync(join(tmpdir(), 'hibana-cluster-training-'));
afterAll(async () => {
  await Promise.all([local.stop(), spark.stop()]);
  rmSync(folder, { recursive: true });
});

let here, there, heldOut;
beforeAll(async () => {
  const posts = await local.read.json(corpusPath('20news-train.jsonl.gz'));
  const words = new RegexTokenizer({
    inputCol: 'text',
    outputCol: 'words',
    pattern: '[^a-z]+',
    minTokenLength: 3,
  });
  const terms = new StopWordsRemover({ inputCol: 'words', outputCol: 'terms' }).transform(
    words.transform(posts),
  );
  const counter = await new CountVectorizer({
    inputCol: 'terms',
    outputCol: 'features',
    vocabSize: 3000,
  }).fit(terms);
  const rows = await counter.transform(terms).select('features').collect();
  const training = rows.filter((_, row) => row % 2 === 0);
  [here, there] = [local, spark].map((session) => session.createDataFrame(training).cache());
  heldOut = local.createDataFrame(rows.filter((_, row) => row % 10 === 1)).cache();
});

const perplexityOf = (model) => model.perplexity(heldOut);
const bitsOf = (model) => [model.topicsMatrix().values, model.estimatedDocConcentration().values];
const ldaOf = (optimizer, params = {}) =>
  new LDA({ k: 10, optimizer, seed: 1, ...(optimizer === 'fast' ? {} : { maxIter: 10 }), ...params });
const undisturbed = {};

test.each(['online', 'em', 'fast'])("%s has the local engine's perplexity, within 3%", async (optimizer) => {
  undisturbed[optimizer] = await ldaOf(optimizer).fit(there);
  const ratio =
    (await perplexityOf(undisturbed[optimizer])) / (await perplexityOf(await ldaOf(optimizer).fit(here)));
  expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
});

test("inference gives the local engine's numbers, and em's model saves its documents", async () => {
  const model = undisturbed.em;
  expect(await model.logLikelihood(there.limit(300).repartition(1))).toBeCloseTo(
    await model.logLikelihood(here.limit(300)),
    3,
  );
  expect(await model.transform(there).limit(3).collect()).toEqual(
    await model.transform(here).limit(3).collect(),
  );
  await model.save(join(folder, 'em'));
  const loaded = await DistributedLDAModel.load(join(folder, 'em'));
  expect(loaded.trainingLogLikelihood() / model.trainingLogLikelihood()).toBeCloseTo(1, 9);
});

// These look into the cluster and kill its executors, so they need the one that this run has started.
const withOwnCluster = test.runIf(cluster.pid !== undefined);

withOwnCluster('a signal stops training, which then leaves no partition on the executors', async () => {
  const residents = () =>
    readdirSync(join(cluster.folder, 'home', 'work'), { recursive: true }).filter((name) =>
      /resident-[\w-]+$/.test(name),
    );
  const before = new Set(residents());
  const mine = () => residents().filter((name) => !before.has(name));
  const stop = new AbortController();
  let kept;
  const onProgress = ({ iteration }) => {
    kept = mine();
    if (iteration === 1) setTimeout(() => stop.abort(new Error('enough')), 50);
  };
  await expect(
    ldaOf('online', { maxIter: 1000, signal: stop.signal, onProgress }).fit(there),
  ).rejects.toThrow('enough');
  expect(kept.length).toBeGreaterThan(0);
  await vi.waitFor(() => expect(mine()).toEqual([]), { timeout: 60_000, interval: 500 });
});

test('a vector that LDA cannot take is refused with its row', async () => {
  const rows = [[Vectors.dense([1, 2])], [Vectors.dense([3, 0])], [Vectors.dense([1, -1])]];
  await expect(ldaOf('online').fit(spark.createDataFrame(rows, ['features']))).rejects.toMatchObject({
    name: 'IllegalArgumentException',
    code: 'INVALID_FEATURE_VECTOR',
    message: expect.stringContaining('Row 2 of `features` has the weight -1'),
  });
});

// `em` loses its documents' topic counts with the executor; the others lose their share of the documents.
withOwnCluster.each([
  ['em', 4],
  ['online', 4],
  ['fast', 5],
])('an executor that is killed while %s trains changes nothing', async (optimizer, killAfter) => {
  let killed;
  const onProgress = ({ iteration }) => {
    if (iteration !== killAfter) return;
    // During the next round.
    setTimeout(() => process.kill((killed = executorsOf(cluster.pid)[0]), 'SIGKILL'), 50);
  };
  const model = await ldaOf(optimizer, { onProgress }).fit(there);
  expect(killed).toBeDefined();
  expect(executorsOf(cluster.pid)).not.toContain(killed);
  expect(bitsOf(model)).toEqual(bitsOf(undisturbed[optimizer]));
});
