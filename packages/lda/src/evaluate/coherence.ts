import { IllegalArgumentException, type DataFrame, type Loose, type PartitionStage } from '@hibana/dataframe';
import { sum } from '@hibana/dataframe/internal';
import { checkedChoice, checkedWhole, checkOptions, invalidValue } from '../topics/options.js';
import { evaluationStage, nothingToScore } from './evaluation-stage.js';
import type { TokenCountArgs, VectorCountArgs } from './evaluation.worker.js';
import { topicCoherenceOf, type Measure } from './measures.js';
import type { WindowCounts } from './window-counter.js';

const SPELLINGS = {
  umass: 'umass',
  npmi: 'npmi',
  cv: 'cv',
  u_mass: 'umass',
  c_npmi: 'npmi',
  c_v: 'cv',
} as const;
/** gensim's. No document is longer than the first. */
const WINDOW_SIZES: Record<Measure, number> = { umass: 2 ** 31, npmi: 10, cv: 110 };

/** gensim's spellings work too. */
export type CoherenceMeasure = keyof typeof SPELLINGS;
export const MEASURE_NAMES = Object.keys(SPELLINGS) as CoherenceMeasure[];

/** Which measure of coherence is taken, on how many terms, and over which windows. */
export interface CoherenceOptions {
  /** `npmi` by default. */
  readonly measure?: CoherenceMeasure;
  /** How many of each topic's heaviest terms are judged: 10 by default. */
  readonly topN?: number;
  /** The documents as lists of terms. Without it, words occur together if they share a vector of features. */
  readonly tokensCol?: string;
  /** The tokens in a sliding window: 10 for `npmi`, 110 for `cv`, and the whole document for `umass`. */
  readonly windowSize?: number;
}

/** Higher is better, by every measure. */
export interface Coherence {
  readonly mean: number;
  /** For each topic. */
  readonly topics: number[];
}

function measureOf({ measure = 'npmi' }: CoherenceOptions): Measure {
  return SPELLINGS[checkedChoice('measure', measure, MEASURE_NAMES)];
}

function numbered<Word>(lists: readonly (readonly Word[])[]): { words: Word[]; topics: number[][] } {
  const words = [...new Set(lists.flat() as Word[])];
  const places = new Map(words.map((word, place) => [word, place]));
  return { words, topics: lists.map((list) => [...new Set(list)].map((word) => places.get(word)!)) };
}

async function scoreCounts(column: DataFrame, stage: PartitionStage, measure: Measure): Promise<Coherence> {
  let total: WindowCounts | undefined;
  for await (const counts of column.partialResults<WindowCounts>(stage)) {
    total ??= { windows: 0, pairs: counts.pairs.map(({ length }) => new Float64Array(length)) };
    total.windows += counts.windows;
    for (const [topic, pairs] of total.pairs.entries()) {
      for (let cell = 0; cell < pairs.length; cell++) pairs[cell] += counts.pairs[topic][cell];
    }
  }
  if (!total?.windows) throw nothingToScore('Coherence', `\`${column.columns[0]}\` has no rows`);
  const { windows } = total;
  const topics = total.pairs.map((pairs) => topicCoherenceOf(measure, pairs, windows));
  return { mean: sum(topics) / topics.length, topics };
}

/** The coherence of lists of term indices, where each vector is a window. */
export function coherenceInVectors(
  df: DataFrame,
  lists: readonly (readonly number[])[],
  vectors: { column: string; vocabSize: number },
  options: CoherenceOptions,
): Promise<Coherence> {
  if (options.windowSize !== undefined) {
    const message =
      'windowSize needs tokensCol too, as vectors of counts have no order to slide a window over.';
    throw new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
  }
  const args: VectorCountArgs = { ...numbered(lists), ...vectors };
  const stage = evaluationStage('coherence', 'countVectorWindows', args);
  return scoreCounts(df.select(vectors.column), stage, measureOf(options));
}

/**
 * The coherence of any lists of words, such as another tool's topics, each with its heaviest word first.
 * Whole lists are judged unless `topN` is given.
 *
 * ```ts
 * const { mean } = await coherence(df, [['space', 'orbit', 'moon']], { tokensCol: 'words', measure: 'cv' });
 * ```
 */
export async function coherence(
  df: DataFrame<Loose>,
  topics: readonly (readonly string[])[],
  options: CoherenceOptions & { readonly tokensCol: string },
): Promise<Coherence> {
  checkOptions('coherence', options, ['measure', 'topN', 'tokensCol', 'windowSize']);
  const isWords = (list: unknown): boolean =>
    Array.isArray(list) && list.every((word) => typeof word === 'string');
  if (!Array.isArray(topics) || topics.length === 0 || !topics.every(isWords)) {
    throw invalidValue('topics', 'one list of words or more', topics);
  }
  const { tokensCol, topN, windowSize } = options;
  if (typeof tokensCol !== 'string') throw invalidValue('tokensCol', 'the name of a column', tokensCol);
  const tokens = df.select(tokensCol);
  const [{ dataType }] = tokens.schema.fields;
  if (dataType.kind !== 'array' || dataType.elementType.kind !== 'string') {
    throw new IllegalArgumentException(
      'DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE',
      `Coherence needs the column \`${tokensCol}\` to be of the type array<string>, but it is ${dataType}. ` +
        'Name the column that the CountVectorizer reads.',
    );
  }
  const measure = measureOf(options);
  const count = topN === undefined ? Infinity : checkedWhole('topN', topN, 2);
  const args: TokenCountArgs = {
    ...numbered<string>(topics.map((words) => words.slice(0, count))),
    windowSize: windowSize === undefined ? WINDOW_SIZES[measure] : checkedWhole('windowSize', windowSize, 2),
  };
  return scoreCounts(tokens, evaluationStage('coherence', 'countTokenWindows', args), measure);
}
