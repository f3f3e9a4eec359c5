import type { DataFrame } from '@hibana/dataframe';
import { IllegalArgumentException, nearMatches, warn } from '@hibana/dataframe/internal';
import type { Params } from '@hibana/ml';
import { featuresField } from '../topics/columns.js';
import { termsOfField } from '../topics/vocabulary.js';
import type { SeedWord } from '../train/seed-words.js';
import { invalidSetting } from '../train/settings.js';
import { valueIfSet } from './fit-frame.js';

/** Looking for near matches takes a while in a large vocabulary. */
const MOST_SUGGESTIONS = 10;

export function checkSeedLists(stage: Params): string[][] {
  const lists: string[][] = valueIfSet(stage, 'seedWords') ?? [];
  const k = stage.getOrDefault('k');
  if (lists.length <= k) return lists;
  throw invalidSetting(
    `seedWords has ${lists.length} lists, but k is ${k}. Give at most one for each topic.`,
  );
}

function warnOfUnknown(uid: string, unknown: readonly [string, number][], terms: readonly string[]): void {
  const known = terms.filter((term) => term !== null);
  const listed = unknown.map(([word, topic], place) => {
    const [near] = place < MOST_SUGGESTIONS ? nearMatches(word, known, 1) : [];
    return `'${word}' (topic ${topic}${near === undefined ? '' : `; the nearest is '${near}'`})`;
  });
  warn(
    `${uid} leaves out the seed words that are not in the vocabulary: ${listed.join(', ')}. ` +
      'Write them as the vectorizer sees them, after any stemming, or lower minDF.',
  );
}

/** Looks a stage's seed words up in the features' vocabulary, as they are and then in lower case. */
export function seedsOf(
  stage: Params,
  df: DataFrame,
  vocabulary?: readonly string[],
): SeedWord[] | undefined {
  const lists = checkSeedLists(stage);
  if (lists.flat().length === 0) return undefined;
  const field = featuresField(stage, df.schema);
  const terms = termsOfField(field) ?? vocabulary;
  if (!terms) {
    throw new IllegalArgumentException(
      'VOCABULARY_NOT_KNOWN',
      `${stage.uid} has seedWords, but the column \`${field.name}\` does not tell its vocabulary. ` +
        'Make it with a CountVectorizerModel in this script.',
    );
  }
  const indices = new Map(terms.map((term, index) => [term, index]));
  const weight = valueIfSet(stage, 'seedWeight') ?? 1;
  const unknown: [string, number][] = [];
  const seeds = lists.flatMap((list, topic) => {
    const words = new Set<number>();
    for (const text of list) {
      const word = indices.get(text) ?? indices.get(text.toLowerCase());
      if (word === undefined) unknown.push([text, topic]);
      else words.add(word);
    }
    return [...words].map((word) => ({ topic, word, weight }));
  });
  if (unknown.length > 0) warnOfUnknown(stage.uid, unknown, terms);
  return seeds.length > 0 ? seeds : undefined;
}
