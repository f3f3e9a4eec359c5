// Turns the rows of a sheet into columns. They go by way of CSV, whose reader has the types and the parse modes.
import type { Batch } from '../../batch/batch.js';
import { HibanaError } from '../../errors.js';
import { BOOLEAN, DATE, DOUBLE, INT, LONG, STRING, TIMESTAMP, VOID } from '../../types/common-types.js';
import type { DataType, StructType } from '../../types/data-type.js';
import type { CsvOptions } from '../csv/csv-options.js';
import { recordsFrom } from '../csv/csv-records.js';
import { CsvRowMaker } from '../csv/csv-rows.js';
import { CSV_DEFAULTS, CsvTokenizer } from '../csv/csv-tokenizer.js';
import { RecordError } from '../values/parse-mode.js';
import { widerNumber } from '../values/wider-number.js';
import { cellText } from './read-table.js';
import type { Cell, SheetRow } from './sheet.js';

const BATCH_CHARACTERS = 1 << 20;
const DIALECT = { ...CSV_DEFAULTS, escape: CSV_DEFAULTS.quote, multiLine: true };

export interface CellOptions extends CsvOptions {
  /** A cell such as `#N/A` gives that text in a column of strings. */
  readonly errorsAsText: boolean;
  /** Such a cell gives 0, false or an empty string. */
  readonly errorsAsZero: boolean;
}

function typeOfCell(cell: Cell | undefined, nullValue: string): DataType {
  if (cell === undefined || cell === nullValue) return VOID;
  if (typeof cell === 'string') return STRING;
  if (typeof cell === 'boolean') return BOOLEAN;
  if (typeof cell === 'number') {
    if (cell === (cell | 0)) return INT;
    return Number.isSafeInteger(cell) ? LONG : DOUBLE;
  }
  return { date: DATE, timestamp: TIMESTAMP, time: STRING, digits: STRING, error: VOID }[cell.kind];
}

function merged(left: DataType, right: DataType): DataType {
  if (left === right || right === VOID) return left;
  if (left === VOID) return right;
  const areTimes = [left, right].every((type) => type === DATE || type === TIMESTAMP);
  return areTimes ? TIMESTAMP : (widerNumber(left, right) ?? STRING);
}

/** Widens `types` to hold these rows too. A cell of text is a string, whatever it spells. */
export function widenTypes(types: DataType[], rows: readonly SheetRow[], { nullValue }: CellOptions): void {
  for (const { cells } of rows) {
    for (let column = 0; column < cells.length; column++)
      types[column] = merged(types[column] ?? VOID, typeOfCell(cells[column], nullValue));
  }
}

function fieldText(cell: Cell | undefined, { kind }: DataType, options: CellOptions): string {
  if (typeof cell === 'number' && kind === 'double') return String(cell);
  if (typeof cell === 'string') return `"${cell.replaceAll('"', '""')}"`;
  if (typeof cell !== 'object') return cellText(cell);
  if (cell.kind === 'error' && options.errorsAsZero)
    return kind === 'string'
      ? ''
      : kind === 'boolean'
        ? 'false'
        : /date|time/.test(kind)
          ? '1970-01-01'
          : '0';
  if (cell.kind === 'error' && !(options.errorsAsText && kind === 'string')) return '';
  return `"${cell.text.replaceAll('"', '""')}"`;
}

export function* batchesOf(
  place: string,
  rows: readonly SheetRow[],
  schema: StructType,
  options: CellOptions,
): Generator<Batch> {
  // Date cells come as ISO text, whatever pattern the options give for dates in cells of text.
  const maker = new CsvRowMaker(schema, { ...options, fallback: true });
  const types = maker.fields.map(({ dataType }) => dataType);
  for (let next = 0; next < rows.length;) {
    const first = next;
    let text = '';
    for (; next < rows.length && text.length < BATCH_CHARACTERS; next++) {
      const { cells } = rows[next];
      text += `${types.map((type, column) => fieldText(cells[column], type, options)).join(',') || '""'}\n`;
    }
    const tokens = new CsvTokenizer(Buffer.from(text), DIALECT).read();
    const records = recordsFrom(0, tokens);
    try {
      yield maker.rows(tokens, records);
    } catch (error) {
      if (!(error instanceof RecordError)) throw error;
      const { number } = rows[first + records.findIndex((record) => tokens.startOf(record) === error.at)];
      throw new HibanaError(error.code, `In ${place}, row ${number + 1}: ${error.problem}`);
    }
  }
}
