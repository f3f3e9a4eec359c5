import fc from 'fast-check';
import { SparkSession } from 'hibana';
import * as lda from 'hibana/lda';
import * as ml from 'hibana/ml';
import * as nlp from 'hibana/nlp';
import { assertStageLaws } from 'hibana/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { annotatorCases, featureCases, modelCases } from './stage-cases.js';

// For a longer search: HIBANA_LAW_RUNS=200 npx vitest run test/testing/stage-laws --testTimeout 0
const runs = Number(process.env.HIBANA_LAW_RUNS ?? 8);

const spark = SparkSession.builder().master('local[2]').getOrCreate();
spark.sparkContext.setLogLevel('ERROR');
afterAll(() => spark.stop());

const groups = [
  ['ml', featureCases(spark), runs],
  ['nlp', await annotatorCases(spark), runs],
  ['models', modelCases(spark), Math.ceil(runs / 4)],
];

describe.each(groups)('the laws hold in %s', (_, cases, numRuns) => {
  test.each(cases)('for %s', async (name, stage, frames) => {
    const options = { seed: name.length, numRuns, checkRowOrder: true, rtol: 0, atol: 0 };
    await assertStageLaws(stage, fc.noBias(frames), options);
  });
});

test('every exported stage has a case, or is the model of one', async () => {
  const covered = new Set();
  for (const [, stage, frames] of groups.flatMap(([, cases]) => cases)) {
    covered.add(stage.constructor);
    if (stage instanceof ml.Estimator)
      covered.add((await stage.fit(fc.sample(frames, { seed: 1 })[0])).constructor);
  }
  const abstract = [ml.Transformer, ml.Estimator, ml.Model, lda.TopicModel, lda.LDAModel];
  const stages = [ml, nlp, lda]
    .flatMap(Object.entries)
    .filter(([, item]) => item.prototype instanceof ml.PipelineStage);
  const missing = stages.filter(([, item]) => !covered.has(item) && !abstract.includes(item));
  expect(missing.map(([name]) => name)).toEqual([]);
  expect(stages.length).toBeGreaterThan(40);
});
