import fc from 'fast-check';
import { SparkSession } from 'hibana';
import { afterEach, expect, test } from 'vitest';
import { difference } from './answer.js';
import { askHibana } from './ask-hibana.js';
import { randomFrames, randomSteps } from './random-plans.js';

const { conf } = SparkSession.builder().getOrCreate();
const EXCLUDED_RULES = 'spark.sql.optimizer.excludedRules';
const programs = fc.record({ base: randomFrames, other: randomFrames, steps: randomSteps });

afterEach(() => conf.unset(EXCLUDED_RULES));

async function run({ base, other, steps }) {
  const code = ['base', ...steps].join('.');
  const [answer] = await askHibana([
    { name: 'base', code: base },
    { name: 'other', code: other },
    { code, ansi: false, zone: 'UTC' },
  ]);
  expect(answer).toHaveProperty('rows');
  return answer;
}

function holds(seed, change) {
  const law = fc.asyncProperty(programs, fc.nat(), async (program, choice) => {
    conf.unset(EXCLUDED_RULES);
    expect(difference(await run(program), await run(change(program, choice)))).toBeUndefined();
  });
  return fc.assert(law, { seed, numRuns: 30 });
}

const inserting = (step) => (program, choice) => ({
  ...program,
  steps: program.steps.toSpliced(choice % program.steps.length, 0, step(choice)),
});

test('the number of partitions never changes a result', () =>
  holds(
    1,
    inserting((choice) => `repartition(${1 + (choice % 7)})`),
  ));

test('caching never changes a result', () =>
  holds(
    2,
    inserting(() => 'cache()'),
  ));

test("the optimizer's rules never change a result", () =>
  holds(3, (program) => {
    conf.set(EXCLUDED_RULES, 'pruneColumns,mergeProjects,pushLimits');
    return program;
  }));

const survivesUdf = (column, type) =>
  `F.udf((value) => value, '${type}')('${column}').eqNullSafe(F.col('${column}'))`;

test('a trip through the workers never changes a result', () =>
  holds(
    4,
    inserting(() => `where(${survivesUdf('s', 'string')}.and(${survivesUdf('d', 'double')}))`),
  ));
