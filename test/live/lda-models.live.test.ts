import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LDA, LDAModel, mllib } from 'hibana/lda';
import {
  CrossValidator,
  Evaluator,
  ParamGridBuilder,
  Pipeline,
  registerStage,
  TrainValidationSplit,
} from 'hibana/ml';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { corpusPath } from '../../bench/harness/corpora.js';
import { largestGap } from '../../packages/lda/src/fixtures/corpora.js';
import { expectMlAnswers, expectMllibAnswers } from '../../packages/lda/src/fixtures/expect-answers.js';
import { documentFrame, documents, EXCHANGE, saveHibanaModels } from '../lda/hibana-models.js';
import { askPeer } from '../peers/peer.js';

const folder = mkdtempSync(join(tmpdir(), 'hibana-lda-models-'));
afterAll(() => rmSync(folder, { recursive: true }));
const frame = documentFrame();
const sc = frame.sparkSession.sparkContext;
const older = (name) => corpusPath(join('spark-models', name));
const PEERS = ['spark3', 'spark4'];
const models = {};
const answers = {};
let pipeline;

/** Stands in for one of Spark's evaluators, so that Spark can load the tuners that hold it. */
class TopicCount extends Evaluator {
  protected async _evaluate(df) {
    return (await df.first()).topicDistribution.size;
  }
}
registerStage(TopicCount, 'org.apache.spark.ml.evaluation.ClusteringEvaluator');

async function saveTuners() {
  const lda = new LDA({ maxIter: 2 });
  const grid = new ParamGridBuilder().baseOn(
    [lda.optimizer, 'fast'],
    [lda.topicConcentration, 1],
    [lda.tol, 0.1],
  );
  const search = {
    estimator: new Pipeline({ stages: [lda] }),
    estimatorParamMaps: grid.addGrid(lda.k, [2, 3]).build(),
    evaluator: new TopicCount(),
    collectSubModels: true,
    seed: 3,
  };
  const validator = new CrossValidator({ ...search, numFolds: 2 });
  const tuners = {
    CrossValidator: validator,
    CrossValidatorModel: await validator.fit(frame),
    TrainValidationSplitModel: await new TrainValidationSplit({ ...search, trainRatio: 0.5 }).fit(frame),
  };
  const saved = {};
  for (const [name, tuner] of Object.entries(tuners)) {
    await tuner.save(join(folder, name));
    saved[name] = [`tuning.${name}`, join(folder, name)];
  }
  return saved;
}

beforeAll(async () => {
  const lda = new LDA({
    k: 3,
    seed: 9,
    docConcentration: [1, 2, 0.5],
    topicConcentration: 1,
    learningOffset: 2,
  });
  pipeline = await new Pipeline({ stages: [lda] }).fit(frame);
  await pipeline.save(join(folder, 'pipeline'));
  await lda.copy({ optimizer: 'fast' }).save(join(folder, 'estimator'));
  const tuners = await saveTuners();
  const ours = await saveHibanaModels(folder);

  const ask = async (peer) => {
    const saveTo = join(folder, peer);
    models[peer] = {
      ...ours,
      'mllib-distributed': ['mllib.DistributedLDAModel', join(folder, 'em', 'oldModel')],
      'their online': ['LocalLDAModel', join(saveTo, 'online')],
      'their em': ['DistributedLDAModel', join(saveTo, 'em')],
      'their mllib-local': ['mllib.LocalLDAModel', join(saveTo, 'mllib-local')],
      ...(peer === 'spark3'
        ? {
            'Spark 1 local': ['mllib.LocalLDAModel', older('mllib-local-lda-spark1')],
            'Spark 1 distributed': ['mllib.DistributedLDAModel', older('mllib-distributed-lda-spark1')],
          }
        : { 'Spark 2 distributed': ['mllib.DistributedLDAModel', older('mllib-distributed-lda-spark2')] }),
    };
    const others = {
      ...tuners,
      pipeline: ['PipelineModel', join(folder, 'pipeline')],
      estimator: ['LDA', join(folder, 'estimator')],
    };
    answers[peer] = await askPeer(peer, EXCHANGE, {
      documents,
      saveTo,
      models: { ...models[peer], ...others },
    });
  };
  await Promise.all(PEERS.map(ask));
}, 600_000);

describe.each(PEERS)('%s', (peer) => {
  test("finds in Hibana's models and in Spark's what Hibana finds", async () => {
    for (const [name, [kind, path]] of Object.entries(models[peer])) {
      if (kind.startsWith('mllib.'))
        await expectMllibAnswers(await mllib.LDAModel.load(sc, path), answers[peer][name]);
      else await expectMlAnswers(await LDAModel.load(path), frame, answers[peer][name]);
    }
  });

  test("runs Hibana's pipeline", async () => {
    const shares = (await pipeline.transform(frame).collect()).map((row) => row.topicDistribution);
    expect(largestGap(shares, answers[peer].pipeline)).toBeLessThan(1e-8);
  });

  test("loads Hibana's tuners, and is told only the params that it knows", () => {
    const grid = [2, 3].map((k) => ({ optimizer: 'online', topicConcentration: 1, k }));
    const fitted = { grid, metrics: [2, 3], subModels: 2, k: 3 };
    expect(answers[peer].CrossValidator).toEqual({ grid, seed: 3 });
    expect(answers[peer].CrossValidatorModel).toEqual(fitted);
    expect(answers[peer].TrainValidationSplitModel).toEqual(fitted);
  });

  test('trades unfitted estimators', async () => {
    expect(answers[peer].estimator).toMatchObject({
      k: 3,
      seed: 9,
      docConcentration: [1, 2, 0.5],
      optimizer: 'online',
    });
    const lda = await LDA.load(join(folder, peer, 'estimator'));
    expect([lda.getK(), lda.getSeed(), lda.getSubsamplingRate(), lda.getLearningOffset()]).toEqual([
      3, 5, 0.8, 1,
    ]);
  });
});
