import { SparseVector, type Vector } from '@hibana/dataframe/internal';
import { valueCode } from '../as-code.js';
import { fastCheck, type Arbitrary } from '../fast-check.js';
import { checkedOptions, requireAtLeast, wholeFrom, type Rule } from '../options.js';
import { letters } from './schemas.js';
import { printedAs } from './shrinking.js';

/** The topics of a corpus, and its size. */
export interface CorpusOptions {
  /** The number of topics. 2 or 3 if it is not given. */
  k?: number;
  /** 8 by default. */
  wordsPerTopic?: number;
  /** The fewest documents of each topic. 3 by default. */
  minDocumentsPerTopic?: number;
  /** 10 by default. */
  maxDocumentsPerTopic?: number;
  /** The fewest words in a document. 5 by default. */
  minWords?: number;
  /** 20 by default. */
  maxWords?: number;
  /** The greatest share of a document's words that come from other topics, below 0.5. 0.1 by default. */
  noise?: number;
}

/** A document in three forms, and the topic that it was drawn from. */
export interface CorpusDocument {
  id: number;
  topic: number;
  text: string;
  words: string[];
  /** How often it has each word of the vocabulary. */
  features: Vector;
}

/** Documents with known topics: `spark.createDataFrame(corpus.documents, corpus.schema)`. */
export interface Corpus {
  /** The words of each topic. No word is in two. */
  topics: string[][];
  /** The words of all topics, in their order. */
  vocabulary: string[];
  documents: CorpusDocument[];
  /** The schema of `documents`. */
  schema: string;
}

const SCHEMA = 'id int, topic int, text string, words array<string>, features vector';
const THEMES = [
  'sun moon star comet orbit planet rocket meteor',
  'cat dog fox wolf bear lion tiger rabbit',
  'bread soup salt onion lemon butter pepper garlic',
  'drum harp piano violin chord song opera trumpet',
  'ship sail harbor anchor mast deck reef island',
  'oak fern tulip maple birch pine cedar willow',
].map((theme) => theme.split(' '));
const THEME_SIZE = 8;

const SHARE: Rule = [
  'a share of 0 to below 0.5',
  (value) => typeof value === 'number' && value >= 0 && value < 0.5,
];
const RULES = {
  k: wholeFrom(1),
  wordsPerTopic: wholeFrom(1),
  minDocumentsPerTopic: wholeFrom(1),
  maxDocumentsPerTopic: wholeFrom(1),
  minWords: wholeFrom(0),
  maxWords: wholeFrom(0),
  noise: SHARE,
};

/** A word of a topic, and how many topics further on that topic is if the word strays. */
type Draw = [word: number, stray: number];

/** When the themes run out, their words come round again with an ending. */
function topicWords(topic: number, count: number): string[] {
  const firstRound = Math.floor(topic / THEMES.length) * Math.ceil(count / THEME_SIZE);
  return Array.from({ length: count }, (_, index) => {
    const round = firstRound + Math.floor(index / THEME_SIZE);
    return THEMES[topic % THEMES.length][index % THEME_SIZE] + (round > 0 ? `x${letters(round - 1)}x` : '');
  });
}

function countsOf(terms: readonly number[], size: number): Vector {
  const counts = new Map<number, number>();
  for (const term of terms.toSorted((a, b) => a - b)) counts.set(term, (counts.get(term) ?? 0) + 1);
  return new SparseVector(size, [...counts.keys()], [...counts.values()]);
}

function plant(drawsByTopic: Draw[][][], wordsPerTopic: number, noise: number): Corpus {
  const topics = drawsByTopic.map((_, topic) => topicWords(topic, wordsPerTopic));
  const vocabulary = topics.flat();
  const documents = drawsByTopic
    .flatMap((own, topic) => own.map((draws, turn) => ({ topic, turn, draws })))
    .sort((left, right) => left.turn - right.turn)
    .map(({ topic, draws }, id) => {
      const firstStray = draws.length - Math.floor(noise * draws.length);
      const terms = draws.map(([word, stray], index) => {
        const source = index < firstStray ? topic : (topic + stray) % topics.length;
        return source * wordsPerTopic + word;
      });
      const words = terms.map((term) => vocabulary[term]);
      return { id, topic, text: words.join(' '), words, features: countsOf(terms, vocabulary.length) };
    });
  const lines = (): string[] => documents.map(({ topic, text }) => `\n  ${valueCode({ topic, text })},`);
  return printedAs({ topics, vocabulary, documents, schema: SCHEMA }, () => `[${lines().join('')}\n]`);
}

/** Corpora in which each document is drawn from one planted topic, to see whether a model finds them again. */
export function corpus(options: CorpusOptions = {}): Arbitrary<Corpus> {
  const fc = fastCheck();
  const given = checkedOptions<CorpusOptions>('corpus', RULES, [options]);
  const { k, wordsPerTopic = 8, noise = 0.1 } = given;
  const lengths = (unit: 'Words' | 'DocumentsPerTopic', least: number, most: number): object => {
    const minLength = given[`min${unit}`] ?? Math.min(least, given[`max${unit}`] ?? least);
    const maxLength = given[`max${unit}`] ?? Math.max(minLength, most);
    requireAtLeast('corpus', `max${unit}`, maxLength, minLength);
    return { minLength, maxLength, size: 'max' };
  };
  const draw = fc.noBias(fc.tuple(fc.nat(wordsPerTopic - 1), fc.nat((k ?? 3) - 1)));
  const documents = fc.array(fc.array(draw, lengths('Words', 5, 20)), lengths('DocumentsPerTopic', 3, 10));
  return fc
    .array(documents, { minLength: k ?? 2, maxLength: k ?? 3 })
    .map((draws) => plant(draws, wordsPerTopic, noise));
}
