// The kernels that make lists of tokens.
import { asBuffer, isValid, listColumn, validityOf } from '@hibana/dataframe/internal';
import type { BytesColumn, StageFactory } from '@hibana/dataframe/internal';
import { ByteInterner } from '../text/byte-interner.js';
import { ByteStrings } from '../text/byte-strings.js';
import { appendLowercase, lowercaseColumn } from '../text/lowercase.js';
import { withNullsAs } from '../text/terms.js';
import { charClassScanner, regexScanner, type TokenRule } from '../text/token-scanners.js';
import { batchOf, inputWithoutNulls, type KernelArgs, type TermLists } from './kernel.js';

const TYPICAL_TOKEN_BYTES = 5;

export const tokenize: StageFactory<KernelArgs & TokenRule & { toLowercase: boolean }> = (args) => {
  const scan = charClassScanner(args) ?? regexScanner(args);
  return (batch, place) => {
    const texts = inputWithoutNulls<BytesColumn>(batch, place, args);
    const { bytes, offsets, length } = args.toLowercase ? lowercaseColumn(texts) : texts;
    const tokens = new ByteStrings(bytes.length, Math.ceil(bytes.length / TYPICAL_TOKEN_BYTES));
    const lists = new Int32Array(length + 1);
    for (let row = 0; row < length; row++) {
      scan(bytes, offsets[row], offsets[row + 1], tokens);
      lists[row + 1] = tokens.count;
    }
    return batchOf(listColumn(lists, tokens.toColumn()));
  };
};

interface StopRule {
  readonly stopWords: readonly string[];
  readonly caseSensitive: boolean;
  readonly locale: string;
}

type WordTest = (bytes: Uint8Array, start: number, end: number) => boolean;

/** The languages with lower case of their own. As in Spark, a locale with a country, `tr_TR`, is none of them. */
const OWN_CASE_LOCALES = ['az', 'lt', 'tr'];
/** Lower case is at least a third as long in bytes: the Kelvin sign becomes `k`. */
const MOST_SHRINKAGE = 3;

function stopWordTest({ stopWords, caseSensitive, locale }: StopRule): WordTest {
  if (!caseSensitive && OWN_CASE_LOCALES.includes(locale)) {
    const lower = new Set(stopWords.map((word) => word.toLocaleLowerCase(locale)));
    return (bytes, start, end) =>
      lower.has(asBuffer(bytes).toString('utf8', start, end).toLocaleLowerCase(locale));
  }
  const known = new ByteInterner();
  let longest = 0;
  for (const word of stopWords) {
    const bytes = Buffer.from(caseSensitive ? word : word.toLowerCase());
    known.intern(bytes, 0, bytes.length);
    longest = Math.max(longest, bytes.length);
  }
  if (caseSensitive)
    return (bytes, start, end) => end - start <= longest && known.find(bytes, start, end) >= 0;
  const lower = new ByteStrings();
  return (bytes, start, end) => {
    if (end - start > MOST_SHRINKAGE * longest) return false;
    lower.truncate(0);
    appendLowercase(lower, bytes, start, end);
    return known.find(lower.bytes, 0, lower.size) >= 0;
  };
}

function withoutStopWords({ offsets: lists, items, length }: TermLists, isStopWord: WordTest): TermLists {
  const { bytes, offsets } = items;
  const kept = new ByteStrings(bytes.length, items.length);
  const keptLists = new Int32Array(length + 1);
  const nulls = new Set<number>();
  for (let row = 0; row < length; row++) {
    for (let term = lists[row]; term < lists[row + 1]; term++) {
      if (!isValid(items, term)) nulls.add(kept.count);
      else if (isStopWord(bytes, offsets[term], offsets[term + 1])) continue;
      kept.push(bytes, offsets[term], offsets[term + 1]);
    }
    keptLists[row + 1] = kept.count;
  }
  const validity = nulls.size === 0 ? null : validityOf(kept.count, (term) => !nulls.has(term));
  return listColumn(keptLists, kept.toColumn(validity));
}

export const removeStopWords: StageFactory<KernelArgs & StopRule> = (args) => {
  const isStopWord = stopWordTest(args);
  return (batch, place) => ({
    rowCount: batch.rowCount,
    columns: batch.columns.map((_, position) =>
      withoutStopWords(inputWithoutNulls(batch, place, args, position), isStopWord),
    ),
  });
};

const SPACE = Buffer.from(' ');
const NULL_TEXT = Buffer.from('null');

export const nGrams: StageFactory<KernelArgs & { n: number }> = (args) => (batch, place) => {
  const { offsets: lists, items, length } = inputWithoutNulls<TermLists>(batch, place, args);
  const { bytes, offsets } = withNullsAs(items, NULL_TEXT);
  const grams = new ByteStrings(bytes.length, items.length);
  const gramLists = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) {
    for (let first = lists[row]; first + args.n <= lists[row + 1]; first++) {
      for (let term = first; term < first + args.n; term++) {
        if (term > first) grams.append(SPACE, 0, 1);
        grams.append(bytes, offsets[term], offsets[term + 1]);
      }
      grams.end();
    }
    gramLists[row + 1] = grams.count;
  }
  return batchOf(listColumn(gramLists, grams.toColumn()));
};
