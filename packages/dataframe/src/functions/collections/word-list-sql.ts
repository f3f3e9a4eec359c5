import type { SqlArg } from '../definition.js';

const FEWEST_WORDS = 12;

/** RE2 refuses a program of over a few megabytes. */
const MOST_BYTES = 100_000;

function escaped(word: string): string {
  return word.replace(/[^a-z\d]/giu, (character) => `\\x{${character.codePointAt(0)!.toString(16)}}`);
}

/**
 * For a long array of constant strings, such as stop words: the SQL for whether it has a string. DuckDB would
 * compare with each word in turn, where one pattern of them all reads the string once.
 */
export function wordListTest({ source }: SqlArg): ((item: SqlArg) => string) | undefined {
  if (source?.name !== 'array' || source.args.length < FEWEST_WORDS) return undefined;
  if (!source.args.every((word) => word.dataType.kind === 'string' && typeof word.constant === 'string'))
    return undefined;
  const words = source.args.map((word) => word.constant as string);
  if (Buffer.byteLength(words.join('|')) > MOST_BYTES) return undefined;
  // In order, words with one beginning stand together, and RE2 merges that.
  const pattern = words.toSorted().map(escaped).join('|');
  return (item) => `regexp_full_match(${item}, '${pattern}')`;
}
