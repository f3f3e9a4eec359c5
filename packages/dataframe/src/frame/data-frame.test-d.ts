import { functions as F, SparkSession, Window } from '@hibana/dataframe';
import type { Column, DataFrame, Vector } from '@hibana/dataframe';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const spark = SparkSession.builder().getOrCreate();
const Post = z.object({ id: z.number(), text: z.string() });
type Post = z.infer<typeof Post>;
const posts = spark.createDataFrame([], Post);
const users = spark.createDataFrame([], z.object({ id: z.number(), name: z.string(), joined: z.date() }));
const untyped = spark.createDataFrame([[1]], 'id int');
declare function rowOf<Row>(frame: DataFrame<Row>): Row;
declare const anyName: string;

// Where typed frames come from.
expectTypeOf(await posts.collect()).toEqualTypeOf<Post[]>();
expectTypeOf(rowOf(await spark.read.schema(Post).option('header', true).csv('a'))).toEqualTypeOf<Post>();
expectTypeOf(rowOf(await spark.read.format('json').schema(Post).load('a'))).toEqualTypeOf<Post>();
expectTypeOf(rowOf(untyped.as(Post))).toEqualTypeOf<Post>();
expectTypeOf(rowOf(posts.as('p'))).toEqualTypeOf<Post>();
const Odd = z.object({
  a: z.string().optional(),
  b: z.bigint(),
  c: z.record(z.string(), z.int()),
  d: z.array(Post),
});
expectTypeOf(rowOf(untyped.as(Odd))).toEqualTypeOf<{
  a: string | null;
  b: number | bigint;
  c: Map<string, number>;
  d: Post[];
}>();

// select, withColumn, drop and renames.
const words = F.split('text', ' ');
const strongest = F.udf((mix: Vector) => mix.argmax(), 'int');
expectTypeOf(words.getItem(0)).toEqualTypeOf<Column<string>>();
expectTypeOf(words.cast('array<int>')).toEqualTypeOf<Column<number[]>>();
expectTypeOf(posts.col('text')).toEqualTypeOf<Column<string>>();
expectTypeOf(rowOf(posts.select('id'))).toEqualTypeOf<{ id: number }>();
expectTypeOf(rowOf(posts.select(['id', F.col('text')]))).toEqualTypeOf<Post>();
expectTypeOf(rowOf(posts.select(posts.col('id').cast('string'), F.col('text').alias('body')))).toEqualTypeOf<{
  id: string;
  body: string;
}>();
expectTypeOf(rowOf(posts.select('*', F.explode(words).as('word')))).toEqualTypeOf<{
  id: number;
  text: string;
  word: string;
}>();
expectTypeOf(rowOf(posts.withColumn('text', words))).toEqualTypeOf<{ id: number; text: string[] }>();
expectTypeOf(
  rowOf(posts.withColumn('n', F.col('id').plus(1).multiply(F.length('text')))).n,
).toEqualTypeOf<number>();
expectTypeOf(rowOf(posts.withColumn('n', strongest('text'))).n).toEqualTypeOf<number>();
expectTypeOf(rowOf(posts.withColumn('n', F.udf((text) => text, Post)('text'))).n).toEqualTypeOf<Post>();
expectTypeOf(
  rowOf(posts.withColumn('n', F.when(F.col('id').gt(1), 'a').otherwise(F.col('text')))).n,
).toEqualTypeOf<string>();
expectTypeOf(
  rowOf(users.withColumn('n', F.max('joined').over(Window.partitionBy('id')))).n,
).toEqualTypeOf<Date>();
expectTypeOf(rowOf(users.withColumn('n', F.col('joined').plus(1))).n).toBeAny();
expectTypeOf(rowOf(posts.withColumns({ id: F.lit('a'), copy: F.col('id') }))).toEqualTypeOf<{
  id: string;
  text: string;
  copy: number;
}>();
expectTypeOf(rowOf(posts.drop('id').withColumnRenamed('text', 'body'))).toEqualTypeOf<{ body: string }>();
expectTypeOf(rowOf(posts.withColumnsRenamed({ id: 'key' }).drop(F.col('text')))).toEqualTypeOf<{
  key: number;
}>();
expectTypeOf(rowOf(posts.where(posts.col('id').gt(1)).orderBy(F.desc('id')).limit(1))).toEqualTypeOf<Post>();

// Aggregates.
expectTypeOf(rowOf(posts.groupBy('text').count())).toEqualTypeOf<{ text: string; count: number }>();
expectTypeOf(
  rowOf(
    users
      .groupBy('name')
      .agg(F.min('joined').as('since'), F.collect_list('id').as('ids'), F.sum('id'), F.count('*')),
  ),
).toEqualTypeOf<{ name: string; since: Date; ids: number[]; 'sum(id)': number; 'count(1)': number }>();
expectTypeOf(rowOf(posts.rollup('text').mean('id'))).toEqualTypeOf<{
  text: string | null;
  'avg(id)': number;
}>();
expectTypeOf(rowOf(posts.agg(F.round(F.avg('id'), 2).as('mean')))).toEqualTypeOf<{ mean: number }>();

// Joins.
type Both = { id: number; text: string; name: string; joined: Date };
expectTypeOf(rowOf(posts.join(users, 'id'))).toEqualTypeOf<Both>();
expectTypeOf(rowOf(posts.join(users, F.col('name').equalTo(F.col('text'))))).toEqualTypeOf<Both>();
expectTypeOf(rowOf(posts.join(users, ['id'], 'left_outer'))).toEqualTypeOf<{
  id: number;
  text: string;
  name: string | null;
  joined: Date | null;
}>();
expectTypeOf(
  rowOf(posts.join(users, { on: 'id', how: 'right' }).select('id', 'text', 'name')),
).toEqualTypeOf<{ id: number; text: string | null; name: string }>();
expectTypeOf(rowOf(posts.join(untyped, 'id', 'left_anti'))).toEqualTypeOf<Post>();
expectTypeOf(rowOf(posts.crossJoin(users.select('name')))).toEqualTypeOf<{
  id: number;
  text: string;
  name: string;
}>();

// A misspelt column does not compile.
// @ts-expect-error In a row.
rowOf(posts).txet;
// @ts-expect-error In select.
posts.select('id', 'txet');
// @ts-expect-error In a list.
posts.select(['id', F.col('txet')]);
// @ts-expect-error In col.
posts.col('txet');
// @ts-expect-error In a function's argument.
posts.withColumn('a', F.concat_ws('-', 'id', F.lower('txet')));
// @ts-expect-error In an operand.
posts.where(F.col('id').gt(1).and(F.col('txet').isNull()));
// @ts-expect-error In a UDF's argument.
posts.select(strongest('txet').as('a'));
// @ts-expect-error In drop.
posts.drop('txet');
// @ts-expect-error After drop.
posts.drop('text').select('text');
// @ts-expect-error In a rename.
posts.withColumnRenamed('txet', 'body');
// @ts-expect-error In orderBy.
posts.orderBy(F.desc('txet'));
// @ts-expect-error In groupBy.
posts.groupBy('txet');
// @ts-expect-error In an aggregate.
posts.groupBy('id').agg(F.max('txet').as('a'));
// @ts-expect-error A key that the left side lacks.
posts.join(users, 'name');
// @ts-expect-error A key that the right side lacks.
posts.join(users, 'text');
// @ts-expect-error A pattern is needed.
F.split('text');

// Text is not taken for a name.
posts.select(
  F.regexp_replace('text', 'a', 'b'),
  F.concat_ws(' ', 'text'),
  F.lit('a'),
  F.col('text').equalTo('a'),
);
posts.where('id > 1').withColumn(
  'a',
  F.transform(words, (word) => F.upper(word)),
);
// A lambda's parameters have types in a function that takes keywords too.
posts.select(F.aggregate(words, F.lit(0), (total, word) => total.plus(F.length(word))));

// Where a type cannot be known, the row is loose.
expectTypeOf(rowOf(posts.select(F.col('id').plus(1)))).toBeAny();
expectTypeOf(rowOf(posts.select(anyName))).toBeAny();
expectTypeOf(rowOf(posts.select(...posts.columns.map((name) => F.col(name))))).toBeAny();
expectTypeOf(rowOf(posts.withColumn(`topic_${posts.columns.length}`, words))).toBeAny();
expectTypeOf(rowOf(posts.as('p').select('p.id'))).toBeAny();
expectTypeOf(rowOf(posts.groupBy('id').agg({ text: 'max' }))).toBeAny();
expectTypeOf(rowOf(await posts.groupBy('id').pivot('text').count())).toBeAny();
expectTypeOf(rowOf(posts.join(untyped, 'id'))).toBeAny();
expectTypeOf(rowOf(posts.join(users, 'id', anyName))).toBeAny();

// A port compiles with no casts, though it assigns one variable many times.
expectTypeOf(rowOf(untyped.select('id').withColumn('words', words).groupBy('a').count())).toBeAny();
let frame = spark.range(10);
frame = frame.withColumn('n', F.lit(1));
frame = frame.select('n').where(F.col('n').gt(0));
let column = F.col('a');
column = F.lower(column.plus(F.col('b'))).as('c');
let condition = F.lit(true);
condition = condition.and(F.col('a').gt(1));
let widened: DataFrame = posts;
widened = widened.withColumn('n', F.lit(1));

// A function can take any frame that has the columns that it needs.
function withText<Fields extends { text: string }>(given: DataFrame<Fields>): DataFrame<Fields> {
  return given.where(F.col('text').isNotNull()).orderBy('text');
}
expectTypeOf(rowOf(withText(posts))).toEqualTypeOf<Post>();
posts satisfies DataFrame<{ text: string }>;
// @ts-expect-error It has no such column.
users satisfies DataFrame<{ text: string }>;

// A pattern is text, not a column's name, wherever PySpark takes it so.
posts.select(F.to_date('text', 'dd/MM/yyyy'), F.try_to_date('text', 'yyyy'), F.to_timestamp('text', 'HH:mm'));
posts.select(F.format_number('id', '#,###'));
// @ts-expect-error Here a string names a column.
posts.select(F.try_to_timestamp('text', 'yyyy'));
