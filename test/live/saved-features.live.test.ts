import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CountVectorizerModel, Pipeline, PipelineModel } from 'hibana/ml';
import { afterAll, expect, test } from 'vitest';
import { corpusPath } from '../../bench/harness/corpora.js';
import { classified, saveClassifiers } from '../saved-pipeline/classifiers.js';
import { describeModel, everyStage, exchange, posts } from '../saved-pipeline/every-stage.js';

const root = await mkdtemp(join(tmpdir(), 'hibana-saved-'));
afterAll(() => rm(root, { recursive: true }));

const pipeline = everyStage();
const model = await pipeline.fit(posts());
await pipeline.save(join(root, 'pipeline'));
await model.save(join(root, 'model'));
const asClassified = (await saveClassifiers(root)).map((value) => expect.closeTo(value, 7));

const paramsOf = (unfitted) => unfitted.getStages().map((stage) => [...stage.extractParamMap()]);

test.concurrent.each(['spark3', 'spark4'])(
  'every feature stage and classifier moves to %s and back',
  async (peer) => {
    const { loaded, fitted, classified: bySpark } = await exchange(peer, root, join(root, peer));
    expect(bySpark).toEqual(asClassified);
    expect(await classified(await PipelineModel.load(join(root, peer, 'classifiers')))).toEqual(asClassified);
    expect(loaded).toEqual(await describeModel(model));
    expect(await describeModel(await PipelineModel.load(join(root, peer, 'model')))).toEqual(fitted);
    expect(fitted.vocabulary.toSorted()).toEqual(loaded.vocabulary.toSorted());
    expect(paramsOf(await Pipeline.load(join(root, peer, 'pipeline')))).toEqual(paramsOf(pipeline));
  },
);

test('a CountVectorizerModel of Spark 2.4 loads', async () => {
  const folder = corpusPath('spark-models/count-vectorizer-spark2.4');
  const old = await CountVectorizerModel.load(folder);
  const { uid, paramMap } = JSON.parse(await readFile(join(folder, 'metadata', 'part-00000'), 'utf8'));
  expect([old.uid, old.getInputCol(), old.vocabulary.length]).toEqual([
    uid,
    paramMap.inputCol,
    paramMap.vocabSize,
  ]);
  expect(old.vocabulary.slice(0, 4)).toEqual(['to', 'of', 's', 'the']);
});
