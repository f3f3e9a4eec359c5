import { escapeControls } from '../types/type-text.js';

export interface TableLayout {
  /** The most rows to show. */
  readonly n: number;
  /** The most characters in a cell; 0 for no limit. */
  readonly truncate: number;
  readonly vertical: boolean;
}

const NARROWEST_COLUMN = 3;
const FULL_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;

/** East Asian characters take two cells of a terminal. */
function widthOf(text: string): number {
  return text.length + (text.match(FULL_WIDTH)?.length ?? 0);
}

function widest(cells: readonly string[]): number {
  return cells.reduce((width, cell) => Math.max(width, widthOf(cell)), NARROWEST_COLUMN);
}

function padding(cell: string, width: number): string {
  return ' '.repeat(width - widthOf(cell));
}

function cellText(text: string, truncate: number): string {
  const escaped = escapeControls(text);
  if (truncate <= 0 || escaped.length <= truncate) return escaped;
  return truncate < 4 ? escaped.slice(0, truncate) : `${escaped.slice(0, truncate - 3)}...`;
}

function horizontal(header: string[], rows: string[][], alignRight: boolean): string {
  const widths = header.map((name, column) => widest([name, ...rows.map((row) => row[column])]));
  const rule = `+${widths.map((width) => '-'.repeat(width)).join('+')}+\n`;
  const line = (cells: string[]): string => {
    const padded = cells.map((cell, column) =>
      alignRight ? padding(cell, widths[column]) + cell : cell + padding(cell, widths[column]),
    );
    return `|${padded.join('|')}|\n`;
  };
  return rule + line(header) + rule + rows.map(line).join('') + rule;
}

function vertical(header: string[], rows: string[][]): string {
  if (rows.length === 0) return '(0 rows)';
  const nameWidth = widest(header);
  const valueWidth = widest(rows.flat());
  const record = (row: string[], index: number): string => {
    const lines = row.map(
      (cell, column) =>
        ` ${header[column]}${padding(header[column], nameWidth)} | ${cell}${padding(cell, valueWidth)} `,
    );
    return `${`-RECORD ${index}`.padEnd(nameWidth + valueWidth + 5, '-')}\n${lines.join('\n')}\n`;
  };
  return rows.map(record).join('');
}

/** What `show` prints. Give it one row more than `n` if there is one, so that it can say so. */
export function tableText(
  names: readonly string[],
  rows: readonly (readonly string[])[],
  layout: TableLayout,
): string {
  const header = names.map(escapeControls);
  const shown = rows.slice(0, layout.n).map((row) => row.map((cell) => cellText(cell, layout.truncate)));
  const table = layout.vertical ? vertical(header, shown) : horizontal(header, shown, layout.truncate > 0);
  if (rows.length <= layout.n || (layout.vertical && shown.length === 0)) return table;
  return `${table}only showing top ${layout.n} ${layout.n === 1 ? 'row' : 'rows'}`;
}
