// Takes the table that the options ask for out of one workbook.
import { HibanaError } from '../../errors.js';
import { findTableStart, type TableDetection } from '../detect/table-start.js';
import { readFileBytes } from '../files/file-bytes.js';
import type { ReadLimits } from '../read/limits.js';
import { locate, type CellRange, type DataAddress } from './data-address.js';
import { brokenWorkbook, type Cell, type SheetRow, type Workbook } from './sheet.js';

const SAMPLED_ROWS = 300;
const COVER_ROWS = 20;
/** With the empty ones, which a stray value in the last column would multiply. */
const MAX_TABLE_CELLS = 2 ** 28;

export interface TableOptions {
  readonly address: DataAddress;
  readonly detect: boolean;
  /** Undefined if the user did not say. */
  readonly header: boolean | undefined;
  readonly ignoreAfterHeader: number;
  readonly limits: ReadLimits;
}

export interface Table extends TableDetection {
  /** From the first that is not title: the header, if there is one, is among them. */
  readonly rows: readonly SheetRow[];
  readonly width: number;
  /** A title seems to stand above the header, and was not left out. */
  readonly hasUnreadTitle: boolean;
}

/** As Excel shows it, a number has 15 digits. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  return typeof cell === 'object' ? cell.text : String(cell ?? '');
}

async function openWorkbook(path: string, limits: ReadLimits): Promise<Workbook> {
  const bytes = await readFileBytes(path, limits);
  const signature = bytes.toString('hex', 0, 4);
  if (signature.startsWith('504b')) return (await import('./xlsx-workbook.js')).openXlsx(path, bytes, limits);
  if (signature !== 'd0cf11e0') throw brokenWorkbook(path, 'it is neither .xlsx nor .xls inside');
  if (bytes.includes(Buffer.from('EncryptedPackage', 'utf16le')))
    throw brokenWorkbook(path, 'it has a password');
  return (await import('./xls-workbook.js')).openXls(bytes);
}

function cropped(rows: readonly SheetRow[], range: CellRange | undefined, detect: boolean): SheetRow[] {
  const { firstRow = 0, lastRow = Infinity, firstColumn = 0, lastColumn = Infinity } = range ?? {};
  const isFilled = (cell: Cell | undefined): boolean =>
    cell !== undefined && !(detect && typeof cell === 'string' && cell.trim() === '');
  return rows
    .filter(({ number }) => number >= firstRow && number <= lastRow)
    .map((row) => (range ? { ...row, cells: row.cells.slice(firstColumn, lastColumn + 1) } : row))
    .filter(({ cells }) => cells.some(isFilled));
}

function widthOf(rows: readonly SheetRow[]): number {
  return rows.reduce(
    (width, { cells }) => Math.max(width, cells.findLastIndex((cell) => cell !== undefined) + 1),
    0,
  );
}

/** A sheet's table need not start in column A. */
function withoutMargin(rows: readonly SheetRow[]): readonly SheetRow[] {
  const firstFilled = ({ cells }: SheetRow): number => cells.findIndex((cell) => cell !== undefined);
  const margin = rows.reduce((least, row) => (least === 0 ? 0 : Math.min(least, firstFilled(row))), Infinity);
  return margin === 0 ? rows : rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
}

function checkSize(path: string, rows: readonly SheetRow[]): readonly SheetRow[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  if (width * rows.length <= MAX_TABLE_CELLS) return rows;
  throw new HibanaError(
    'FAILED_READ_FILE.SHEET_TOO_LARGE',
    `${path} has ${rows.length} rows that reach to column ${width}, which is over the limit of ` +
      `${MAX_TABLE_CELLS} cells. Choose a range with the option dataAddress.`,
  );
}

interface Sheet {
  readonly sheet: string;
  readonly rows: SheetRow[];
  readonly range?: CellRange;
}

/** Nothing, or a few lines in one column. */
function isCover({ rows }: Sheet): boolean {
  return (
    rows.length <= COVER_ROWS &&
    rows.every(({ cells }) => cells.filter((cell) => cell !== undefined).length < 2)
  );
}

async function sheetRows(path: string, options: TableOptions): Promise<Sheet> {
  const { address, detect } = options;
  const workbook = await openWorkbook(path, options.limits);
  const { sheet: first, range } = await locate(path, workbook, address);
  const read = async (sheet: number): Promise<Sheet> => {
    const all = await workbook.rowsOf(sheet);
    const rows = cropped(range?.lastColumn === undefined ? checkSize(path, all) : all, range, detect);
    return { sheet: workbook.sheets[sheet].name, rows, range };
  };
  let chosen = await read(first);
  if (!detect || address.sheet !== undefined || address.table !== undefined) return chosen;
  for (let sheet = first + 1; sheet < workbook.sheets.length && isCover(chosen); sheet++) {
    const next = workbook.sheets[sheet].isHidden ? chosen : await read(sheet);
    if (!isCover(next) || next.rows.length > chosen.rows.length) chosen = next;
  }
  return chosen;
}

export async function readTable(path: string, options: TableOptions): Promise<Table> {
  const {
    sheet,
    rows: all,
    range,
  } = await sheetRows(path, options).catch((error) => {
    throw error instanceof HibanaError ? error : brokenWorkbook(path, String(error?.message ?? error), error);
  });
  checkSize(path, all);
  const top = withoutMargin(all.slice(0, SAMPLED_ROWS));
  const sampleWidth = Math.min(widthOf(top), 1000);
  const sample = top.map(({ number, cells }, at) => ({
    cells: Array.from({ length: sampleWidth }, (_, column) => cellText(cells[column])),
    afterGap: at > 0 && number > top[at - 1].number + 1,
  }));
  const isSound = sample.every(({ cells }) => cells.some((cell) => cell.trim() !== ''));
  const start = findTableStart(isSound ? sample : [], options.header ?? (options.detect ? undefined : true));
  const first = options.detect ? start.first : 0;
  const fixedWidth = range?.lastColumn === undefined ? undefined : range.lastColumn - range.firstColumn + 1;
  const rows = options.detect && range === undefined ? withoutMargin(all.slice(first)) : all.slice(first);
  return {
    found: {
      path,
      sheet,
      header: start.header,
      titleRows: options.detect ? (rows[0]?.number ?? 0) : 0,
      doubts: options.detect ? start.titleDoubts : [],
    },
    headerDoubt: start.headerDoubt,
    firstRow: Array.from(rows[0]?.cells ?? [], cellText),
    rows,
    width: fixedWidth ?? widthOf(rows),
    hasUnreadTitle: start.first > first && range === undefined,
  };
}
