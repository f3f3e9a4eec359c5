// CSV as Excel wants it.

/** Without it, Excel reads the file in the system's code page. */
export const BYTE_ORDER_MARK = '\ufeff';
export const LONGEST_CELL = 32_767;
export const MOST_ROWS = 1_048_576;

const FORMULA_START = /^(?:[\t\r]|[\s\0]*[=+\-@＝＋－＠])/;
const NEGATIVE_NUMBER = /^-\d*[.,]?\d+(?:[eE][+-]?\d+)?$/;
/** Excel cuts at semicolons in many countries. */
const NEEDS_QUOTES = /[",;\t\r\n]|^ | $/;

function wouldBeFormula(text: string): boolean {
  return FORMULA_START.test(text) && !NEGATIVE_NUMBER.test(text);
}

/** An apostrophe keeps a cell from being a formula. */
export function guarded(text: string): string {
  return wouldBeFormula(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && wouldBeFormula(cell.slice(1)) ? cell.slice(1) : cell;
}

/** What does not fit would spill into the next rows. No surrogate pair is cut in two. */
function fitted(text: string): string {
  if (text.length <= LONGEST_CELL) return text;
  return `${text.slice(0, LONGEST_CELL - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

export function csvCell(value: string | number | null): string {
  const text = fitted(guarded(String(value ?? '')));
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(values: readonly (string | number | null)[]): string {
  return `${values.map(csvCell).join(',')}\r\n`;
}
