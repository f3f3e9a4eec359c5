// Spark's own answers are in test/conformance. These tests hold the fast paths to a plain calculation.
import { functions as F, SparkSession } from '@hibana/dataframe';
import fc from 'fast-check';
import { describe, expect, expectTypeOf, test } from 'vitest';

const spark = SparkSession.builder().getOrCreate();

function textOf(alphabet: string[]) {
  return fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 12 });
}

describe('strings', () => {
  test('every letter changes case as in JavaScript', async () => {
    const letters = Array.from({ length: 0x1f000 }, (_, point) => String.fromCodePoint(point)).filter(
      (letter) => letter.toLowerCase() !== letter.toUpperCase(),
    );
    const frame = spark.createDataFrame(
      letters.map((letter) => [`a${letter}`]),
      's string',
    );
    const rows = await frame.select('s', F.lower('s'), F.upper('s')).collectArrays();
    const wrong = rows.filter(
      ([text, lower, upper]) => lower !== text.toLowerCase() || upper !== text.toUpperCase(),
    );
    expect(rows.length).toBeGreaterThan(2500);
    expect(wrong).toEqual([]);
  });

  test('a constant pattern, which may run on RE2, gives what a column of patterns gives', async () => {
    const texts = fc.sample(textOf(['a', 'B', ' ', '1', 'é', '😀', '\n', ',', '.']), {
      seed: 1,
      numRuns: 300,
    });
    const patterns = [
      ',',
      '\\.',
      '\\s+',
      '[^a-z]',
      '^a',
      '(a)|1',
      'a$',
      '(?i)b+?',
      '.',
      '(\\w)(\\W)',
      'a*',
      'é|😀',
    ];
    for (const pattern of patterns) {
      const frame = spark.createDataFrame(
        texts.map((text) => [text, pattern]),
        's string, p string',
      );
      const [constant, varying] = [F.lit(pattern), F.col('p')].map((by) =>
        frame.select(
          F.rlike('s', by),
          F.split('s', by),
          F.split('s', by, 3),
          F.regexp_replace('s', by, '<$0\\\\>'),
          F.regexp_extract('s', by, 0),
          F.regexp_extract_all('s', by, 0),
        ),
      );
      expect(await constant.collectArrays(), pattern).toEqual(await varying.collectArrays());
    }
  });

  test('substring counts code points from either end', async () => {
    const small = fc.integer({ min: -15, max: 15 });
    const rows = fc.sample(fc.tuple(textOf(['a', 'b', 'é', '😀']), small, small), { seed: 2, numRuns: 2000 });
    const expected = rows.map(([text, position, count]) => {
      const start = position < 0 ? [...text].length + position : Math.max(position - 1, 0);
      return [[...text].filter((_, index) => index >= start && index < start + count).join('')];
    });
    const frame = spark.createDataFrame(rows, 's string, p int, n int');
    expect(await frame.select(F.substring('s', 'p', 'n')).collectArrays()).toEqual(expected);
  });
});

describe('arrays', () => {
  const item = fc.option(fc.integer({ min: 0, max: 40 }));

  test('short and long arrays are the same sets', async () => {
    const items = fc.array(item, { maxLength: 800, size: 'max' });
    const rows = fc.sample(fc.tuple(items, fc.array(item)), { seed: 3, numRuns: 60 });
    const expected = rows.map(([left, right]) => [
      [...new Set([...left, ...right])],
      [...new Set(left)].filter((value) => right.includes(value)),
      [...new Set(left)].filter((value) => !right.includes(value)),
    ]);
    const frame = spark.createDataFrame(rows, 'a array<int>, b array<int>');
    const sets = frame.select(F.array_union('a', 'b'), F.array_intersect('a', 'b'), F.array_except('a', 'b'));
    expect(await sets.collectArrays()).toEqual(expected);
  });

  test.each([300, 10_000, 30_000])(
    'a constant list of %i words is searched like any other',
    async (count) => {
      const words = Array.from({ length: count }, (_, index) => `é${(index * 7919).toString(36)}`);
      const sought = [words[0], words[count - 1], `${words[5]}!`, 'é'];
      const frame = spark.createDataFrame(
        sought.map((word) => [word]),
        's string',
      );
      const found = frame.select(F.array_contains(F.lit(words), F.col('s')).as('found'));
      expect(await found.collectArrays()).toEqual([[true], [true], [false], [false]]);
    },
  );

  test('shuffle gives each order about equally often, and again with the same seed', async () => {
    const orders = spark.range(6000).select(F.array_join(F.shuffle(F.lit([1, 2, 3]), 7), '').as('order'));
    const counts = await orders.groupBy('order').count().collect();
    expect(counts).toHaveLength(6);
    for (const { count } of counts) expect(Math.abs(count - 1000)).toBeLessThan(120);
    expect(await orders.collect()).toEqual(await orders.collect());
  });

  test('lambdas keep each row to itself across many rows', async () => {
    const lists = fc.sample(fc.array(fc.nat(99)), { seed: 4, numRuns: 2500 });
    const frame = spark.createDataFrame(
      lists.map((list, id) => [id, list]),
      'id int, a array<int>',
    );
    const id = F.col('id');
    const results = frame.select(
      F.array_sort('a', (left, right) => left.mod(5).minus(right.mod(5))),
      F.aggregate('a', F.lit(''), (all, value) => F.concat(all, value.plus(id))),
      F.aggregate('a', F.array(id), (all, value) => F.array_append(all, F.size(all).plus(value))),
      F.transform('a', (most) =>
        F.aggregate(
          F.filter('a', (value) => value.lt(most)),
          id,
          (sum, value) => sum.plus(most.minus(value)),
        ),
      ),
      F.transform('a', (value, index) => F.size(F.filter('a', (other) => other.gt(value.plus(index))))),
    );
    const expected = lists.map((list, row) => [
      list.toSorted((left, right) => (left % 5) - (right % 5)),
      list.map((value) => value + row).join(''),
      [row, ...list.map((value, index) => value + index + 1)],
      list.map((most) => list.reduce((sum, value) => sum + Math.max(most - value, 0), row)),
      list.map((value, index) => list.filter((other) => other > value + index).length),
    ]);
    expect(await results.collectArrays()).toEqual(expected);
  });
});

test('JSON and CSV text reads back as it was written', async () => {
  const text = textOf(['a', '"', '\\', ',', '\n', 'é', '😀', "'"]).filter((value) =>
    /^\S(.*\S)?$/su.test(value),
  );
  const rows = fc.sample(fc.tuple(fc.option(text), fc.integer(), fc.option(fc.double())), {
    seed: 5,
    numRuns: 3000,
  });
  const frame = spark.createDataFrame(rows, 's string, n int, d double');
  const all = F.struct('*');
  const infinities = { positiveInf: 'Infinity', negativeInf: '-Infinity' };
  const copies = frame.select(
    F.from_json(F.to_json(all), frame.schema),
    F.from_csv(F.to_csv(all), { schema: frame.schema, options: infinities }),
    F.get_json_object(F.to_json(all), '$.s'),
  );
  expect(await copies.collectArrays()).toEqual(rows.map(([s, n, d]) => [{ s, n, d }, { s, n, d }, s]));
});

test('a mistaken argument says what to write', () => {
  expect(() => F.sort_array('a', { ascending: false } as never)).toThrow(/no option 'ascending'.*asc/);
  expect(() => F.transform('a', F.col('b') as never)).toThrow(/Expected a function/);
  expect(() => F.slice('a', { length: 2 })).toThrow(/slice needs.*start/);
  expect(() => spark.range(1).select(F.to_json(F.struct('id'), { prety: true }))).toThrow(/prety.*pretty/);
  expectTypeOf(F.split('s', ',').valueType).toEqualTypeOf<string[] | undefined>();
});
