import { describeValue, IllegalArgumentException } from '@hibana/dataframe/internal';
import { lemmaOf } from './lemma.js';
import { pennTags } from './penn-tags.js';
import { classify } from './wink-tagger.js';

/** An English word with its part of speech and its dictionary form. */
export interface TaggedWord {
  readonly word: string;
  /** A Penn Treebank tag, such as `NNS` or `VBD`. */
  readonly tag: string;
  /** A Universal Dependencies tag, such as `NOUN` or `VERB`. */
  readonly universalTag: string;
  /** In lower case, but for names and "I". */
  readonly lemma: string;
}

/** The most words that are tagged at once, which bounds the tagger's memory. */
const STRETCH = 4096;

/** For each token, its words: one, or several for a contraction. */
function tagStretch(tokens: readonly string[]): TaggedWord[][] {
  const pieces = classify(tokens).map((found) => found.map((piece) => ({ ...piece, lemma: lemmaOf(piece) })));
  const tags = pennTags(pieces.flat());
  let position = 0;
  return pieces.map((found, token) => {
    let start = 0;
    return found.map(({ text, wordClass, lemma }) => {
      const word = found.length === 1 ? tokens[token] : tokens[token].slice(start, (start += text.length));
      const isKept = wordClass === 'PROPN' || wordClass === 'PUNCT';
      const cased = isKept ? word : lemma === 'i' ? 'I' : lemma;
      return { word, tag: tags[position++], universalTag: wordClass, lemma: cased };
    });
  });
}

function* wordsOfTokens(tokens: readonly string[]): Generator<TaggedWord[]> {
  for (let start = 0; start < tokens.length;) {
    const stretch = tokens.slice(start, start + STRETCH);
    const length = (start + STRETCH < tokens.length && stretch.lastIndexOf('.') + 1) || stretch.length;
    yield* tagStretch(stretch.slice(0, length));
    start += length;
  }
}

/** Makes a value of each token's tagged word. A contraction has the tag and the lemma of its first part. */
export function mapTagged<Value>(
  tokens: readonly string[],
  make: (word: TaggedWord, index: number) => Value,
): Value[] {
  return Array.from(wordsOfTokens(tokens), ([first], index) =>
    make({ ...first, word: tokens[index] }, index),
  );
}

/** Initials, a number, a word with its inner apostrophes and hyphens, or any other one character. */
const TOKEN =
  /(?:[A-Za-z]\.){2,}|\d{1,20}(?:[.,]\d+)+|[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’-][\p{L}\p{M}\p{N}]+)*|\S/gu;

/**
 * The words and punctuation marks of an English text, with their tags and lemmas. Contractions come apart.
 * Given an array of tokens, it gives one word for each.
 *
 * ```ts
 * tagWords('I saw a saw').map(({ lemma, tag }) => `${lemma}/${tag}`); // ['I/PRP', 'see/VBD', 'a/DT', 'saw/NN']
 * ```
 */
export function tagWords(text: string | readonly string[] | null): TaggedWord[] {
  if (text === null) return [];
  if (typeof text === 'string') return [...wordsOfTokens(text.match(TOKEN) ?? [])].flat();
  if (Array.isArray(text) && text.every((token) => typeof token === 'string'))
    return mapTagged(text, (word) => word);
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `Only a text or an array of tokens can be tagged, not ${describeValue(text)}. Pass the text's field alone.`,
  );
}

/**
 * The lemmas of an English text, for use in a UDF or in `mapPartitions`.
 *
 * ```ts
 * lemmatize('The mice were running'); // ['the', 'mouse', 'be', 'run']
 * ```
 */
export function lemmatize(text: string | readonly string[] | null): string[] {
  return tagWords(text).map(({ lemma }) => lemma);
}
