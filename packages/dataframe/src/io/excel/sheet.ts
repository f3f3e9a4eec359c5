// What the readers of each kind of workbook give.
import { describeValue } from '../../describe-value.js';
import { AnalysisException, HibanaError } from '../../errors.js';

export type Cell =
  | string
  | number
  | boolean
  /** `text` is as ISO 8601 writes it. `digits` is a whole number whose format pads it with zeros. */
  | { readonly kind: 'date' | 'timestamp' | 'time' | 'digits' | 'error'; readonly text: string };

export interface SheetRow {
  /** From 0, as are columns. */
  readonly number: number;
  readonly cells: (Cell | undefined)[];
}

export interface SheetEntry {
  readonly name: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly sheets: readonly SheetEntry[];
  /** The rows that have a value, in order. */
  rowsOf(sheet: number): Promise<SheetRow[]>;
  /** The sheet and the range, such as `A1:C9`, of a named table. */
  findTable(name: string): Promise<{ sheet: number; range: string } | undefined>;
}

export const [MAX_ROWS, MAX_COLUMNS] = [2 ** 20, 2 ** 14];

/** `A` is 0, and `AA` 26. What follows the letters is not read. */
export function columnNumber(reference: string): number {
  let number = 0;
  for (let at = 0; at < reference.length && reference.charCodeAt(at) >= 0x41; at++)
    number = 26 * number + (reference.charCodeAt(at) & 0x1f);
  return number - 1;
}

export function brokenWorkbook(path: string, problem: string, cause?: unknown): HibanaError {
  return new HibanaError(
    'FAILED_READ_FILE.INVALID_WORKBOOK',
    `Cannot read ${path} as an Excel workbook: ${problem}. Save it again as .xlsx, or use the reader for its format.`,
    { cause },
  );
}

export function noSuchSheet(path: string, wanted: string, { sheets }: Workbook): AnalysisException {
  const names = sheets.map(({ name }) => describeValue(name)).join(', ');
  return new AnalysisException(
    'EXCEL_SHEET_NOT_FOUND',
    `${path} has no ${wanted}. Give the name of one of its sheets, or its number from 0: ${names}.`,
  );
}
