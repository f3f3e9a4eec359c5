import { valueCode } from '../as-code.js';
import type { Pair } from './pair-rows.js';

const MOST_SHOWN = 50;

/** The pairs up to and with the `maxErrors`th that differs. */
export function upToErrors(pairs: readonly Pair[], maxErrors: number): Pair[] {
  let errors = 0;
  const last = pairs.findIndex(({ isEqual }) => !isEqual && ++errors >= maxErrors);
  return pairs.slice(0, last < 0 ? undefined : last + 1);
}

/** PySpark's form: both sides in turn, with `!` before a row that differs. Of many rows, only those that differ. */
export function rowDiff(pairs: readonly Pair[], total: number, showOnlyDiff: boolean): string {
  const different = pairs.filter(({ isEqual }) => !isEqual);
  const shown = showOnlyDiff || pairs.length > MOST_SHOWN ? different.slice(0, MOST_SHOWN) : pairs;
  const linesOf = (side: 'actual' | 'expected'): string[] =>
    shown.map((pair) => `${pair.isEqual ? ' ' : '!'} ${pair[side] ? valueCode(pair[side].row) : '(no row)'}`);
  const lines = [
    `Results do not match: ( ${((100 * different.length) / total).toFixed(5)} % )`,
    '*** actual ***',
    ...linesOf('actual'),
    '',
    '*** expected ***',
    ...linesOf('expected'),
  ];
  const hidden = (showOnlyDiff ? different : pairs).length - shown.length;
  const hiddenErrors = Math.max(0, different.length - MOST_SHOWN);
  if (hidden > 0) lines.push('', `${hidden} more rows are not shown, of which ${hiddenErrors} differ.`);
  return lines.join('\n');
}
