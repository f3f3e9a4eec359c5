import type { SparkSession } from '@hibana/dataframe';
import { excerptOf } from './excerpt.js';
import type { ModelParts } from './model-parts.js';
import type { PageData, PageDocument } from './page-data.js';
import type { ChosenTerms } from './page-terms.js';
import type { TopDocument } from './read-documents.js';
import { rounded } from './rounded.js';
import { termsOfWords } from './word-terms.js';
import { wordsOf } from './words.js';

/** Characters in all excerpts together. Each may take three bytes. */
const EXCERPT_BUDGET = 1_200_000;
const [SHORTEST_EXCERPT, LONGEST_EXCERPT] = [200, 2000];

function distinctWords(texts: readonly string[]): Set<string> {
  const words = new Set<string>();
  for (const text of texts) for (const { word } of wordsOf(text)) words.add(word);
  return words;
}

/** Each topic's excerpts, and the table by which the page knows their words. */
export async function pageDocuments(
  session: SparkSession,
  top: readonly TopDocument[][],
  parts: ModelParts,
  { numbers, terms, topicTerms }: ChosenTerms,
): Promise<{ documents: PageDocument[][]; wordForms: PageData['wordForms'] }> {
  const words = distinctWords(top.flat().map(({ text }) => text));
  const indices = await termsOfWords(session, [...words], parts);
  const termOf = (word: string): number | undefined => numbers.get(indices.get(word) ?? -1);
  const length = Math.min(Math.max(EXCERPT_BUDGET / top.flat().length, SHORTEST_EXCERPT), LONGEST_EXCERPT);

  const documents = top.map((leaders, topic) => {
    const own = new Set<number | undefined>(topicTerms[topic].map(([term]) => term));
    return leaders.map(({ title, details, share, text }) => {
      const excerpt = excerptOf(text, length, (word) => own.has(termOf(word)));
      return { title, details, share: rounded(share, 3), excerpt };
    });
  });
  const wordForms = [...words].flatMap((word) => {
    const term = termOf(word);
    return term === undefined || terms.words[term] === word ? [] : [[word, term] as const];
  });
  return { documents, wordForms };
}
