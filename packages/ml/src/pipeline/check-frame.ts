import { describeValue, IllegalArgumentException, StructType, type Loose } from '@hibana/dataframe/internal';

/** Nothing checks a script's types when it runs, and a port most often lacks the await before a reader. */
export function checkFrame(owner: { readonly uid: string }, method: string, df: unknown): void {
  // Workers load this module, so it cannot import the class.
  if ((df as Loose)?.schema instanceof StructType) return;
  const problem =
    df instanceof Promise
      ? 'a promise. Await it first: readers and spark.sql are awaited.'
      : `${describeValue(df)}. spark.createDataFrame makes one of rows, and toDF of an RDD.`;
  throw new IllegalArgumentException(
    'NOT_DATAFRAME',
    `${method} of ${owner.uid} needs a DataFrame, but got ${problem}`,
  );
}
