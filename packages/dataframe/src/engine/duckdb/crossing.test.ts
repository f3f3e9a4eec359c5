import { functions as F, SparkSession, Vectors } from '@hibana/dataframe';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const spark = SparkSession.builder().getOrCreate();

const decimal = (precision, scale) => ({
  ddl: `decimal(${precision},${scale})`,
  values: fc
    .tuple(fc.constantFrom('', '-'), fc.bigInt(10n ** BigInt(scale), 10n ** BigInt(precision) - 1n))
    .map(([sign, digits]) => `${sign}${String(digits).slice(0, -scale)}.${String(digits).slice(-scale)}`),
});

const scalars = [
  { ddl: 'boolean', values: fc.boolean() },
  { ddl: 'tinyint', values: fc.integer({ min: -128, max: 127 }) },
  { ddl: 'smallint', values: fc.integer({ min: -32768, max: 32767 }) },
  { ddl: 'int', values: fc.integer() },
  {
    ddl: 'bigint',
    values: fc
      .bigInt(-(2n ** 63n), 2n ** 63n - 1n)
      .map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n)),
  },
  { ddl: 'float', values: fc.float() },
  { ddl: 'double', values: fc.double() },
  { ddl: 'string', values: fc.string({ unit: 'binary', maxLength: 9 }) },
  { ddl: 'string', values: fc.string({ minLength: 10, maxLength: 15 }) },
  { ddl: 'binary', values: fc.uint8Array({ maxLength: 20 }) },
  { ddl: 'date', values: fc.integer({ min: -1e6, max: 1e6 }).map((days) => new Date(days * 86_400_000)) },
  { ddl: 'timestamp', values: fc.integer().map((step) => new Date(step * 12_345)) },
  {
    ddl: 'vector',
    values: fc
      .array(fc.double(), { maxLength: 3 })
      .chain((values) => fc.constantFrom(Vectors.dense(values), Vectors.sparse(9, values.keys(), values))),
  },
  decimal(4, 1),
  decimal(9, 2),
  decimal(18, 5),
  decimal(38, 10),
];

const orNull = ({ values }) => fc.option(values, { freq: 4 });

const { type: types } = fc.letrec((tie) => ({
  type: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...scalars), tie('array'), tie('map'), tie('struct')),
  array: tie('type').map((item) => ({
    ddl: `array<${item.ddl}>`,
    values: fc.array(orNull(item), { maxLength: 3 }),
  })),
  map: tie('type').map((value) => ({
    ddl: `map<string,${value.ddl}>`,
    values: fc
      .array(fc.tuple(fc.string(), orNull(value)), { maxLength: 3 })
      .map((entries) => new Map(entries)),
  })),
  struct: fc.tuple(tie('type'), tie('type')).map(([first, second]) => ({
    ddl: `struct<a:${first.ddl},A:${second.ddl}>`,
    values: fc.tuple(orNull(first), orNull(second)).map(([a, A]) => ({ a, A })),
  })),
}));

const columns = types.chain((type) =>
  fc.record({ ddl: fc.constant(type.ddl), values: fc.array(orNull(type), { minLength: 1, maxLength: 12 }) }),
);

test('any value comes back from DuckDB as it went in, whether filtered or reordered', async () => {
  const property = fc.asyncProperty(
    columns,
    fc.constantFrom(1, 1, 1, 400),
    async ({ ddl, values }, copies) => {
      const rows = Array.from({ length: values.length * copies }, (_, id) => [
        id,
        values[id % values.length],
      ]);
      const frame = spark.createDataFrame(rows, `id int, value ${ddl}`);
      expect(await frame.where(F.col('id').mod(3).notEqual(1)).collectArrays()).toEqual(
        rows.filter(([id]) => id % 3 !== 1),
      );
      expect(await frame.orderBy(F.desc('id')).collectArrays()).toEqual(rows.toReversed());
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 80 });
});

test("users' text stays text", async () => {
  const names = ['a"; DROP TABLE t; --', "it's", 'c1', 'x\0y'];
  const text = "'); SELECT error('x'); --\0\\";
  const frame = spark
    .createDataFrame([[1, 2, 3, 4]], names)
    .withColumn('text', F.lit(text))
    .orderBy('c1');
  expect(await frame.collect()).toEqual([
    { ...Object.fromEntries(names.map((name, index) => [name, index + 1])), text },
  ]);
});
