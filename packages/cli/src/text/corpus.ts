// From each document's words to vectors of counts, without going through the text again.
import type { DataFrame, PartitionStage } from '@hibana/dataframe';
import { scratchSpace, StructType } from '@hibana/dataframe/internal';
import { CorpusCounts, decodeTerms, encodeTerms, vectorField, type PartialCounts } from '@hibana/ml/internal';
import { counted, status } from '../terminal.js';
import type { TermArgs } from './passages.worker.js';
import { WORDS } from './word-stages.js';

export const FEATURES = 'features';

/** Long documents are cut until there are about this many passages, but not into less than a paragraph or two. */
const ENOUGH_PASSAGES = 2500;
const SHORTEST_PASSAGE = 60;
const MOST_SPELLINGS = 2_000_000;

interface WordCount {
  readonly word: string;
  readonly uses: number;
  readonly passages: number;
}

export interface Corpus {
  readonly documentCount: number;
  readonly wordCount: number;
  readonly passageCount: number;
  readonly passageLength: number;
  /** The commonest first. */
  readonly words: readonly WordCount[];
}

function stage<Args>(entry: string, args: Args): PartitionStage<Args> {
  return {
    name: entry,
    module: new URL('./passages.worker.js', import.meta.url),
    export: entry,
    args,
    light: true,
  };
}

/** `frame` has the column of words, and should be cached. */
export async function countWords(frame: DataFrame): Promise<Corpus> {
  const lists = frame.select(WORDS);
  let [documentCount, wordCount] = [0, 0];
  status('Reading');
  for await (const { documents, words } of lists.partialResults(stage('corpusSize', undefined))) {
    documentCount += documents;
    wordCount += words;
    status('Reading', counted(documentCount, 'document'));
  }
  const passageLength = Math.max(SHORTEST_PASSAGE, Math.round(wordCount / ENOUGH_PASSAGES));
  const all = new CorpusCounts(scratchSpace(frame));
  try {
    for await (const some of lists.partialResults<PartialCounts>(stage('wordCounts', passageLength)))
      all.add(some);
    const { terms, counts } = await all.commonest(MOST_SPELLINGS, 1, Infinity);
    const words = decodeTerms(terms).map((word, at) => ({
      word,
      uses: counts[2 * at],
      passages: counts[2 * at + 1],
    }));
    return { documentCount, wordCount, passageCount: all.documentCount, passageLength, words };
  } finally {
    all.release();
  }
}

/** Counts words as the terms that they stand for. */
export class TermCounter {
  private readonly args: TermArgs;
  private readonly schema: StructType;

  constructor(terms: readonly string[], indexOfWord: ReadonlyMap<string, number>) {
    const words = encodeTerms([...indexOfWord.keys()]);
    this.args = { words, indices: Int32Array.from(indexOfWord.values()), vocabSize: terms.length };
    const frozen = Object.freeze([...terms]);
    this.schema = new StructType([vectorField(FEATURES, terms.length, () => frozen)]);
  }

  /** Puts the features in place of the words. */
  documents(frame: DataFrame): DataFrame {
    return frame.withStage(stage('termVectors', this.args), [WORDS], this.schema).drop(WORDS);
  }

  /** The features alone, with a row for each passage. */
  passages(frame: DataFrame, passageLength: number): DataFrame {
    return frame
      .select(WORDS)
      .mapWithStage(stage('termVectors', { ...this.args, passageLength }), this.schema);
  }
}
