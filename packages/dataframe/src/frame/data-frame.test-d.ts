import { functions as F, SparkSession } from '@hibana/dataframe';
import type { Column, DataFrame, Vector } from '@hibana/dataframe';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const spark = SparkSession.builder().getOrCreate();
const posts = spark.createDataFrame([], z.object({ id: z.number(), text: z.string() }));
const rowOf = <Row>(frame: DataFrame<Row>): Promise<Row> => frame.first();

expectTypeOf(await posts.collect()).toEqualTypeOf<{ id: number; text: string }[]>();
expectTypeOf(posts.col('text')).toEqualTypeOf<Column<string>>();
expectTypeOf(await rowOf(posts.select('id'))).toEqualTypeOf<{ id: number }>();
expectTypeOf(await rowOf(posts.drop('id').withColumnRenamed('text', 'body'))).toEqualTypeOf<{
  body: string;
}>();
expectTypeOf(await rowOf(posts.where(posts.col('id').gt(1)).orderBy('id').limit(1))).toEqualTypeOf<{
  id: number;
  text: string;
}>();

const words = F.split('text', ' ');
expectTypeOf(words).toEqualTypeOf<Column<string[]>>();
expectTypeOf(words.getItem(0)).toEqualTypeOf<Column<string>>();
expectTypeOf(words.cast('array<int>')).toEqualTypeOf<Column<number[]>>();
expectTypeOf(await rowOf(posts.withColumn('text', words))).toEqualTypeOf<{ id: number; text: string[] }>();

const strongest = F.udf((mix: Vector) => mix.argmax(), 'int');
expectTypeOf(strongest('mix')).toEqualTypeOf<Column<number>>();

// @ts-expect-error A typed row has no other columns.
(await posts.first()).title;
// @ts-expect-error A pattern is needed.
F.split('text');

// Where nothing is known, a port compiles with no casts.
const untyped = spark.createDataFrame([[1]], 'id int');
expectTypeOf(await untyped.select('id').withColumn('words', words).first()).toBeAny();
expectTypeOf(await posts.select(F.col('id').plus(1)).first()).toBeAny();
let changing: DataFrame = posts;
changing = changing.withColumn('n', F.lit(1));
