import type { Transformer } from '@hibana/ml';
import { DocumentAssembler } from './annotators/document-assembler.js';
import { Finisher } from './annotators/finisher.js';
import { LemmatizerModel } from './annotators/lemmatizer.js';
import { NormalizerModel } from './annotators/normalizer.js';
import { PerceptronModel } from './annotators/perceptron-model.js';
import { SentenceDetector } from './annotators/sentence-detector.js';
import { Stemmer } from './annotators/stemmer.js';
import { StopWordsCleaner } from './annotators/stop-words-cleaner.js';
import { TokenizerModel } from './annotators/tokenizer.js';
import { WordSegmenterModel } from './annotators/word-segmenter-model.js';
import { SEGMENTED_LANGUAGES } from './languages/segment-words.js';
import { STEMMED_LANGUAGES } from './languages/snowball.js';
import { isoStopLists } from './languages/stop-lists.js';

export interface BuiltInPipeline {
  languages(): string[];
  /** They read the column `text`. */
  stages(language: string): Transformer[];
}

/** Many scripts write their vowels as marks. */
const NOT_LETTERS = '[^\\pL\\pM]+';
/** Where two letters commonly make a word. */
const SHORT_WORDED = ['zh', 'ja', 'ko', 'th', 'vi', 'he', 'ar', 'fa', 'ur'];
const LONGEST_TERM = 40;

function documents(): Transformer {
  return new DocumentAssembler({ inputCol: 'text', outputCol: 'document' });
}

function sentences(): Transformer {
  return new SentenceDetector({ inputCols: ['document'], outputCol: 'sentence' });
}

function tokens(language: string, input: string, splitPattern?: string): Transformer {
  const columns = { inputCols: [input], outputCol: 'token' };
  if (!SEGMENTED_LANGUAGES.some((segmented) => segmented === language)) {
    return new TokenizerModel({ ...columns, splitPattern });
  }
  return WordSegmenterModel.pretrained('wordseg', language).setParams(columns);
}

function stopWords(language: string, input: string, outputCol: string): StopWordsCleaner {
  return StopWordsCleaner.pretrained(`stopwords_${language}`).setParams({ inputCols: [input], outputCol });
}

/** Words of letters alone, in lower case, without the short ones and the stop words. */
function contentWords(language: string, input: string, outputCol: string): Transformer[] {
  const cleaner = stopWords(language, input, 'kept');
  // Words are cut at apostrophes, so the halves of a contraction must go as the whole would.
  const halves = cleaner.getStopWords().flatMap((word) => word.split(/['’]/));
  cleaner.setStopWords([...new Set([...cleaner.getStopWords(), ...halves])].filter(Boolean));
  const letters = new NormalizerModel({
    inputCols: [input],
    outputCol: 'letters',
    cleanupPatterns: [NOT_LETTERS],
  });
  const terms = new NormalizerModel({
    inputCols: ['kept'],
    outputCol,
    cleanupPatterns: [],
    // Turkish has its own rules for I and İ, which its stemmer follows.
    lowercase: language !== 'tr',
    minLength: SHORT_WORDED.includes(language) ? 2 : 3,
    maxLength: LONGEST_TERM,
  });
  return [letters, cleaner.setInputCols('letters'), terms];
}

function finishedTerms(): Transformer {
  return new Finisher({ inputCols: ['terms'], outputCols: ['terms'] });
}

const withStopList = (): string[] => Object.keys(isoStopLists()).toSorted();
const onlyEnglish = (): string[] => ['en'];

export const BUILT_IN_PIPELINES: ReadonlyMap<string, BuiltInPipeline> = new Map(
  Object.entries<BuiltInPipeline>({
    topic_terms: {
      languages: withStopList,
      stages(language) {
        const isStemmed = STEMMED_LANGUAGES.has(language);
        return [
          documents(),
          tokens(language, 'document', NOT_LETTERS),
          ...contentWords(language, 'token', isStemmed ? 'words' : 'terms'),
          ...(isStemmed ? [new Stemmer({ inputCols: ['words'], outputCol: 'terms', language })] : []),
          finishedTerms(),
        ];
      },
    },
    topic_lemmas: {
      languages: onlyEnglish,
      stages: (language) => [
        documents(),
        tokens(language, 'document', "[^\\pL\\pM'’]+"),
        LemmatizerModel.pretrained().setInputCols('token').setOutputCol('lemma'),
        ...contentWords(language, 'lemma', 'terms'),
        finishedTerms(),
      ],
    },
    clean_stop: {
      languages: withStopList,
      stages: (language) => [
        documents(),
        sentences(),
        tokens(language, 'sentence'),
        stopWords(language, 'token', 'cleanTokens'),
      ],
    },
    explain_document_ml: {
      languages: onlyEnglish,
      stages: (language) => [
        documents(),
        sentences(),
        tokens(language, 'sentence'),
        LemmatizerModel.pretrained().setInputCols('token').setOutputCol('lemmas'),
        new Stemmer({ inputCols: ['token'], outputCol: 'stems' }),
        PerceptronModel.pretrained().setInputCols('sentence', 'token').setOutputCol('pos'),
      ],
    },
  }),
);
