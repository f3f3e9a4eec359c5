// Fifty steps, each of whose types rests on the one before. `npm run bench -- types` times this file.
import { functions as F, SparkSession } from 'hibana';
import { Tokenizer, z } from 'hibana/ml';

const spark = SparkSession.builder().getOrCreate();
const posts = spark.createDataFrame([], z.object({ id: z.int(), text: z.string(), n0: z.number() }));
const users = spark.createDataFrame([], z.object({ id: z.int(), name: z.string() }));
const tokenizer = new Tokenizer({ inputCol: 'text', outputCol: 'words' });

const last = posts
  .withColumn('n1', F.col('n0').plus(1))
  .withColumn('loud', F.upper('text'))
  .where(F.col('n1').gt(0))
  .withColumnRenamed('loud', 'shout')
  .join(users, 'id', 'left')
  .select('*', F.length('name').as('size1'))
  .drop('name', 'shout')
  .transform((frame) => tokenizer.transform(frame))
  .drop('words')
  .orderBy(F.desc('size1'))
  .withColumn('n2', F.col('n1').plus(1))
  .withColumn('loud', F.upper('text'))
  .where(F.col('n2').gt(0))
  .withColumnRenamed('loud', 'shout')
  .join(users, 'id', 'left')
  .select('*', F.length('name').as('size2'))
  .drop('name', 'shout')
  .transform((frame) => tokenizer.transform(frame))
  .drop('words')
  .orderBy(F.desc('size2'))
  .withColumn('n3', F.col('n2').plus(1))
  .withColumn('loud', F.upper('text'))
  .where(F.col('n3').gt(0))
  .withColumnRenamed('loud', 'shout')
  .join(users, 'id', 'left')
  .select('*', F.length('name').as('size3'))
  .drop('name', 'shout')
  .transform((frame) => tokenizer.transform(frame))
  .drop('words')
  .orderBy(F.desc('size3'))
  .withColumn('n4', F.col('n3').plus(1))
  .withColumn('loud', F.upper('text'))
  .where(F.col('n4').gt(0))
  .withColumnRenamed('loud', 'shout')
  .join(users, 'id', 'left')
  .select('*', F.length('name').as('size4'))
  .drop('name', 'shout')
  .transform((frame) => tokenizer.transform(frame))
  .drop('words')
  .orderBy(F.desc('size4'))
  .withColumn('n5', F.col('n4').plus(1))
  .withColumn('loud', F.upper('text'))
  .where(F.col('n5').gt(0))
  .withColumnRenamed('loud', 'shout')
  .join(users, 'id', 'left')
  .select('*', F.length('name').as('size5'))
  .drop('name', 'shout')
  .transform((frame) => tokenizer.transform(frame))
  .groupBy('id', 'words')
  .agg(F.max('n5').as('most'), F.first('text').as('text'), F.sum('size1'));

const row = await last.first();
row satisfies { id: number; words: string[]; most: number; text: string; 'sum(size1)': number };
// @ts-expect-error The row is still typed.
row.n5;
