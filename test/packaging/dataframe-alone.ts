// A package in a user's workspace that depends on @hibana/dataframe and nothing else.
import { SparkSession, functions as F } from '@hibana/dataframe';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const words = spark.createDataFrame([['comet'], ['café']], 'word string');
const shout = F.udf((word: string) => word.toUpperCase(), 'string');

export function mistake(): void {
  // @ts-expect-error It has real types.
  F.col(1);
}

const read = [];
for (const [format, options] of [
  ['parquet', {}],
  ['arrow', {}],
  ['csv', { compression: 'bzip2', encoding: 'windows-1252', header: true }],
] as const) {
  await words.write.format(format).options(options).save(format);
  const again = await spark.read.format(format).options(options).load(format);
  read.push((await again.select(shout(F.col('word')).as('loud')).collect()).map(({ loud }) => loud));
}
console.log(JSON.stringify(read));
