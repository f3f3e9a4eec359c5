import type { ReadOptions } from '../read-options.js';
import type { CsvTokenizer } from './csv-tokenizer.js';

const OTHER_SEPARATORS = [';', '\t', '|'];
const SAMPLED_LINES = 10;

/** A separator that the first lines all have, while the first has no comma. */
function likelySeparator(tokens: CsvTokenizer): string | undefined {
  if (tokens.widthOf(0) > 1) return undefined;
  const lines = Array.from({ length: Math.min(tokens.recordCount, SAMPLED_LINES) }, (_, record) =>
    tokens.text.subarray(tokens.startOf(record), tokens.endOf(record)),
  );
  return OTHER_SEPARATORS.find((separator) => lines.every((line) => line.includes(separator)));
}

/** The options that some records seem to need. One that the user has set is not questioned. */
export function dialectAdvice(tokens: CsvTokenizer, options: ReadOptions): string[] {
  const isSet = (...names: string[]): boolean => names.some((name) => options.text(name) !== undefined);
  const advice = [];
  const separator = isSet('sep', 'delimiter') ? undefined : likelySeparator(tokens);
  if (separator)
    advice.push(`Its first line has no comma: set the option sep to ${JSON.stringify(separator)}.`);
  if (tokens.sawDoubledQuote && !isSet('escape'))
    advice.push(`It doubles its quotes: set the option escape to '"'.`);
  if (tokens.sawUnclosedQuote && !isSet('multiLine')) {
    advice.push('A quoted value runs past the end of its line: set the option multiLine.');
  }
  return advice;
}
