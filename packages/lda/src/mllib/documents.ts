import type { DataFrame, RDD } from '@hibana/dataframe';
import {
  describeValue,
  IllegalArgumentException,
  LONG,
  StructType,
  VECTOR,
} from '@hibana/dataframe/internal';
import type { Loose } from '@hibana/dataframe/internal';

/** Pairs of an id and a vector of term counts. */
export type Documents = RDD<Loose>;

const SCHEMA = new StructType().add('id', LONG, false).add('termCounts', VECTOR);

export function checkedDocuments(documents: Documents): Documents {
  if (typeof documents?.zipWithIndex === 'function') return documents;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `mllib's LDA takes an RDD of [id, vector] pairs, not ${describeValue(documents)}. ` +
      "For a DataFrame, use the LDA that 'hibana/lda' exports.",
  );
}

export function frameOfDocuments(documents: Documents): Promise<DataFrame> {
  return checkedDocuments(documents).toDF(SCHEMA);
}
