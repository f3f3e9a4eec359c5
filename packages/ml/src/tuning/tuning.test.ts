import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SparkSession } from '@hibana/dataframe';
import { CrossValidator, CrossValidatorModel, Evaluator, ParamGridBuilder, Pipeline } from '@hibana/ml';
import { registerStage, StringIndexer, TrainValidationSplit, TrainValidationSplitModel, z } from '@hibana/ml';
import { afterAll, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const folder = temporaryFolder('tuning');
afterAll(() => spark.stop());

/** As much of Spark's RegressionEvaluator as the recording uses. */
class RootMeanSquare extends Evaluator.withParams(
  z.object({
    metricName: z.string().default('rmse'),
    labelCol: z.string().default('label'),
    predictionCol: z.string().default('prediction'),
    throughOrigin: z.boolean().default(false),
  }),
) {
  override isLargerBetter() {
    return false;
  }

  protected async _evaluate(df) {
    const rows = await df.collect();
    return Math.hypot(...rows.map((row) => row.label - row.prediction)) / Math.sqrt(rows.length);
  }
}
registerStage(RootMeanSquare, 'org.apache.spark.ml.evaluation.RegressionEvaluator');

const answers = JSON.parse(readFileSync(new URL('./fixtures/answers.json', import.meta.url), 'utf8'));
const frame = spark.createDataFrame(answers.rows, 'name string, label double, fold int');
const indexer = new StringIndexer({ inputCol: 'name', outputCol: 'prediction' });
const gridOf = (stage) =>
  new ParamGridBuilder().addGrid(stage.stringOrderType, ['alphabetAsc', 'alphabetDesc']).build();
const search = {
  estimator: new Pipeline({ stages: [indexer] }),
  estimatorParamMaps: gridOf(indexer),
  evaluator: new RootMeanSquare(),
  seed: 7,
};
const near = (lists) => lists.map((list) => list.map((value) => expect.closeTo(value, 12)));
const entriesOf = (tuner) => tuner.getEstimatorParamMaps().map((map) => [...map].map(String));

test('a grid has every combination, the last param changing fastest', () => {
  const grid = new ParamGridBuilder()
    .baseOn({ [indexer.inputCol]: 'a' })
    .addGrid(indexer.outputCol, ['b', 'c'])
    .addGrid(indexer.handleInvalid, ['keep', 'skip']);
  const values = grid.build().map((map) => [...map.values()].join(' '));
  expect(values).toEqual(['a b keep', 'a b skip', 'a c keep', 'a c skip']);
  expect(() => grid.addGrid('k', [1])).toThrow(/such as lda.k/);
  expect(() => grid.addGrid(indexer.inputCol, [])).toThrow(/one value or more/);
});

test("folds and splits give PySpark's scores", async () => {
  const random = await new CrossValidator({ ...search, numFolds: 2 }).fit(frame);
  expect([random.avgMetrics, random.stdMetrics]).toEqual(near(answers.random));
  expect(random.bestModel.stages[0].labels).toEqual(['c', 'b', 'a']);
  expect(random.transform(frame).columns).toEqual([...frame.columns, 'prediction']);
  const given = await new CrossValidator({ ...search, foldCol: 'fold', parallelism: 2 }).fit(frame);
  expect([given.avgMetrics, given.stdMetrics]).toEqual(near(answers.given));
  const split = await new TrainValidationSplit({ ...search, trainRatio: 0.6 }).fit(frame);
  expect([split.validationMetrics]).toEqual(near([answers.split]));
});

test('the stages before the tuned one are fitted once for all candidates, and once more for the best', async () => {
  const first = new StringIndexer({ inputCol: 'name', outputCol: 'other' });
  const fits = vi.spyOn(StringIndexer.prototype, 'fit');
  await new TrainValidationSplit({ ...search, estimator: new Pipeline({ stages: [first, indexer] }) }).fit(
    frame,
  );
  expect(fits.mock.contexts.map(({ uid }) => uid)).toEqual(
    [first, indexer, indexer, first, indexer].map(String),
  );
  fits.mockRestore();
});

test("Spark's saved model loads, and its search can be run again", async () => {
  const loaded = await CrossValidatorModel.load(new URL('./fixtures/cross-validated', import.meta.url));
  expect([loaded.avgMetrics, loaded.getNumFolds(), loaded.subModels]).toEqual([answers.random[0], 2, null]);
  expect((await loaded.transform(frame).first()).prediction).toBe(2);
  const again = new CrossValidator({ ...search, numFolds: 2 })
    .setEstimator(loaded.getEstimator())
    .setEstimatorParamMaps(loaded.getEstimatorParamMaps());
  expect([(await again.fit(frame)).avgMetrics]).toEqual(near([answers.random[0]]));
});

test.each([
  [CrossValidator, CrossValidatorModel],
  [TrainValidationSplit, TrainValidationSplitModel],
])('tuner %# and its model come back from a folder, with the sub-models', async (Tuner, Tuned) => {
  const tuner = new Tuner({ ...search, collectSubModels: true });
  const path = join(folder, tuner.uid);
  await tuner.save(path);
  const loaded = await Tuner.load(path);
  expect([entriesOf(loaded), loaded.getSeed()]).toEqual([entriesOf(tuner), 7]);

  const model = await loaded.fit(frame);
  await model.write().overwrite().save(path);
  const stateOf = (tuned) => [
    [tuned.avgMetrics, tuned.stdMetrics, tuned.validationMetrics, entriesOf(tuned)],
    [tuned.bestModel, ...tuned.subModels.flat()].map(({ stages }) => stages[0].labels),
  ];
  expect(stateOf(await Tuned.load(path))).toEqual(stateOf(model));
  await model.write().overwrite().option('persistSubModels', false).save(path);
  expect((await Tuned.load(path)).subModels).toBeNull();
  expect(model.subModels.flat()).toHaveLength(Tuner === CrossValidator ? 6 : 2);
});

test.each([
  [{ estimatorParamMaps: gridOf(new StringIndexer()) }, /belongs to no stage/],
  [{ estimatorParamMaps: [new Map([[indexer.handleInvalid, 'shrug']])] }, /invalid value 'shrug'/],
  [{ foldCol: 'fold', numFolds: 2 }, /range \[0, 2\), but got 2/],
  [{ foldCol: 'label' }, /Cast it to int/],
  [{ foldCol: 'fold', numFolds: 4 }, /validation data at fold 3 is empty/],
  [
    { evaluator: Object.assign(new RootMeanSquare(), { _evaluate: async () => NaN }) },
    /no candidate a number/,
  ],
  [{ evaluator: null }, /needs a value for `evaluator`/],
])('bad search %# is refused', async (options, message) => {
  await expect(new CrossValidator({ ...search, ...options }).fit(frame)).rejects.toThrow(message);
});
