import { spawnSync } from 'node:child_process';
import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SparkSession, Vectors } from '@hibana/dataframe';
import { LDA } from '@hibana/lda';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/folders/temporary-folder.js';
import { frameOf, plantedDocuments } from './fixtures/corpora.js';
import { ProgressBar } from './train/progress.js';

const folder = temporaryFolder('training');
afterAll(() => SparkSession.getActiveSession()?.stop());

async function newSession(cores, memory = '1g') {
  await SparkSession.getActiveSession()?.stop();
  const builder = SparkSession.builder().master(`local[${cores}]`).config('spark.local.dir', folder);
  return builder.config('spark.driver.memory', memory).getOrCreate();
}
const session = () => SparkSession.builder().master('local[1]').getOrCreate();

const OPTIMIZERS = ['online', 'em', 'fast'];
const TO_CONVERGE = {
  online: { maxIter: 100, learningOffset: 2, subsamplingRate: 0.1 },
  em: { maxIter: 100, docConcentration: 1.1 },
  fast: {},
};
const shape = { k: 5, words: 30, documents: 600, tokens: 60 };
const planted = plantedDocuments(shape);
const short = plantedDocuments({ ...shape, documents: 2000, tokens: 4 });
const bitsOf = (model) => [model.topicsMatrix().values, model.estimatedDocConcentration().values];
const topicsOf = (model) => {
  const { values, numRows, numCols } = model.topicsMatrix();
  return Array.from({ length: numCols }, (_, topic) =>
    values.subarray(topic * numRows, (topic + 1) * numRows),
  );
};
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** For each planted topic, the largest share that its words have of some learned topic. */
function recovered(model, { k, words } = shape) {
  const shareIn = (weights, topic) =>
    sum(weights.subarray(topic * words, (topic + 1) * words)) / sum(weights);
  return Array.from({ length: k }, (_, topic) =>
    Math.max(...topicsOf(model).map((weights) => shareIn(weights, topic))),
  );
}

test('the bits depend on the seed, and not on workers, partitions or streaming', async () => {
  const documents = [...planted, ...short, new Array(150).fill(0), ...planted];
  const fitAll = async (frame, seed = 1) => {
    const results = [];
    for (const optimizer of OPTIMIZERS) {
      const model = await new LDA({ k: 7, optimizer, seed, maxIter: 12 }).fit(frame);
      results.push([
        bitsOf(model),
        await model.logLikelihood(frame.limit(50)),
        model.trainingLogLikelihood?.(),
      ]);
    }
    return results;
  };
  const expected = await fitAll(frameOf(await newSession(1), documents));
  const three = await newSession(3);
  await three
    .range(6)
    .rdd.repartition(6)
    .map((row) => row.id)
    .count(); // so that the workers are ready
  expect(await fitAll(frameOf(three, documents).repartition(7))).toEqual(expected);

  const frame = frameOf(await newSession(2, '64k'), documents);
  const spilled = () => readdirSync(folder, { recursive: true }).filter((name) => name.includes('resident-'));
  let files;
  await new LDA({ optimizer: 'fast', maxIter: 1, onProgress: () => (files = spilled()) }).fit(frame);
  expect([files.length, spilled().length]).toEqual([2, 0]); // the documents, and their topic counts
  expect(await fitAll(frame)).toEqual(expected);
  const others = await fitAll(frame, 2);
  others.forEach((other, index) => expect(other[0]).not.toEqual(expected[index][0]));
  await newSession(1);
});

describe.each(OPTIMIZERS)('%s', (optimizer) => {
  const lda = (params = {}) =>
    new LDA({ k: shape.k, optimizer, seed: 1, ...TO_CONVERGE[optimizer], ...params });

  test('recovers planted topics', async () => {
    const models = await lda().fit(
      frameOf(session(), planted),
      [1, 2, 3, 4].map((seed) => ({ seed })),
    );
    const recovering = models.filter((model) => Math.min(...recovered(model)) > 0.9);
    // From some starts, Spark's algorithms end with two planted topics in one.
    expect(recovering.length).toBeGreaterThanOrEqual(optimizer === 'fast' ? 4 : 1);
  });

  test('goes on with new documents, and keeps what it knew', async () => {
    const usesLastTopic = (counts) => sum(counts.slice(-shape.words)) > 0;
    const old = await lda().fit(
      frameOf(
        session(),
        planted.filter((counts) => !usesLastTopic(counts)),
      ),
    );
    const before = bitsOf(old);
    const newer = await old.update(frameOf(session(), planted.filter(usesLastTopic)));
    const tokens = (model, from, to?) =>
      sum(topicsOf(model).map((weights) => sum(weights.subarray(from, to))));
    expect(tokens(old, -shape.words)).toBeLessThan(100);
    expect(
      tokens(newer, -shape.words) / sum(planted.map((counts) => sum(counts.slice(-shape.words)))),
    ).toBeCloseTo(1, 0.5);
    expect(tokens(newer, 0) / (shape.documents * shape.tokens)).toBeCloseTo(1, 1);
    expect(bitsOf(old)).toEqual(before);
    await expect(old.update(frameOf(session(), [[1, 2]]))).rejects.toThrow(/size 2, but .* size 150/);
  });

  test('reports progress, stops on a signal, and resumes with the same bits', async () => {
    const spark = await newSession(1);
    const frame = frameOf(spark, [...planted, ...short.slice(0, 50)]);
    const seen = [];
    const watched = lda({
      maxIter: 9,
      checkpointInterval: 3,
      onProgress: ({ iteration }) => seen.push(iteration),
    });
    const expected = bitsOf(await watched.fit(frame));
    expect(seen.splice(0)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);

    const checkpoints = join(folder, optimizer);
    spark.sparkContext.setCheckpointDir(checkpoints);
    const stopAt = async (last) => {
      const stop = new AbortController();
      const onProgress = ({ iteration }) => iteration === last && stop.abort(new Error('enough'));
      await expect(watched.fit(frame, { signal: stop.signal, onProgress })).rejects.toThrow('enough');
    };
    await stopAt(7);
    await watched.fit(frame.limit(600), { keepLastCheckpoint: false });
    expect(seen.splice(0)).toHaveLength(9); // other documents do not resume
    const resumed = await watched.fit(frame);
    expect([bitsOf(resumed), seen.splice(0)]).toEqual([expected, [7, 8, 9]]);
    resumed.deleteCheckpointFiles?.();
    expect(readdirSync(checkpoints)).toEqual([]);

    await stopAt(4);
    truncateSync(join(checkpoints, readdirSync(checkpoints)[0]), 100);
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    expect([bitsOf(await watched.fit(frame)), seen.length]).toEqual([expected, 9]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('is damaged'));
    warn.mockRestore();
    await newSession(1);
  });

  test('has no NaN at k = 1,000 with empty, one-word and million-word documents, and unused words', async () => {
    const vocabSize = 40;
    const rows = [
      [],
      [1],
      [0, 0, 1e-3],
      [0, 0, 0, 1e6],
      ...planted.slice(0, 12).map((counts) => counts.slice(0, 30)),
    ];
    const frame = frameOf(
      session(),
      rows.map((counts) => Array.from({ length: vocabSize }, (_, word) => counts[word] ?? 0)),
    );
    const model = await new LDA({ k: 1000, optimizer, maxIter: 5, subsamplingRate: 0.5 }).fit(frame);
    const unseen = session().createDataFrame([[Vectors.sparse(vocabSize, [0, 39], [1, 2])]], ['features']);
    const shares = (await model.transform(frame.limit(4).union(unseen)).collect()).map((row) =>
      sum(row.topicDistribution.values),
    );
    expect(shares).toEqual([0, 1, 1, 1, 1].map((total) => expect.closeTo(total, 9)));
    const numbers = [...bitsOf(model).flatMap((values) => [...values]), await model.logPerplexity(unseen)];
    expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
    expect(new Set(topicsOf(model).map(String)).size).toBe(1000);
  });
});

test('a run that is killed resumes in another process', async () => {
  const rows = join(folder, 'rows.json');
  writeFileSync(rows, JSON.stringify(planted));
  const script = fileURLToPath(new URL('./fixtures/killed-run.js', import.meta.url));
  expect(spawnSync(process.execPath, [script, rows, join(folder, 'killed')]).status).not.toBe(0);

  const spark = await newSession(1);
  const lda = new LDA({ k: 5, optimizer: 'fast', checkpointInterval: 2 });
  const expected = bitsOf(await lda.fit(frameOf(spark, planted)));
  spark.sparkContext.setCheckpointDir(join(folder, 'killed'));
  const seen = [];
  const resumed = await lda.fit(frameOf(spark, planted), {
    onProgress: ({ iteration }) => seen.push(iteration),
  });
  expect([bitsOf(resumed), seen[0]]).toEqual([expected, 3]);
  await newSession(1);
});

test("EM's objective never falls", async () => {
  const frame = frameOf(session(), planted.slice(0, 100));
  const objectives = [];
  for (let maxIter = 0; maxIter < 30; maxIter++) {
    const model = await new LDA({ k: 4, optimizer: 'em', maxIter, docConcentration: 1.5 }).fit(frame);
    objectives.push(model.trainingLogLikelihood() + model.logPrior());
  }
  expect(objectives).toEqual(objectives.toSorted((a, b) => a - b));
  expect(objectives.at(-1) - objectives[0]).toBeGreaterThan(1000);
});

test('fast stops when it has converged, unless it is given maxIter and no tol', async () => {
  const passes = async (params) => {
    const seen = [];
    await new LDA({ k: 5, optimizer: 'fast', onProgress: (progress) => seen.push(progress), ...params }).fit(
      frameOf(session(), planted),
    );
    expect(seen.at(-1).logLikelihood).toBeGreaterThan(seen[0].logLikelihood);
    return seen.length;
  };
  expect(await passes({})).toBeLessThan(60);
  expect(await passes({ maxIter: 70 })).toBe(70);
  expect(await passes({ maxIter: 70, tol: 0.01 })).toBeLessThan(20);
});

test('fast leaves optima in which two planted topics share one of its own', async () => {
  const many = { k: 12, words: 10, documents: 600, tokens: 60 };
  const frame = frameOf(session(), plantedDocuments(many));
  for (const model of await new LDA({ k: 12, optimizer: 'fast' }).fit(
    frame,
    [1, 2, 3, 4, 5].map((seed) => ({ seed })),
  )) {
    expect(Math.min(...recovered(model, many))).toBeGreaterThan(0.9);
  }
});

test('fast recovers planted topics from documents of four words', async () => {
  const model = await new LDA({ k: shape.k, optimizer: 'fast' }).fit(frameOf(session(), short));
  expect(Math.min(...recovered(model))).toBeGreaterThan(0.85);
});

test("fast's topics stay apart when there are far more than the corpus needs", async () => {
  const model = await new LDA({ k: 1000, optimizer: 'fast', maxIter: 8 }).fit(
    frameOf(session(), planted.slice(0, 300)),
  );
  const tops = (await model.describeTopics(5).collect()).map((row) => String(row.termIndices));
  expect(new Set(tops).size).toBeGreaterThan(950);
});

test('a model that the memory budget cannot hold is refused with its size', async () => {
  const frame = (await newSession(1, '600m')).createDataFrame(
    [[Vectors.sparse(50_000, [7], [1])]],
    ['features'],
  );
  await expect(new LDA({ k: 1000 }).fit(frame)).rejects.toThrow(
    /k = 1000 and 50000 terms would need 1.1 GiB.*spark.driver.memory/,
  );
});

test('the bar is drawn only for a run that takes a while, and is then wiped', () => {
  const written = [];
  const bar = new ProgressBar({ write: (text) => written.push(text) });
  bar.update({ optimizer: 'em', iteration: 1, maxIter: 10, seconds: 0.01 });
  bar.clear();
  expect(written).toEqual([]);
  bar.update({ optimizer: 'em', iteration: 5, maxIter: 10, seconds: 2 });
  bar.clear();
  expect(written).toEqual([`\r\x1b[KLDA em [${'='.repeat(15).padEnd(30)}] 5/10, 2.0 s`, '\r\x1b[K']);
});
