import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SparkSession, Vectors } from '@hibana/dataframe';
import {
  BinaryClassificationEvaluator,
  CrossValidator,
  LogisticRegression,
  LogisticRegressionModel,
} from '@hibana/ml';
import { MulticlassClassificationEvaluator, ParamGridBuilder } from '@hibana/ml';
import { afterAll, expect, test, vi } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'hibana-classification-'));
const spark = SparkSession.builder().master('local[2]').getOrCreate();
afterAll(async () => {
  await spark.stop();
  rmSync(folder, { recursive: true });
});

const fixture = (name) => new URL(`./fixtures/${name}`, import.meta.url);
const answers = JSON.parse(readFileSync(fixture('answers.json'), 'utf8'));
const SCHEMA = 'features vector, two double, three int, weight double';
const rows = answers.rows.map(([features, ...rest], row) => [
  row % 2 ? Vectors.dense(features) : Vectors.dense(features).toSparse(),
  ...rest,
]);
const frame = spark.createDataFrame(rows, SCHEMA).cache();
const fit = (index, df = frame) => new LogisticRegression(answers.cases[index].params).fit(df);
const predictionsOf = async (model) => (await model.transform(frame).collect()).map((row) => row.prediction);

function near(expected, digits) {
  if (typeof expected === 'number') return expect.closeTo(expected, digits);
  if (Array.isArray(expected)) return expected.map((item) => near(item, digits));
  return Object.fromEntries(Object.entries(expected).map(([key, item]) => [key, near(item, digits)]));
}

test.each(answers.cases.map((answer, index) => [JSON.stringify(answer.params), index]))(
  'fits as Spark does: %s',
  async (_, index) => {
    const expected = answers.cases[index];
    const model = await fit(index);
    // Rounding errors grow over a long search of a flat valley.
    const digits = expected.objectiveHistory.length > 30 ? 4 : 6;
    expect(model.summary.objectiveHistory).toEqual(near(expected.objectiveHistory, 8));
    expect([...model.coefficientMatrix.values]).toEqual(near(expected.coefficients.flat(), digits));
    expect([...model.interceptVector]).toEqual(near(expected.intercepts, digits));
    const [first] = await model.transform(frame).take(1);
    expect([[...first.rawPrediction], [...first.probability]]).toEqual(near(expected.first, digits));
    expect([model.predictRaw(first.features), model.predictProbability(first.features)]).toEqual([
      first.rawPrediction,
      first.probability,
    ]);
    expect(await predictionsOf(model)).toEqual(expected.predictions);
    expect(rows.map(([features]) => model.predict(features))).toEqual(expected.predictions);
  },
);

test.each(Object.keys(answers.summaries))(
  "the summary of case %s is Spark's, and so is evaluate",
  async (index) => {
    const { curves = {}, ...figures } = answers.summaries[index];
    const model = await fit(index);
    for (const summary of [model.summary, await model.evaluate(frame)]) {
      const found = {};
      for (const name in figures)
        found[name] = typeof summary[name] === 'function' ? summary[name](2) : summary[name];
      for (const name in curves) found[name] = await summary[name].collect();
      expect(found).toEqual(near({ ...figures, ...curves }, 7));
    }
  },
);

test("the evaluators give Spark's numbers", async () => {
  const predictions = (await fit(10)).transform(frame).cache();
  const scores = spark
    .range(2500)
    .selectExpr(
      'id * 37 % 2203 / 2203 AS rawPrediction',
      'double(id * 37 % 2203 + id * 91 % 1500 > 1900) AS label',
      'id % 4 AS weight',
    );
  for (const [Kind, df, cases] of [
    [MulticlassClassificationEvaluator, predictions, answers.multiclass],
    [BinaryClassificationEvaluator, scores, answers.binary],
  ]) {
    for (const [params, value, isLargerBetter] of cases) {
      const evaluator = new Kind(params);
      expect([params, await evaluator.evaluate(df), evaluator.isLargerBetter()]).toEqual([
        params,
        near(value, 8),
        isLargerBetter,
      ]);
    }
  }
});

test('rounds give the same model', async () => {
  const resident = spark.engine.resident.bind(spark.engine);
  const spy = vi.spyOn(spark.engine, 'resident');
  spy.mockImplementation(async (...args) => ({ ...(await resident(...args)), local: undefined }));
  const model = await fit(10, frame.repartition(3)).finally(() => spy.mockRestore());
  expect([...model.coefficientMatrix.values]).toEqual(near(answers.cases[10].coefficients.flat(), 6));
});

test('many classes and shards reach the optimum, where the mean of error times feature is 0', async () => {
  const many = Array.from({ length: 9000 }, (_, n) => [
    Vectors.dense(Math.sin(n), (n % 7) + Math.cos(n * n) * 4, n % 3),
    n % 7,
  ]);
  const model = await new LogisticRegression({ tol: 1e-9 }).fit(
    spark.createDataFrame(many, ['features', 'label']).repartition(3),
  );
  const uncut = await new LogisticRegression({ tol: 1e-9 }).fit(
    spark.createDataFrame(many, ['features', 'label']),
  );
  expect(uncut.coefficientMatrix.values).toEqual(model.coefficientMatrix.values);
  for (const label of [0, 3, 6]) {
    const errors = many.map(
      ([x, y]) => (model.predictProbability(x).get(label) - Number(y === label)) * x.get(1),
    );
    expect(errors.reduce((sum, error) => sum + error) / many.length).toBeCloseTo(0, 6);
  }
});

test('CrossValidator tunes it with either evaluator, and is saved', async () => {
  for (const Kind of [BinaryClassificationEvaluator, MulticlassClassificationEvaluator]) {
    const estimator = new LogisticRegression({ labelCol: 'two', elasticNetParam: 1 });
    const estimatorParamMaps = new ParamGridBuilder().addGrid(estimator.regParam, [5, 0.01]).build();
    const tuned = await new CrossValidator({
      estimator,
      estimatorParamMaps,
      evaluator: new Kind({ labelCol: 'two' }),
      seed: 1,
    }).fit(frame);
    expect(tuned.bestModel.getRegParam()).toBe(0.01);
    await tuned.write().overwrite().save(join(folder, 'tuned'));
  }
});

test.each(['saved-by-spark', 'format-1'])('the model %s loads, and is saved again', async (name) => {
  const model = await LogisticRegressionModel.load(fixture(name));
  await model.save(join(folder, name));
  const again = await LogisticRegressionModel.load(join(folder, name));
  expect([...again.coefficientMatrix.values]).toEqual(answers.cases[13].coefficients.flat());
  expect(await predictionsOf(again)).toEqual(answers.cases[13].predictions);
  expect([again.hasSummary, again.getRegParam()]).toEqual([false, 0.1]);
});

test('one label gives an infinite intercept, and the thresholds follow each other', async () => {
  const model = await fit(0, frame.where('two = 1'));
  expect([model.intercept, model.coefficients.norm(1), model.predict(rows[0][0])]).toEqual([Infinity, 0, 1]);
  expect(model.setThreshold(0.25).getThresholds()).toEqual([0.75, 0.25]);
  expect(model.setThresholds([1, 3]).getThreshold()).toBe(0.75);
});

test.each([
  [{ labelCol: 'weight' }, /the label \d\.5/],
  [{ labelCol: 'three', family: 'binomial' }, 'there are 3 classes'],
  [{ labelCol: 'three', thresholds: [1, 1] }, '2 thresholds for 3 classes'],
  [{ labelCol: 'two', threshold: 0.2, thresholds: [1, 1] }, 'its thresholds mean 0.5'],
  [
    { labelCol: 'two', lowerBoundsOnIntercepts: Vectors.dense(0) },
    'does not support the param lowerBoundsOnIntercepts',
  ],
  [{ labelCol: 'features' }, 'needs the column `features` to be of the type double'],
])('refuses %j', async (params, message) => {
  await expect(new LogisticRegression(params).fit(frame)).rejects.toThrow(message);
});
