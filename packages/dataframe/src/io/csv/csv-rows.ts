import type { Batch, ColumnData } from '../../batch/batch.js';
import { describeValue } from '../../describe-value.js';
import type { StructField, StructType } from '../../types/data-type.js';
import { NULL_CELL, parsedColumn, stringColumn } from '../values/cells.js';
import { datetimeParsers, type DatetimeParsers } from '../values/datetime-formats.js';
import { malformedRecord } from '../values/parse-mode.js';
import type { CsvOptions } from './csv-options.js';
import { CsvRecords } from './csv-records.js';
import type { CsvTokenizer } from './csv-tokenizer.js';
import { csvValueParser } from './csv-values.js';

const WRONG_WIDTH = -1;

/** Turns CSV records into rows of a schema, under a parse mode. */
export class CsvRowMaker {
  /** The fields that the records hold: all but the one for corrupt records. */
  readonly fields: readonly StructField[];
  private readonly datetimes: DatetimeParsers;

  constructor(
    private readonly schema: StructType,
    private readonly options: CsvOptions,
  ) {
    this.fields = schema.fields.filter(({ name }) => name !== options.corruptColumn);
    this.datetimes = datetimeParsers(options);
  }

  rows(tokens: CsvTokenizer, records: Int32Array): Batch {
    const source = new CsvRecords(tokens, records, this.options);
    // For each row: 0 if it is sound, WRONG_WIDTH, or the first column that does not fit, counted from 1.
    const faults = new Int32Array(records.length);
    for (let row = 0; row < records.length; row++) {
      if (tokens.widthOf(records[row]) !== this.fields.length) faults[row] = WRONG_WIDTH;
    }
    const columns = this.fields.map(({ dataType }, column): ColumnData => {
      const cells = source.cellsOf(column);
      if (dataType.kind === 'string' || dataType.kind === 'binary') return stringColumn(cells);
      const parse = csvValueParser(dataType, this.options, this.datetimes);
      return parsedColumn(cells, dataType, parse, (row) => (faults[row] ||= column + 1));
    });
    const firstFaulty = this.options.mode === 'PERMISSIVE' ? -1 : faults.findIndex(Boolean);
    if (firstFaulty >= 0) {
      if (this.options.mode === 'FAILFAST')
        throw this.failure(tokens, records[firstFaulty], faults[firstFaulty]);
      return this.rows(
        tokens,
        records.filter((_, row) => faults[row] === 0),
      );
    }
    const corruptAt = this.schema.fieldNames().indexOf(this.options.corruptColumn);
    if (corruptAt >= 0) columns.splice(corruptAt, 0, corruptRecords(tokens, records, faults));
    return { rowCount: records.length, columns };
  }

  private failure(tokens: CsvTokenizer, record: number, fault: number): Error {
    let reason = `it has ${tokens.widthOf(record)} values for ${this.fields.length} columns`;
    if (fault !== WRONG_WIDTH) {
      const { name, dataType } = this.fields[fault - 1];
      reason = `${describeValue(tokens.stringsOf(record)[fault - 1])} does not fit \`${name}\`, of type ${dataType}`;
    }
    return malformedRecord(tokens.text, tokens.startOf(record), tokens.endOf(record), reason);
  }
}

function corruptRecords(tokens: CsvTokenizer, records: Int32Array, faults: Int32Array): ColumnData {
  return stringColumn({
    bytes: tokens.text,
    starts: records.map((record, row) => (faults[row] === 0 ? NULL_CELL : tokens.startOf(record))),
    ends: records.map((record) => tokens.endOf(record)),
  });
}
