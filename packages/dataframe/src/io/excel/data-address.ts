// The option `dataAddress` of spark-excel: `B3`, `B3:F35`, `'My Sheet'!B3:F35`, `0!B3` or `MyTable[#All]`.
import { describeValue } from '../../describe-value.js';
import { invalidOption, type ReadOptions } from '../read/read-options.js';
import { columnNumber, MAX_COLUMNS, MAX_ROWS, noSuchSheet, type Workbook } from './sheet.js';

/** From 0, with both ends. */
export interface CellRange {
  readonly firstRow: number;
  readonly lastRow: number;
  readonly firstColumn: number;
  /** Undefined for as far as there are values. */
  readonly lastColumn: number | undefined;
}

export interface DataAddress {
  readonly sheet?: string;
  readonly table?: string;
  readonly range?: CellRange;
}

const FORMS = `a cell, a range or a table, such as B3, 'My Sheet'!B3:F35 or MyTable[#All]`;

function rangeOf(text: string, address: string): CellRange {
  const match = /^([a-z]{1,3})(\d{0,7})(?::([a-z]{1,3})(\d{0,7}))?$/i.exec(text.replaceAll('$', ''));
  if (match === null || !(match[2] || match[3])) throw invalidOption('dataAddress', address, FORMS);
  const [firstRow, lastRow] = [Number(match[2] || 1) - 1, Number(match[4] || MAX_ROWS) - 1];
  const [firstColumn, lastColumn] = [columnNumber(match[1]), match[3] ? columnNumber(match[3]) : undefined];
  const last = lastColumn ?? firstColumn;
  if (firstRow < 0 || lastRow < firstRow || last < firstColumn || last >= MAX_COLUMNS)
    throw invalidOption(
      'dataAddress',
      address,
      'a range within a sheet, from its top left to its bottom right',
    );
  return { firstRow, lastRow, firstColumn, lastColumn };
}

export function dataAddressOf(options: ReadOptions): DataAddress {
  const address = options.text('dataAddress')?.trim();
  const named = options.text('sheetName') ?? options.text('sheet');
  if (address === undefined) return { sheet: named };
  if (/\[#All\]$/i.test(address)) return { table: address.slice(0, -'[#All]'.length) };
  const bang = address.lastIndexOf('!');
  if (bang < 0) return { sheet: named, range: rangeOf(address, address) };
  const sheet = address.slice(0, bang).replace(/^'(.*)'$/s, (_, name) => name.replaceAll("''", "'"));
  if (named !== undefined && named !== sheet)
    throw invalidOption('sheetName', named, 'a sheet in that option or in dataAddress, not in both');
  return {
    sheet,
    range: bang === address.length - 1 ? undefined : rangeOf(address.slice(bang + 1), address),
  };
}

/** With no sheet in the address, the first that is not hidden. A name outranks a number. */
export async function locate(
  path: string,
  workbook: Workbook,
  { sheet, table, range }: DataAddress,
): Promise<{ sheet: number; range?: CellRange }> {
  if (table !== undefined) {
    const found = await workbook.findTable(table);
    if (found === undefined) throw noSuchSheet(path, `table ${describeValue(table)}`, workbook);
    return { sheet: found.sheet, range: rangeOf(found.range, found.range) };
  }
  const { sheets } = workbook;
  let index = sheets.findIndex(
    ({ name, isHidden }) => name.toLowerCase() === sheet?.toLowerCase() || (sheet === undefined && !isHidden),
  );
  if (index < 0 && /^\d+$/.test(sheet ?? '0')) index = Number(sheet ?? 0);
  if (index < 0 || index >= sheets.length)
    throw noSuchSheet(path, `sheet ${describeValue(sheet ?? 0)}`, workbook);
  return { sheet: index, range };
}
