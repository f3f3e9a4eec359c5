// The lines of each text format.
import { isValid, structColumn } from '../../batch/batch.js';
import type { Batch, BytesColumn, FixedColumn } from '../../batch/batch.js';
import { textReader } from '../../batch/text-column.js';
import { vectorBuffers } from '../../batch/vector-column.js';
import { HibanaError } from '../../errors.js';
import { CsvWriter } from '../../functions/records/csv-writer.js';
import { JsonWriter } from '../../functions/records/json-writer.js';
import { javaDouble } from '../../java-number.js';
import type { Settings } from '../../plan/expression.js';
import type { StructType } from '../../types/data-type.js';
import type { ReadOptions } from '../read/read-options.js';

/** Gives each row's line without its ending; null for a row that has none. */
export type LinesOf = (batch: Batch) => (row: number) => string | null;

type LineFormat = (options: ReadOptions, schema: StructType, settings: Settings) => LinesOf;

const csv: LineFormat = (options, schema, settings) => {
  const writer = new CsvWriter(options, settings);
  return ({ rowCount, columns }) => writer.lines(structColumn(rowCount, columns), schema);
};

const json: LineFormat = (options, schema, settings) => {
  const writer = new JsonWriter(options, settings);
  return ({ rowCount, columns }) => writer.texts(structColumn(rowCount, columns), schema);
};

const text: LineFormat = () => (batch) => {
  const column = batch.columns[0] as BytesColumn;
  const read = textReader(column);
  return (row) => (isValid(column, row) ? read(row) : '');
};

const libsvm: LineFormat = (_, schema) => (batch) => {
  const labels = (batch.columns[0] as FixedColumn<Float64Array>).values;
  const { isSparse, indexOffsets, indices, valueOffsets, values } = vectorBuffers(batch.columns[1]);
  return (row) => {
    const empty = batch.columns.findIndex((column) => !isValid(column, row));
    if (empty >= 0) {
      throw new HibanaError(
        'TASK_WRITE_FAILED',
        `libsvm has no way to write the null in \`${schema.names[empty]}\`. Drop such rows with na.drop().`,
      );
    }
    let line = javaDouble(labels[row]);
    for (let item = 0; item < valueOffsets[row + 1] - valueOffsets[row]; item++) {
      const index = isSparse(row) ? indices[indexOffsets[row] + item] : item;
      line += ` ${index + 1}:${javaDouble(values[valueOffsets[row] + item])}`;
    }
    return line;
  };
};

export const LINE_FORMATS = { csv, json, text, libsvm };
export type LineFormatName = keyof typeof LINE_FORMATS;
