import { warn } from '../../log.js';
import type { ReadOptions } from '../read-options.js';
import type { PieceText } from './piece.js';

function encodingAdvice({ bytes, wasRepaired }: PieceText, options: ReadOptions): string[] {
  if (options.text('encoding') ?? options.text('charset')) return [];
  // In UTF-16, every other byte of Latin text is zero.
  if (bytes.length >= 4 && ((bytes[1] === 0 && bytes[3] === 0) || (bytes[0] === 0 && bytes[2] === 0))) {
    return [`It looks like UTF-16: set the option encoding to 'UTF-16${bytes[1] === 0 ? 'LE' : 'BE'}'.`];
  }
  return wasRepaired ? ["Some bytes are not UTF-8: set the option encoding, such as to 'windows-1252'."] : [];
}

/** Spark misreads such a file in silence. Hibana gives the same result, and one warning. */
export function warnOfMisreading(
  text: PieceText,
  options: ReadOptions,
  formatAdvice: readonly string[] = [],
): void {
  const advice = [...encodingAdvice(text, options), ...formatAdvice];
  if (advice.length > 0) warn(`${text.path} may be misread. ${advice.join(' ')}`);
}
