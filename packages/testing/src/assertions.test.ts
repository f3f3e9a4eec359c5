import { readFileSync } from 'node:fs';
import { SparkSession, StructType, Vectors } from '@hibana/dataframe';
import { assertDataFrameEqual, assertSchemaEqual, matchers } from '@hibana/testing';
import { afterAll, describe, expect, test } from 'vitest';

expect.extend(matchers);
const spark = SparkSession.builder().master('local[1]').getOrCreate();
afterAll(() => spark.stop());

const recorded = JSON.parse(
  readFileSync(new URL('./fixtures/pyspark-verdicts.json', import.meta.url), 'utf8'),
);

/** The differences that docs/testing.md lists: PySpark's verdict, and ours. */
const DIFFERENCES = {
  'NaN and a number': ['equal', 'DIFFERENT_ROWS'],
  'a number for infinity': ['equal', 'DIFFERENT_ROWS'],
  'a list with short rows': ['equal', 'DIFFERENT_ROWS'],
  'other map types': ['equal', 'DIFFERENT_SCHEMA'],
  'near vectors': ['DIFFERENT_ROWS', 'equal'],
};

function frameOf(side) {
  if (typeof side === 'string') return spark.sql(`SELECT ${side}`);
  if (!side?.vectors) return side;
  const vectorOf = (v) => (Array.isArray(v) ? Vectors.dense(v) : Vectors.sparse(v.size, v.indices, v.values));
  return spark.createDataFrame(
    side.vectors.map((vector) => [vectorOf(vector)]),
    'a vector',
  );
}

async function errorOf(check) {
  try {
    await check();
  } catch (error) {
    return error;
  }
  return undefined;
}

describe("PySpark's verdicts", () => {
  test.each(recorded.frames)(
    'on frames: $name',
    async ({ name, actual, expected, options, verdict, data }) => {
      const sides = [await frameOf(actual), await frameOf(expected)];
      const error = await errorOf(() => assertDataFrameEqual(...sides, options));
      expect([verdict, error ? (error.code ?? error) : 'equal']).toEqual(
        DIFFERENCES[name] ?? [verdict, verdict],
      );
      expect(error?.data).toEqual(data);
    },
  );

  test.each(recorded.schemas)('on schemas: $name', async ({ actual, expected, options, verdict }) => {
    const sides = [actual, expected].map((side) =>
      typeof side === 'string' ? StructType.fromDDL(side) : side,
    );
    const error = await errorOf(() => assertSchemaEqual(...sides, options));
    expect(error ? (error.code ?? error) : 'equal').toBe(verdict);
  });
});

const letters = spark.createDataFrame(
  [
    [1, 'x'],
    [2, 'y\u00a0'],
    [3, 'z'],
  ],
  'id int, s string',
);

describe('the diff', () => {
  test('marks only the rows that differ, and shows unseen characters', async () => {
    const expected = [
      { id: 3, s: 'z' },
      { id: 2, s: 'y' },
      { id: 1, s: 'x' },
      { id: 4, s: null },
    ];
    const { message } = await errorOf(() => assertDataFrameEqual(letters, expected));
    expect(message.split('\n')).toEqual([
      '[DIFFERENT_ROWS] Results do not match: ( 50.00000 % )',
      '*** actual ***',
      "  { id: 1, s: 'x' }",
      "! { id: 2, s: 'y\\u{a0}' }",
      "  { id: 3, s: 'z' }",
      '! (no row)',
      '',
      '*** expected ***',
      "  { id: 1, s: 'x' }",
      "! { id: 2, s: 'y' }",
      "  { id: 3, s: 'z' }",
      '! { id: 4, s: null }',
    ]);
    const brief = await errorOf(() =>
      assertDataFrameEqual(letters, expected, { showOnlyDiff: true, maxErrors: 1 }),
    );
    expect(brief.message.match(/id: \d|no row/g)).toEqual(['id: 2', 'id: 2']);
  });

  test('of a long frame has the one row that is missing', async () => {
    const error = await errorOf(() => assertDataFrameEqual(spark.range(1, 5000), spark.range(5000)));
    expect(error.message).toContain(
      '! (no row)\n\n*** expected ***\n! { id: 0 }\n\n4999 more rows are not shown',
    );
  });

  test('of schemas has a line for each column', () => {
    expect(() => assertSchemaEqual(letters.schema, StructType.fromDDL('id bigint, s string'))).toThrow(
      '--- actual\n+++ expected\n- id: int\n+ id: bigint\n  s: string',
    );
  });
});

test('near rows are paired even where they sort differently', async () => {
  await assertDataFrameEqual(
    [
      [0.5, 'a'],
      [0.5000001, 'b'],
    ],
    [
      [0.5000001, 'a'],
      [0.5, 'b'],
    ],
  );
});

test('objects in a list are read by name, at any depth', async () => {
  const df = await spark.sql("SELECT 1.50 AS price, named_struct('x', 1, 'y', 2) AS at, map('k', 1) AS tags");
  await assertDataFrameEqual(df, [{ tags: { k: 1 }, at: { y: 2, x: 1 }, price: 1.5 }]);
  await expect(df).not.toEqualDataFrame([{ tags: { k: 1 }, at: { y: 1, x: 2 }, price: 1.5 }]);
});

test('options go by position too, and a bad one is refused', async () => {
  await assertDataFrameEqual([[1.5]], [[1.6]], false, 0.1);
  await expect(assertDataFrameEqual([[1], [2]], [[2], [1]], true)).rejects.toThrow('DIFFERENT_ROWS');
  await expect(assertDataFrameEqual([], [], { checkOrder: true })).rejects.toThrow(
    /'checkOrder'.*checkRowOrder/,
  );
  await expect(assertDataFrameEqual([], [], { rtol: -1 })).rejects.toThrow('`rtol`, but got -1');
  await expect(assertDataFrameEqual(letters.collect(), [])).rejects.toThrow('Await it first');
});

describe('the matchers', () => {
  test('pass and fail, with and without not', async () => {
    await expect(letters).toEqualDataFrame(letters.orderBy(letters.col('id').desc()));
    await expect(letters).not.toEqualDataFrame(letters.limit(1));
    await expect(expect(letters).toEqualDataFrame([])).rejects.toThrow('*** actual ***');
    await expect(expect(letters).not.toEqualDataFrame(letters)).rejects.toThrow('but they are equal');
    expect(letters).toEqualSchema('s string, id int', { ignoreColumnOrder: true });
    expect(letters.schema).not.toEqualSchema('id int');
    expect(() => expect(letters).toEqualSchema('id int')).toThrow('- s: string');
    expect(() => expect(letters).not.toEqualSchema(letters.schema)).toThrow(
      'both are struct<id:int,s:string>',
    );
  });

  test('do not take a mistake or a failing query for a difference', async () => {
    await expect(expect(undefined).not.toEqualDataFrame(letters)).rejects.toThrow(
      'INVALID_TYPE_DF_EQUALITY_ARG',
    );
    const failing = letters.selectExpr("int(raise_error('broken')) AS id", 's');
    await expect(expect(failing).not.toEqualDataFrame(letters)).rejects.toThrow('broken');
    expect(() => expect(7).not.toEqualSchema('id int')).toThrow('NOT_STRUCT');
  });
});
