// Finds where a table starts below its title, and whether it has a header. CSV files and sheets share it.
import { describeValue } from '../../describe-value.js';
import type { Detection } from './detection.js';
import {
  filledCells,
  headerEvidence,
  isLabel,
  isNumberOrDate,
  isUsualName,
  type TextRow,
} from './header-row.js';

const MOST_TITLE_ROWS = 30;

export interface SampleRow {
  readonly cells: TextRow;
  /** A blank line, or a row of empty cells, lies above it. */
  readonly afterGap: boolean;
}

export interface TableStart {
  /** How many of the rows are title. */
  readonly first: number;
  readonly header: boolean;
  /** Why `header` is a guess. */
  readonly headerDoubt?: string;
  /** Why `first` is a guess. */
  readonly titleDoubts: readonly string[];
}

/** The commonest number; of two as common, the later. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const number of numbers) {
    counts.set(number, (counts.get(number) ?? 0) + 1);
    if (counts.get(number)! >= (counts.get(best) ?? 0)) best = number;
  }
  return best;
}

export function hasSentences(rows: readonly SampleRow[]): boolean {
  return rows.some(({ cells }) => filledCells(cells).some((cell) => !isLabel(cell) && !isNumberOrDate(cell)));
}

function evidenceAt(rows: readonly SampleRow[], at: number): number {
  const below = rows.slice(at + 1, at + 200).map(({ cells }) => cells);
  return headerEvidence(rows[at].cells, below);
}

/** One column has no shape to go by, so only a usual name, or a label below the only gap, ends a title. */
function startOfColumn(rows: readonly SampleRow[], header: boolean | undefined): number {
  if (header === false) return 0;
  const top = rows.slice(0, Math.min(5, rows.length - 1)).map(({ cells }) => filledCells(cells)[0]);
  const lastGap = rows.findLastIndex(({ afterGap }) => afterGap);
  const usual = [...top.keys()].filter((at) => isUsualName(top[at]) && evidenceAt(rows, at) > 0);
  if (usual.includes(lastGap)) return lastGap;
  const isSetApart = lastGap in top && isLabel(top[lastGap]);
  const needed = usual.length === 0 && hasSentences(rows.slice(lastGap + 1)) ? 0 : 1;
  return isSetApart && evidenceAt(rows, lastGap) >= needed ? lastGap : (usual[0] ?? 0);
}

/** Above one column of sentences, a title and a name look alike. */
function doubtsOfColumnTitle([top, next, ...body]: readonly SampleRow[]): string[] {
  if (!hasSentences(body)) return [];
  const [[first], [second]] = [top, next].map(({ cells }) => filledCells(cells));
  if (isUsualName(first) || !isLabel(second)) return [];
  return [
    `${describeValue(first)} is read as its header, but could be a title above ${describeValue(second)}: ` +
      'if so, put a blank line below it.',
  ];
}

/** A row that ends a title: it spans the table, or, as pandas writes a header, all but the first column. */
function spansTable({ cells }: SampleRow, width: number, filled: number): boolean {
  const count = filledCells(cells).length;
  if (count === 1) return cells.length === 2 && width === 2 && Boolean(cells[1]);
  return cells.length >= width || count > filled / 2;
}

function startOfTable(rows: readonly SampleRow[], width: number, filled: number): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const first = top.findIndex((row) => spansTable(row, width, filled));
  if (first < 0) return 0;
  // A title may have several cells, such as 'Exported', '2020-01-31'. A fuller header, or one after a gap, shows that.
  const firstFilled = filledCells(rows[first].cells).length;
  const isFirstHeader =
    rows[first].cells.length >= width &&
    firstFilled >= filled &&
    evidenceAt(rows, first) > 0 &&
    !filledCells(rows[first].cells).some(isNumberOrDate);
  const lastGap = rows.findLastIndex(({ afterGap }) => afterGap);
  const hasUsualName = filledCells(rows[first].cells).some(isUsualName);
  const header = top.findIndex(({ cells, afterGap }, at) => {
    const names = filledCells(cells);
    if (at <= first || at > first + 10 || at === rows.length - 1) return false;
    if (names.length < filled || names.some(isNumberOrDate)) return false;
    const isSetApart =
      afterGap || top.slice(0, at).every((row) => filledCells(row.cells).length < names.length);
    if (isSetApart && !isFirstHeader) return evidenceAt(rows, at) >= (afterGap && at === lastGap ? 1 : 2);
    return names.some(isUsualName) && names.every(isLabel) && !hasUsualName && evidenceAt(rows, at) >= 4;
  });
  if (header >= 0) return header;
  // With no header below it, a row as wide as the others is data that lacks some values.
  const firstWide = top.findIndex(({ cells }) => cells.length >= width);
  const isData = firstWide >= 0 && firstWide < first && !rows[first].afterGap && evidenceAt(rows, first) < 0;
  return isData ? firstWide : first;
}

function headerOf(rows: readonly SampleRow[], first: number): Pick<TableStart, 'header' | 'headerDoubt'> {
  const evidence = evidenceAt(rows, first);
  const names = filledCells(rows[first].cells);
  const words = names.length === 1 ? names[0].split(' ') : [];
  // A few words above longer sentences may be just a short one.
  const isWeak = evidence === 1 && first === 0 && words.length > 1 && !words.some(isUsualName);
  if (evidence !== 0 && !isWeak) return { header: evidence > 0 };
  const header =
    isWeak ||
    (names.every(isLabel) && (words.length <= 2 || first > 0) && new Set(names).size === names.length);
  const headerDoubt =
    `Its first row, ${describeValue(names.slice(0, 5))}, could be names or data, ` +
    `and is read as ${header ? 'names' : 'data'}: set the option header.`;
  return { header, headerDoubt };
}

/** `rows` have a filled cell each. `header` is the user's option. */
export function findTableStart(rows: readonly SampleRow[], header: boolean | undefined): TableStart {
  if (rows.length === 0) return { first: 0, header: header ?? false, titleDoubts: [] };
  const wide = rows.filter(({ cells }) => filledCells(cells).length > 1);
  const first =
    wide.length === 0
      ? startOfColumn(rows, header)
      : startOfTable(
          rows,
          commonest(wide.map(({ cells }) => cells.length)),
          commonest(wide.map(({ cells }) => filledCells(cells).length)),
        );
  const start = { first, ...(header === undefined ? headerOf(rows, first) : { header }) };
  const mayBeTitle = wide.length === 0 && first === 0 && start.header;
  return { ...start, titleDoubts: mayBeTitle ? doubtsOfColumnTitle(rows) : [] };
}

/** A file's detection while its header may still be settled by the other files. */
export interface TableDetection<Found extends Detection = Detection> {
  readonly found: Found;
  readonly firstRow: TextRow;
  readonly headerDoubt?: string;
}

function keyOf({ firstRow }: TableDetection): string {
  return JSON.stringify(filledCells(firstRow)).toLowerCase();
}

/** A first row that is in doubt is a header if another file starts with it, and data if the others have another. */
export function settleHeaders<Found extends Detection>(tables: readonly TableDetection<Found>[]): Found[] {
  const model = tables.find(
    ({ found, headerDoubt, firstRow }) => found.header && !headerDoubt && firstRow.length > 0,
  );
  const keys = tables.map(keyOf);
  return tables.map(({ found, headerDoubt, firstRow }, at) => {
    const doubting = (doubt: string): Found => ({ ...found, doubts: [...found.doubts, doubt] });
    if (headerDoubt) {
      if (keys.indexOf(keys[at]) !== keys.lastIndexOf(keys[at])) return { ...found, header: true };
      return model ? { ...found, header: false } : doubting(headerDoubt);
    }
    if (!found.header || firstRow.length === 0 || model === undefined || keyOf(model) === keys[at])
      return found;
    return doubting(
      `Its header is not that of ${model.found.path}, and columns go by position: read it by itself.`,
    );
  });
}
