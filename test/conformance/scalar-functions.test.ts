import fc from 'fast-check';
import { functions as F, SparkSession } from 'hibana';
import { afterAll, describe, expect, it } from 'vitest';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
afterAll(() => spark.stop());

describe('integer arithmetic', () => {
  // Values of every magnitude meet the checks that choose between narrow and wide arithmetic.
  const integers = (bits) =>
    fc
      .tuple(
        fc.integer({ min: 0, max: bits - 1 }),
        fc.bigInt({ min: -2n, max: 2n }),
        fc.constantFrom(1n, -1n),
      )
      .map(([power, nudge, sign]) => BigInt.asIntN(bits, sign * ((1n << BigInt(power)) + nudge)));
  const operations = { plus: (x, y) => x + y, minus: (x, y) => x - y, multiply: (x, y) => x * y };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', 0, 3, -70_000),
      fc.tuple(fc.constantFrom(...Object.keys(operations)), tie('tree'), tie('tree')),
      fc.tuple(fc.constant('multiply'), tie('tree'), tie('tree')),
    ),
  }));

  it.each([
    ['int', 32],
    ['bigint', 64],
  ])('wraps around as Java does for %s', async (type, bits) => {
    const rows = fc.sample(fc.record({ a: integers(bits), b: integers(bits) }), { numRuns: 300, seed: 1 });
    const trees = fc.sample(tree, { numRuns: 40, seed: bits });
    const columnOf = (node) => {
      if (Array.isArray(node)) return columnOf(node[1])[node[0]](columnOf(node[2]));
      return typeof node === 'string' ? F.col(node) : F.lit(node).cast(type);
    };
    const valueOf = (node, row) => {
      if (!Array.isArray(node)) return row[node] ?? BigInt(node);
      return BigInt.asIntN(bits, operations[node[0]](valueOf(node[1], row), valueOf(node[2], row)));
    };
    const results = await spark
      .createDataFrame(rows, `a ${type}, b ${type}`)
      .select(trees.map(columnOf))
      .collectArrays();
    expect(results.map((row) => row.map(BigInt))).toEqual(
      rows.map((row) => trees.map((node) => valueOf(node, row))),
    );
  });
});

describe('values by row', () => {
  it('do not depend on how the rows are cut', async () => {
    const rows = Array.from({ length: 40_000 }, (_, id) => [id]);
    const columns = [F.rand(7), F.randn(7), F.uuid(7), F.monotonically_increasing_id()];
    const inParts = (count) => spark.sparkContext.parallelize(rows, count).toDF('id int');
    const [whole, cut] = await Promise.all(
      [1, 7].map(async (count) => (await inParts(count)).select(columns).collectArrays()),
    );
    expect(JSON.stringify(cut) === JSON.stringify(whole)).toBe(true);
    for (const index of columns.keys())
      expect(new Set(whole.map((row) => row[index])).size).toBe(rows.length);
  });

  it('stay with a column that was given no seed', async () => {
    const draw = F.rand();
    const frame = spark.range(5).select(draw.as('x'), draw.as('same'), F.rand().as('other'));
    const rows = await frame.collect();
    expect(await frame.collect()).toEqual(rows);
    expect(rows.every(({ x, same, other }) => x === same && x !== other)).toBe(true);
  });
});

it('has one instant for a whole action, and a new one for the next', async () => {
  const pause = F.udf(() => new Promise((resolve) => setTimeout(resolve, 5, 0)), 'int');
  const frame = spark
    .range(1)
    .select(F.current_timestamp().as('before'))
    .withColumn('paused', pause('before'))
    .withColumn('after', F.current_timestamp());
  const [first, second] = [await frame.first(), await frame.first()];
  expect(first.after).toEqual(first.before);
  expect(second.before > first.before).toBe(true);
});

it('prints a column as PySpark does', () => {
  const a = F.col('a');
  expect(`${a.plus(1).as('b')}`).toBe("Column<'+(a, 1) AS b'>");
  expect(String(F.when(a.gt(1), 'x').otherwise(a.cast('int')))).toBe(
    "Column<'CASE WHEN >(a, 1) THEN 'x' ELSE CAST(a AS INT) END'>",
  );
});

it('refuses a CASE that is put together wrongly', () => {
  const a = F.col('a');
  expect(() => a.otherwise(1)).toThrow('can only follow when()');
  expect(() => F.when(a, 1).otherwise(2).when(a, 3)).toThrow('can only follow when()');
  expect(() => F.when(a === 1, 1)).toThrow('must be a Column, not false');
});

it('gives an interval in mixed units as an object', async () => {
  const row = await spark
    .range(1)
    .select(F.make_interval({ years: 1, weeks: 2, secs: 0.5 }).as('span'))
    .first();
  expect(row.span).toEqual({ months: 12, days: 14, microseconds: 500_000 });
});

// A constant zone goes by a table or by DuckDB's ICU, and a column of zones by Intl.
it.each(['Europe/London', 'Australia/Lord_Howe', 'Africa/Casablanca', 'Pacific/Apia', 'Asia/Kolkata'])(
  'shifts times to and from %s alike by every route',
  async (zone) => {
    const halfHours = (year) => spark.range(Date.UTC(year, 2) / 1000, Date.UTC(year + 1, 0, 2) / 1000, 1800);
    const time = F.timestamp_seconds('id');
    const zones = F.when(F.col('id').gt(0), zone);
    const differs = (shift) => shift(time, zone).notEqual(shift(time, zones));
    const mismatches = halfHours(1999)
      .union(halfHours(2011))
      .where(differs(F.from_utc_timestamp).or(differs(F.to_utc_timestamp)));
    expect(await mismatches.select(time).take(3)).toEqual([]);
  },
);

describe('keyword arguments', () => {
  it.each([
    ['round', ['a']],
    ['rand', []],
    ['shuffle', ['a']],
    ['window', ['a', '1 day']],
    ['make_interval', []],
    ['make_timestamp', ['a']],
    ['count', ['a']],
    ['desc', ['a']],
    ['trim', ['a', 'b']],
  ] as const)('%s refuses an unknown one', (name, args) => {
    expect(() => Reflect.apply(F[name], undefined, [...args, { sede: 1 }])).toThrow(
      /UNRECOGNIZED_PARAMETER_NAME.*'sede'/,
    );
  });

  it('name the required one that is missing', () => {
    expect(() => F.window('a', { startTime: '1 hour' })).toThrow(
      /REQUIRED_PARAMETER_NOT_FOUND.*windowDuration/,
    );
  });
});
