import { existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { functions as F, SparkContext, SparkSession, Vectors } from '@hibana/dataframe';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const sc = spark.sparkContext;
const folder = temporaryFolder('rdd');
afterAll(() => spark.stop());

const upTo = (length) => Array.from({ length }, (_, index) => index);
const add = (a, b) => a + b;
const sortedTexts = (values) => values.map((value) => JSON.stringify(value)).toSorted();

describe("PySpark's answers", () => {
  // Recorded by test/record/rdd.py.
  const answers = JSON.parse(
    readFileSync(new URL('./fixtures/pyspark-answers.json', import.meta.url), 'utf8'),
  );
  const zipped = (keys, values) => keys.map((key, index) => [key, values[index]]);
  const numbers = sc.parallelize([5, 3, 8, 1, 9, 2, 7, 3, 10, 4], 4);
  const words = sc.parallelize(['pear', 'Fig', 'apple', '', 'fig', '\uff5e', '\u{1f600}', 'pear'], 3);
  const pairs = sc.parallelize(zipped([1, 2, 1, -3, null, 2, 7], 'abcdefg'), 3);
  const others = sc.parallelize(zipped([1, 1, 4, null], 'xyzn'), 2);
  const grid = sc.parallelize(zipped(zipped([1, 1, 1], 'aba'), [1, 2, 3]), 2);
  const empty = sc.parallelize([], 2);
  const people = spark.createDataFrame(zipped(['ann', 'bob', 'ann'], [3, 4, 5]), 'name string, age int');
  const rounded = (number) => Number(number.toFixed(9));
  const frame = async (df) => [df.schema.jsonValue(), await df.collectArrays()];
  const twice = (x) => x * 2;
  const barred = (a, b) => `${a}|${b}`;

  // An RDD stands for its elements, a promise for its result and a map for its entries.
  // prettier-ignore
  const cases = {
    'slices of a list': () => [1, 3, 4, 6, 12].map((n) => sc.parallelize(upTo(10), n).glom()),
    'slices of a long list': () => sc.parallelize(upTo(5000), 3).glom().map((slice) => slice.length),
    range: () => [sc.range(10, 0, -3, 3).glom(), sc.range(3), sc.range(2, 2)],
    'map, filter, flatMap': () => numbers.map((x) => x - 1).filter((x) => x % 3).flatMap((x) => [x, -x]),
    'flatMap of strings': () => words.flatMap((word) => word),
    'mapPartitions sees empty partitions': () =>
      sc.parallelize([1, 2], 4).mapPartitions((xs) => [xs.reduce((a, b) => a + b, 0)]),
    mapPartitionsWithIndex: () =>
      numbers.mapPartitionsWithIndex(function* (i, xs) { for (const x of xs) yield [i, x]; }),
    zipWithIndex: () => numbers.filter((x) => x > 3).zipWithIndex(),
    zipWithUniqueId: () => words.zipWithUniqueId(),
    zip: () => numbers.zip(numbers.map((x) => x * x)),
    cartesian: () => others.keys().cartesian(grid.values()),
    union: () => numbers.union(empty).union(words).glom(),
    coalesce: () => [1, 2, 3, 9].map((n) => numbers.coalesce(n).glom()),
    'numbers of partitions': () =>
      [numbers.repartition(7), pairs.groupByKey(), pairs.join(others), numbers.distinct(2), sc.emptyRDD()]
        .map((rdd) => rdd.getNumPartitions()),
    'keyBy, keys, values': () => [words.keyBy((word) => word < 'g').keys(), pairs.values()],
    'mapValues, flatMapValues': () => pairs.mapValues((v) => `${v}!`).flatMapValues((v) => v),
    partitionBy: () => pairs.partitionBy(4).glom(),
    'partitionBy a function': () => others.filter((pair) => pair[0]).partitionBy(2, (key) => key + 1).glom(),
    reduceByKey: () => pairs.reduceByKey(add).glom(),
    'reduceByKey on tuples': () => grid.reduceByKey(add),
    foldByKey: () => pairs.foldByKey('0', add),
    aggregateByKey: () => pairs.aggregateByKey([], (a, v) => (a.push(v), a), (a, b) => [...a, '|', ...b]),
    combineByKey: () => pairs.combineByKey((v) => `<${v}`, add, barred, 2),
    groupByKey: () => pairs.groupByKey(),
    groupBy: () => numbers.groupBy((x) => x % 3),
    cogroup: () => pairs.cogroup(others),
    join: () => pairs.join(others),
    leftOuterJoin: () => pairs.leftOuterJoin(others),
    rightOuterJoin: () => pairs.rightOuterJoin(others, { numPartitions: 2 }),
    fullOuterJoin: () => pairs.fullOuterJoin(others),
    subtractByKey: () => pairs.subtractByKey(others),
    subtract: () => numbers.subtract(sc.parallelize([5, 9, 11], 1)),
    intersection: () => numbers.intersection(sc.parallelize([3, 3, 9, 11], 1)),
    distinct: () => [numbers.distinct(), grid.keys().distinct().count()],
    sortBy: () => [words.sortBy((word) => word), numbers.sortBy((x) => x % 3, false)],
    'sortBy tuples': () => grid.sortBy(([key, value]) => [key[1], -value], { numPartitions: 3 }),
    sortByKey: () => words.zipWithIndex().sortByKey(false, 2, (word) => word.toLowerCase()),
    'take, first, isEmpty': () => [numbers.take(5), numbers.take(99), words.first(), empty.isEmpty(), empty.take(1)],
    'takeOrdered, top': () => [numbers.takeOrdered(3), numbers.takeOrdered(4, (x) => x % 2), words.top(3)],
    'min, max': () => [numbers.min(), words.max(), numbers.max({ key: (x) => x % 4 }), grid.min()],
    reduce: () => [words.reduce(add), numbers.reduce((a, b) => a - b), numbers.treeReduce(add)],
    fold: () => [numbers.fold(100, add), empty.fold(1, add)],
    aggregate: () => numbers.aggregate('z', add, barred),
    treeAggregate: () => [numbers.treeAggregate(100, add, add), sc.emptyRDD().treeAggregate(7, add, add, 3)],
    'count, sum, mean': () => [numbers.count(), numbers.sum(), empty.sum(), numbers.mean().then(rounded), empty.mean()],
    stats: () => numbers.stats().then((s) =>
      [s.count(), s.mean(), s.stdev(), s.sampleVariance(), s.min(), s.max()].map(rounded)),
    histogram: () => [numbers.histogram(3), numbers.histogram([2, 3, 9]), words.histogram(['a', 'g', 'z'])],
    countByValue: () => words.countByValue(),
    countByKey: () => grid.countByKey(),
    collectAsMap: () => pairs.collectAsMap(),
    reduceByKeyLocally: () => pairs.reduceByKeyLocally(add),
    lookup: () => [pairs.lookup(1), grid.lookup([1, 'a']), pairs.lookup(99)],
    async accumulator() {
      const total = sc.accumulator(10);
      await numbers.foreach((x) => total.add(x), { captures: { total } });
      return total.value;
    },
    'rows as pairs': () => [people.rdd.reduceByKey(add), people.rdd.flatMap((row) => row)],
    'toDF of pairs': () => pairs.toDF().then(frame),
    'toDF with names': () => numbers.map((x) => [x, x / 4, [String(x)]]).toDF(['n', 'quarter']).then(frame),
    'toDF with a schema': () => pairs.toDF('k int, v string').then(frame),
    'toDF with a single type': () => spark.createDataFrame(numbers, 'int'),
    'names of UDF columns': () =>
      people.select(F.udf((a) => a)('name', F.col('age').plus(1)), F.udf(twice, 'int')('age'), F.udf(() => '')())
        .columns,
    'a UDF that fills a struct': () => frame(
      people.select(F.udf((n, a) => [[n, a]], 'array<struct<_1:string,_2:int>>')('name', 'age').as('p'))
        .select(F.explode('p').as('p'))
        .select('p._1', 'p._2')),
  };

  async function settled(given) {
    const value = await given;
    if (value?.toDebugString) return value.collect();
    if (value?.schema) return frame(value);
    if (value instanceof Map) return [...value];
    return Array.isArray(value) ? Promise.all(value.map(settled)) : value;
  }

  function expectAnswer(actual, answer) {
    if (answer?.unordered) return expect(sortedTexts(actual)).toEqual(sortedTexts(answer.unordered));
    if (answer?.[0]?.unordered) return answer.forEach((part, index) => expectAnswer(actual[index], part));
    const isFrame = String(answer?.[0]).startsWith('{"fields"');
    expect(actual).toEqual(isFrame ? [JSON.parse(answer[0]), answer[1]] : answer);
  }

  it.each(Object.keys(answers))('%s', async (name) =>
    expectAnswer(await settled(cases[name]()), answers[name]),
  );
});

describe('any partitioning', () => {
  const key = fc.oneof(
    fc.integer({ min: -2, max: 2 }),
    fc.constantFrom('1', '', 'é', '[1]', 'null', null, true, 0.5),
    fc.array(fc.constantFrom(1, '1', ',', null), { maxLength: 2 }),
  );
  const pairs = fc.array(fc.tuple(key, fc.nat(9)), { maxLength: 30 });
  const slices = fc.integer({ min: 1, max: 5 });
  const check = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 7, numRuns: 15 });
  const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

  it('gives the join of nested loops, and the sums of a plain loop', () =>
    check(pairs, pairs, slices, slices, async (left, right, m, n) => {
      const joined = left.flatMap(([k, v]) =>
        right.filter(([j]) => isSame(j, k)).map(([, w]) => [k, [v, w]]),
      );
      const rdd = sc.parallelize(left, m);
      expect(sortedTexts(await rdd.join(sc.parallelize(right, n)).collect())).toEqual(sortedTexts(joined));
      const sums = left.map(([k]) => [k, left.reduce((sum, [j, v]) => sum + (isSame(j, k) ? v : 0), 0)]);
      expect(sortedTexts(await rdd.reduceByKey(add, n).collect())).toEqual([...new Set(sortedTexts(sums))]);
    }));

  it('sorts stably, and keeps order through a repartition', () =>
    check(pairs, slices, slices, fc.boolean(), async (given, m, n, ascending) => {
      const rdd = sc.parallelize(given, m);
      const expected = given.toSorted((a, b) => (ascending ? a[1] - b[1] : b[1] - a[1]));
      expect(await rdd.sortBy((pair) => pair[1], ascending, n).collect()).toEqual(expected);
      expect(await rdd[ascending ? 'takeOrdered' : 'top'](3, (pair) => pair[1])).toEqual(
        expected.slice(0, 3),
      );
      const parts = await rdd.repartition(n).glom().collect();
      expect(parts.flat(1)).toEqual(given);
      expect(parts.every((part) => Math.abs(part.length - given.length / n) < 1)).toBe(true);
    }));

  it('draws the same sample, of about the size asked for', async () => {
    const [few, many] = [2, 7].map((n) => sc.range(0, 4000, 1, n).filter((x) => x % 2));
    for (const [withReplacement, fraction] of [
      [false, 0.3],
      [true, 2],
    ]) {
      const sample = await few.sample(withReplacement, fraction, 1).collect();
      expect(await many.sample(withReplacement, fraction, 1).collect()).toEqual(sample);
      expect(Math.abs(sample.length / (2000 * fraction) - 1)).toBeLessThan(0.1);
    }
    const parts = await Promise.all(few.randomSplit([1, 3], 5).map((part) => part.collect()));
    expect(parts.flat().toSorted((a, b) => a - b)).toEqual(await few.collect());
    expect(Math.abs(parts[0].length - 500)).toBeLessThan(60);
    expect(new Set(await many.takeSample(false, 1500, 3)).size).toBe(1500);
    const byKey = few.keyBy((x) => `k${x % 4}`).sampleByKey(false, { k1: 1, k3: 0 });
    expect(await byKey.countByKey()).toEqual(new Map([['k1', 1000]]));
  });
});

describe('elements', () => {
  it('keep their kind through a cache and a shuffle', async () => {
    const value = [
      Vectors.sparse(3, [1], [2]),
      new Map([[1n << 60n, new Date(5)]]),
      Uint8Array.of(1),
      undefined,
    ];
    const groups = sc
      .parallelize(
        [
          { b: 1, a: 2 },
          { a: 2, b: 1 },
        ],
        2,
      )
      .cache()
      .keyBy((key) => key);
    const [[, values]] = await groups
      .mapValues(() => value, { captures: { value } })
      .groupByKey()
      .collect();
    expect(values).toStrictEqual([value, value]);
  });

  it('may be instances of a class while they stay on the driver', async () => {
    class Point {
      #x;
      constructor(x) {
        this.#x = x;
      }
      x() {
        return this.#x;
      }
    }
    expect(
      await sc
        .parallelize([new Point(4)])
        .map((point) => point.x())
        .collect(),
    ).toEqual([4]);
    const points = sc.range(2).map((x) => new Point(x));
    expect(points.toDebugString()).toContain('uses `Point`');
    expect((await points.collect())[1].x()).toBe(1);
    await expect(points.cache().count()).rejects.toThrow('is an instance of Point');
  });

  it('add up exactly', async () => {
    expect(await sc.parallelize([2 ** 53 - 1, 2, 0], 2).sum()).toBe(2n ** 53n + 1n);
  });

  it('are computed once if cached, and only as far as `first` needs', async () => {
    const calls = sc.accumulator(0);
    const rdd = sc.range(0, 10, 1, 1).map((x) => (calls.add(1), x), { captures: { calls } });
    await rdd.first();
    expect(calls.value).toBe(1);
    const frame = await rdd.cache().toDF('n bigint');
    await Promise.all([rdd.count(), rdd.sum(), frame.collect()]);
    expect(calls.value).toBe(11);
    rdd.unpersist();
    expect(await frame.count()).toBe(10);
    expect(calls.value).toBe(21);
  });

  it('get errors that name them', async () => {
    const rdd = sc.parallelize([1, 'two']);
    const shouted = rdd.map(async (x) => x.toUpperCase());
    await expect(shouted.collect()).rejects.toThrow(
      /toUpperCase\(\)` of map failed on 1\.\nTypeError.*\n +at /,
    );
    await expect(rdd.reduceByKey(add).collect()).rejects.toThrow(
      'reduceByKey needs pairs, but an element is 1',
    );
    await expect(rdd.flatMap((x) => x).collect()).rejects.toThrow('returned 1 for 1');
    await expect(rdd.sum()).rejects.toThrow("an element is 'two'");
    await expect(rdd.max()).rejects.toThrow('have no order');
    await expect(rdd.filter(() => false).first()).rejects.toThrow('the RDD is empty');
    await expect(rdd.zip(sc.range(0, 3, 1, 2)).collect()).rejects.toThrow('partition 1 has 1 and 2');
    await expect(rdd.toDF('n int').then((df) => df.collect())).rejects.toThrow("'two' does not fit");
    expect(() => rdd.sortBy((x) => x, { ascendng: false })).toThrow("no option 'ascendng'");
    expect(() => rdd.distinct(0)).toThrow('at least 1');
    expect(await rdd.count()).toBe(2);
  });
});

it('the context knows its session', () => {
  expect(SparkContext.getOrCreate()).toBe(sc);
  expect([sc.master, sc.defaultParallelism, sc.range(1).context]).toEqual(['local[2]', 2, sc]);
});

it('joins do not multiply partitions without bound', async () => {
  const rdd = sc.parallelize([[1, 1]], 40);
  expect(await rdd.join(rdd).getNumPartitions()).toBe(64);
});

describe('files and frames', () => {
  it('saves lines, and reads them back', async () => {
    const path = join(folder, 'lines');
    await sc.parallelize(['é', '', ['a', 1], 2.5], 2).saveAsTextFile(path);
    expect(readdirSync(path).toSorted()).toEqual(['_SUCCESS', 'part-00000', 'part-00001']);
    expect(await sc.textFile(path).collect()).toEqual(['é', '', '["a",1]', '2.5']);
    expect(await sc.textFile(path, 3).getNumPartitions()).toBe(3);
    await expect(sc.range(1).saveAsTextFile(path)).rejects.toThrow('PATH_ALREADY_EXISTS');
    await sc.range(2).saveAsTextFile(`${path}-gz`, 'org.apache.hadoop.io.compress.GzipCodec');
    expect(await sc.textFile(`${path}-gz,${path}/part-00001`).collect()).toEqual([
      '0',
      '1',
      '["a",1]',
      '2.5',
    ]);
    await expect(
      sc
        .range(2)
        .map((x) => x.a.b)
        .saveAsTextFile(`${path}-failed`),
    ).rejects.toThrow('TypeError');
    expect(existsSync(`${path}-failed`)).toBe(false);
  });

  it('saves a vector as its text, within an element too', async () => {
    const path = join(folder, 'vectors');
    await sc.parallelize([Vectors.dense(1), ['a', Vectors.sparse(3, [1], [2])]]).saveAsTextFile(path);
    expect(await sc.textFile(path).collect()).toEqual(['[1.0]', '["a","(3,[1],[2.0])"]']);
  });

  it('numbers whole files and makes a frame of them', async () => {
    for (const name of ['a', 'b']) writeFileSync(join(folder, `${name}.book`), `${name}\ntext`);
    const files = sc.wholeTextFiles(join(folder, '*.book'));
    expect((await files.toDF()).columns).toEqual(['_1', '_2']);
    const df = await files
      .values()
      .map((text) => text.split('\n'))
      .zipWithIndex()
      .toDF('lines', 'id');
    expect(await df.collect()).toEqual(['a', 'b'].map((name, id) => ({ lines: [name, 'text'], id })));
    await expect(sc.wholeTextFiles(join(folder, '*.none')).count()).rejects.toThrow('PATH_NOT_FOUND');
  });

  it('lets every partition decide the types, or a zod schema', async () => {
    const rows = sc.parallelize([{ a: null }, { a: 1, b: [] }, { a: 0.5, b: ['x'] }], 3).map((row) => row);
    expect((await rows.toDF()).schema.simpleString()).toBe('struct<a:double,b:array<string>>');
    const typed = await rows.toDF(z.object({ a: z.number().nullable() }));
    expect(await typed.collectArrays()).toEqual([[null], [1], [0.5]]);
    expect(await (await sc.parallelize(['x']).toDF('txt')).collect()).toEqual([{ txt: 'x' }]);
  });

  it('shuffles a frame of many partitions', async () => {
    const rows = spark.range(300_000).rdd;
    expect(await rows.getNumPartitions()).toBeGreaterThan(1);
    const gaps = rows.zipWithIndex().map(([row, index]) => [row.id % 3, row.id - index + 1]);
    expect(await gaps.reduceByKey(add).collect()).toEqual([0, 1, 2].map((key) => [key, 100_000]));
  });
});

describe('a session with little memory', () => {
  it('spills caches and shuffles, and removes the files', async () => {
    await spark.stop();
    const spillFolder = mkdtempSync(join(folder, 'spill-'));
    const small = SparkSession.builder()
      .master('local[1]')
      .config('spark.driver.memory', '64k')
      .config('spark.local.dir', spillFolder)
      .getOrCreate();
    const spilled = () =>
      readdirSync(spillFolder, { recursive: true }).filter((name) => /rdd-\d+$/.test(name));
    const pairs = small.sparkContext
      .range(0, 20_000, 1, 4)
      .map((n) => [n % 7, n])
      .cache();
    const groups = await pairs.groupByKey().collect();
    expect(new Map(groups).get(3)).toEqual(upTo(20_000).filter((n) => n % 7 === 3));
    expect(spilled()).not.toEqual([]);
    await small.stop();
    expect(spilled()).toEqual([]);
    await expect(pairs.collect()).rejects.toThrow('SESSION_STOPPED');
  });
});
