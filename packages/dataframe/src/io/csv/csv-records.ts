import type { ReadLimits } from '../read/limits.js';
import { matchesAt, NULL_CELL, type Cells } from '../values/cells.js';
import { checkRecordSize, RecordError } from '../values/parse-mode.js';
import type { CsvOptions } from './csv-options.js';
import { MOST_KEPT_CELLS, type CsvTokenizer } from './csv-tokenizer.js';

function overLimit(option: string, limit: number, what: string, at: number): RecordError {
  return new RecordError(
    'MALFORMED_CSV_RECORD',
    `The record has ${what}, and the option ${option} allows ${limit}. Raise it, or check sep and quote.`,
    at,
  );
}

export function checkLimits(tokens: CsvTokenizer, options: CsvOptions, limits?: ReadLimits): void {
  const { maxCharsPerColumn } = options;
  const maxColumns = Math.min(options.maxColumns, MOST_KEPT_CELLS);
  for (let record = 0; record < tokens.recordCount; record++) {
    const start = tokens.startOf(record);
    checkRecordSize(start, tokens.endOf(record), limits);
    const width = tokens.widthOf(record);
    if (width > maxColumns) {
      throw overLimit(
        'maxColumns',
        maxColumns,
        `${width}${width > MOST_KEPT_CELLS ? ' or more' : ''} values`,
        start,
      );
    }
    if (maxCharsPerColumn < 0 || tokens.endOf(record) - start <= maxCharsPerColumn) continue;
    const long = tokens.stringsOf(record).find((value) => value !== null && value.length > maxCharsPerColumn);
    if (long)
      throw overLimit('maxCharsPerColumn', maxCharsPerColumn, `a value of ${long.length} characters`, start);
  }
}

/** Some records of a tokenized text, column by column, with `nullValue` and `emptyValue` applied. */
export class CsvRecords {
  private readonly bytes: Buffer;
  private readonly nullValue: Buffer;

  /** `records` are the numbers of the records that become rows. */
  constructor(
    readonly tokens: CsvTokenizer,
    readonly records: Int32Array,
    options: CsvOptions,
  ) {
    this.nullValue = Buffer.from(options.nullValue);
    // Cells are ranges, so the text of `emptyValue` goes after the others.
    this.bytes = options.emptyValue
      ? Buffer.concat([tokens.values, Buffer.from(options.emptyValue)])
      : tokens.values;
  }

  cellsOf(column: number): Cells {
    const { tokens, records, bytes, nullValue } = this;
    const starts = new Int32Array(records.length).fill(NULL_CELL);
    const ends = new Int32Array(records.length);
    for (let row = 0; row < records.length; row++) {
      if (column >= tokens.widthOf(records[row])) continue;
      const at = 2 * (tokens.firstCellOf(records[row]) + column);
      let start = tokens.cells[at];
      let end = tokens.cells[at + 1];
      if (start === end) {
        start = tokens.values.length;
        end = bytes.length;
      }
      if (end - start === nullValue.length && matchesAt(bytes, start, nullValue)) continue;
      starts[row] = start;
      ends[row] = end;
    }
    return { bytes, starts, ends };
  }
}

export function recordsFrom(first: number, { recordCount }: CsvTokenizer): Int32Array {
  const records = new Int32Array(Math.max(0, recordCount - first));
  for (let row = 0; row < records.length; row++) records[row] = first + row;
  return records;
}
