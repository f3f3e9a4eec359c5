import { functions as F, SparkSession } from '@hibana/dataframe';
import type { Column, DataFrame, RDD } from '@hibana/dataframe';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const spark = SparkSession.active();
const sc = spark.sparkContext;

const words = sc.textFile('books').flatMap((line) => line.split(' '));
expectTypeOf(words).toEqualTypeOf<RDD<string>>();
const counts = words.map((word) => [word, 1]).reduceByKey((a, b) => a + b);
expectTypeOf(counts).toEqualTypeOf<RDD<[string, number]>>();
expectTypeOf(
  await counts
    .leftOuterJoin(sc.parallelize([['a', new Date()]]))
    .values()
    .first(),
).toEqualTypeOf<[number, Date | null]>();
expectTypeOf(await words.map(async (word) => word.length).collect()).toEqualTypeOf<number[]>();
expectTypeOf(
  await words
    .mapPartitions(function* (part) {
      yield part.length;
    })
    .collect(),
).toEqualTypeOf<number[]>();
expectTypeOf(await words.map({ module: './clean.js', export: 'clean' }).first()).toBeAny();
expectTypeOf(await counts.toDF(z.object({ word: z.string() }))).toEqualTypeOf<DataFrame<{ word: string }>>();
expectTypeOf(
  await spark
    .range(3)
    .rdd.map((row) => row.id)
    .first(),
).toEqualTypeOf<number>();
expectTypeOf(await spark.createDataFrame(counts, ['word', 'count'])).toEqualTypeOf<DataFrame>();
// @ts-expect-error A word is not a number.
words.map((word) => word.toFixed());

// What ports write must compile without casts.
const untyped = spark.createDataFrame([[1]]).rdd;
untyped.map((row) => row.termIndices).map((indices) => indices.map((index: number) => index + 1));
untyped.flatMap((row) => row.words).map((word) => word.length);
untyped
  .map((row) => [row.key, row.value])
  .groupByKey()
  .mapValues((values) => values.length);
untyped.sortBy((row) => row.age, false).filter((row) => row.age > 3);
await sc.parallelize([1, 2]).aggregate(
  [0, 0],
  ([sum, n], x) => [sum + x, n + 1],
  (a, b) => [a[0] + b[0], a[1] + b[1]],
);
counts.aggregateByKey(
  [],
  (all, count) => [...all, count],
  (a, b) => [...a, ...b],
);
sc.parallelize([]).map((x) => x.anything);

expectTypeOf(F.udf((mix) => mix.argmax(), 'int')('mix')).toEqualTypeOf<Column<number>>();
expectTypeOf(F.udf((text: string) => text.trim())('text')).toEqualTypeOf<Column<string>>();
expectTypeOf(F.udf((n) => [n], z.array(z.int()), { captures: {} })('n')).toEqualTypeOf<Column<number[]>>();
expectTypeOf(spark.udf.register('words', (text) => text.split(' '), 'array<string>')('text')).toEqualTypeOf<
  Column<string[]>
>();
expectTypeOf(sc.broadcast(['a']).value).toEqualTypeOf<string[]>();
