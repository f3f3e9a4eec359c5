import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SparkSession } from '@hibana/dataframe';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';

const spark = SparkSession.builder().getOrCreate();
const frame = spark.createDataFrame(
  [[1, 2.5, 'x', [[7, 'y']], '1.50']],
  'ID int, score double, `a.b` string, parts array<struct<n: int, s: string>>, price decimal(3, 2)',
);

test("as() gives a zod object's columns, in its order and spelling, and converts none", async () => {
  const parts = z.array(z.object({ n: z.number() }));
  const typed = frame.as(z.object({ 'a.b': z.string(), id: z.number(), price: z.string(), parts }));
  expect(typed.dtypes.slice(0, 3)).toEqual([
    ['a.b', 'string'],
    ['id', 'int'],
    ['price', 'decimal(3,2)'],
  ]);
  expect(await typed.collect()).toEqual([{ 'a.b': 'x', id: 1, price: '1.50', parts: [{ n: 7, s: 'y' }] }]);
});

test.each([
  [z.object({ scoer: z.number() }), /`scoer`.*`score`/s],
  [z.object({ score: z.int() }), /`score` is double, but the schema wants bigint/],
  [z.object({ 'a.b': z.number() }), /`a.b` is string/],
  [z.object({ price: z.number() }), /`price` is decimal/],
  [z.object({ parts: z.array(z.object({ m: z.int() })) }), /`parts` is array/],
  [z.string(), /or a zod object/],
])('as() refuses a schema that the frame does not fit: %#', (schema, message) => {
  expect(() => frame.as(schema)).toThrow(message);
});

test('a reader takes a zod object as its schema', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hibana-typed-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.csv'), '007,2,\n');
  const schema = z.object({ code: z.string(), n: z.int(), note: z.string().optional() });
  const expected = [{ code: '007', n: 2, note: null }];
  expect(await (await spark.read.schema(schema).csv(folder)).collect()).toEqual(expected);
  expect(await (await spark.read.csv(folder, { schema })).collect()).toEqual(expected);
});
