import { declaredSeparator, likelySeparators, sampleOf } from '../detect/separator.js';
import { findTableStart } from '../detect/table-start.js';
import type { PieceText } from '../text/piece.js';
import type { CsvDialect, CsvTokenizer } from './csv-tokenizer.js';

const HEAD_BYTES = 1 << 13;
const SAMPLED_RECORDS = 20;

/** Most files start with even rows of several values and no other separator, and need no closer look. */
function startsAsTable(tokens: CsvTokenizer, { delimiter }: CsvDialect): boolean {
  const width = tokens.widthOf(0);
  for (let record = 1; record < Math.min(tokens.recordCount, SAMPLED_RECORDS); record++)
    if (tokens.widthOf(record) !== width) return false;
  const line = tokens.text.toString('latin1', tokens.startOf(0), Math.min(tokens.endOf(0), HEAD_BYTES));
  const hasOtherSeparator = /[;\t|]/.test(line.replaceAll(delimiter, ''));
  return width > 1 && !hasOtherSeparator && tokens.stringsOf(0).filter(Boolean).length > width / 2;
}

function layoutAdvice({ bytes }: PieceText, dialect: CsvDialect, hasSeparator: boolean): string[] {
  const declared = declaredSeparator(bytes);
  if (declared)
    return [`Its first line is Excel's sep=${declared}, not a record: set the option detect to true.`];
  const head = { bytes: bytes.subarray(0, 8 * HEAD_BYTES), isWhole: bytes.length <= 8 * HEAD_BYTES };
  const likely = hasSeparator ? [] : likelySeparators(head, dialect).map(({ sep }) => sep);
  const delimiter = likely.length === 0 || likely.includes(dialect.delimiter) ? dialect.delimiter : likely[0];
  const advice = [];
  if (delimiter !== dialect.delimiter)
    advice.push(
      `Its values are not separated by commas: set the option sep to ${JSON.stringify(delimiter)}.`,
    );
  // Prose has no columns for a title to stand above.
  if (!hasSeparator && likely.length === 0) return advice;
  const { rows } = sampleOf(head, { ...dialect, delimiter, multiLine: true, escape: dialect.quote });
  if (rows[findTableStart(rows, false).first]?.record > 0)
    advice.push('A title or an empty row stands above its table: set the option detect to true.');
  return advice;
}

/** The options that some records seem to need. */
export function dialectAdvice(
  text: PieceText,
  tokens: CsvTokenizer,
  dialect: CsvDialect,
  settled: readonly string[],
): string[] {
  const hasSeparator = settled.includes('sep') || settled.includes('delimiter');
  const isOdd = text.startsFile && tokens.recordCount > 0 && !startsAsTable(tokens, dialect);
  const advice = isOdd ? layoutAdvice(text, dialect, hasSeparator) : [];
  if (tokens.sawDoubledQuote && !settled.includes('escape'))
    advice.push(`It doubles its quotes: set the option escape to '"'.`);
  if (tokens.sawUnclosedQuote && !settled.includes('multiLine'))
    advice.push('A quoted value runs past the end of its line: set the option multiLine.');
  if (tokens.sawEndlessQuote)
    advice.push(
      'A quote is never closed, so its value takes the rest of the file: check the options quote and escape.',
    );
  return advice;
}
