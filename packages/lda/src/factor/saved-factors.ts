// The data of a factorization: one row, with the topics and any vectors that have a number for each topic.
import { join } from 'node:path';
import {
  DenseMatrix,
  MATRIX,
  StructType,
  VECTOR,
  type DenseVector,
  type Row,
} from '@hibana/dataframe/internal';
import { readDataRow, writeDataRow } from '@hibana/ml/internal';
import { checkWeights } from '../saved/checked-model.js';
import { sharedDoubles } from '../model-numbers.js';
import type { TopicWeights } from '../topics/topic-weights.js';

function schemaWith(names: readonly string[]): StructType {
  return names.reduce(
    (schema, name) => schema.add(name, VECTOR),
    new StructType().add('topicsMatrix', MATRIX),
  );
}

export function writeFactors(
  folder: string,
  { k, vocabSize, topics }: TopicWeights,
  vectors: Record<string, DenseVector> = {},
): Promise<void> {
  const row = { topicsMatrix: new DenseMatrix(vocabSize, k, topics), ...vectors };
  return writeDataRow(join(folder, 'data'), schemaWith(Object.keys(vectors)), row);
}

export function readFactors(
  folder: string,
  signed: boolean,
  names: readonly string[] = [],
): Promise<{ weights: TopicWeights; vectors: DenseVector[] }> {
  return readDataRow(join(folder, 'data'), schemaWith(names), {
    build(row: Row) {
      const matrix: DenseMatrix = row.topicsMatrix;
      const { numRows: vocabSize, numCols: k } = matrix;
      if (k * vocabSize === 0) throw new Error('`topicsMatrix` is empty');
      const topics = sharedDoubles(k * vocabSize);
      topics.set(matrix.isTransposed ? matrix.toArray() : matrix.values);
      checkWeights('topicsMatrix', signed ? topics.map(Math.abs) : topics, topics.length);
      for (const name of names) checkWeights(name, row[name].toArray(), k);
      return { weights: { k, vocabSize, topics, signed }, vectors: names.map((name) => row[name].toDense()) };
    },
  });
}
