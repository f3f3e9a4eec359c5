// The data of an ml LocalLDAModel: one row, which holds the whole matrix.
import { join } from 'node:path';
import {
  DenseMatrix,
  DenseVector,
  DOUBLE,
  INT,
  MATRIX,
  StructType,
  VECTOR,
  type Row,
} from '@hibana/dataframe/internal';
import { readDataRow, writeDataRow } from '@hibana/ml/internal';
import { rowsToTopics, type ModelNumbers } from '../model-numbers.js';
import { checkWeights, emptyModel } from './checked-model.js';

const SCHEMA = new StructType()
  .add('vocabSize', INT, false)
  .add('topicsMatrix', MATRIX)
  .add('docConcentration', VECTOR)
  .add('topicConcentration', DOUBLE, false)
  .add('gammaShape', DOUBLE, false);

export function writeLocalData(folder: string, model: ModelNumbers): Promise<void> {
  const topicsMatrix = new DenseMatrix(model.vocabSize, model.k, model.topics);
  const row = { ...model, topicsMatrix, docConcentration: new DenseVector(model.docConcentration) };
  return writeDataRow(join(folder, 'data'), SCHEMA, row);
}

function modelOfRow({
  vocabSize,
  topicsMatrix,
  docConcentration,
  topicConcentration,
  gammaShape,
}: Row): ModelNumbers {
  const { numRows, numCols: k, values, isTransposed } = topicsMatrix as DenseMatrix;
  if (numRows !== vocabSize) throw new Error(`\`topicsMatrix\` has ${numRows} rows for ${vocabSize} terms`);
  checkWeights('topicsMatrix', values, k * vocabSize);
  const model = emptyModel({
    k,
    vocabSize,
    docConcentration: docConcentration.toArray(),
    topicConcentration,
    gammaShape,
  });
  if (isTransposed) rowsToTopics(values, k, model);
  else model.topics.set(values);
  return model;
}

export function readLocalData(folder: string): Promise<ModelNumbers> {
  return readDataRow(join(folder, 'data'), SCHEMA, { build: modelOfRow });
}
