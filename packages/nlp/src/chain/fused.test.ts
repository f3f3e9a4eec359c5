import { columnFromValues, columnToValues, STRING } from '@hibana/dataframe/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assembleDocument, CLEANUP_MODES } from '../algorithms/assemble-document.js';
import { FINISHED_TYPES } from '../algorithms/finish.js';
import { ANNOTATIONS_TYPE } from '../annotation.js';
import { annotatorChain } from './run-chain.js';
import { scanWords } from './scan-words.js';
import { plainAnnotator } from './step.js';
import { WordCache } from './word-cache.js';

const TOKENIZER = {
  kind: 'tokenizer',
  targetPattern: '\\S+',
  contextChars: [...`.,;:!?*-()"'`],
  minLength: 0,
};
const NORMALIZER = { kind: 'normalizer', cleanupPatterns: ['[^\\pL+]'], minLength: 0, slang: new Map() };
const STEMMER = { kind: 'stemmer', language: 'english' };
const SENTENCES = {
  kind: 'sentences',
  customBounds: [],
  useAbbreviations: true,
  detectLists: true,
  minLength: 0,
};

const pieces = [
  ..." \t\n\r\v\f\0\x1f\u00a0\u2028ↇↈ.,!()-'+İΣß😀\ud800\udc00",
  '\\n',
  'The',
  'the',
  'running',
  'u',
];
const text = fc.string({
  unit: fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...pieces, 'twelve-bytes', 'internationalization', ' ', ' ') },
    fc.string({ unit: 'binary', minLength: 1, maxLength: 2 }),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
  ),
  size: 'medium',
});

const tokenizerStep = fc
  .record(
    {
      minLength: fc.nat(3),
      maxLength: fc.integer({ min: 3, max: 30 }),
      contextChars: fc.subarray([...'.(+ß']),
      exceptions: fc.constant(['The the', 'u.']),
      splitChars: fc.constant(['-', '\\+']),
      splitPattern: fc.constantFrom('\\P{L}+', '(?=n)'),
      infixPatterns: fc.constant(["(\\pL+)(')?(\\pL*)"]),
    },
    { requiredKeys: [] },
  )
  .map((options) => ({ ...TOKENIZER, ...options }));

const otherTokenizer = fc.constantFrom(
  { kind: 'regexTokenizer', pattern: '[,.]', minLength: 1, trimWhitespace: true },
  { kind: 'segmenter', language: 'zh' },
);

const tokenStep = fc.oneof(
  fc
    .record({
      lowercase: fc.boolean(),
      minLength: fc.nat(2),
      cleanupPatterns: fc.constantFrom(['[^\\pL+]'], [], ['n+', '^\\W']),
      slang: fc.constantFrom(new Map(), new Map([['u', 'you 😀 all']])),
    })
    .map((options) => ({ ...NORMALIZER, ...options })),
  fc
    .boolean()
    .map((caseSensitive) => ({ kind: 'stopWords', stopWords: ['the', '.'], caseSensitive, locale: '' })),
  fc.constant(STEMMER),
  fc.constant({ kind: 'dictionary', lemmas: new Map(Object.entries({ running: 'run', u: '' })) }),
);

/** A function from texts to the last step's annotations and their finished results. */
function fused(cleanupMode, annotators) {
  const all = [{ kind: 'document', cleanupMode }, ...annotators, { kind: 'finisher', form: 'array' }];
  const steps = all.map((args, index) => ({ args, inputs: [index], outputs: [index + 1] }));
  const chain = { inputs: [0], steps, outputs: [all.length - 1, all.length] };
  const run = annotatorChain(chain);
  return (texts) => {
    const [annotations, results] = run({
      rowCount: texts.length,
      columns: [columnFromValues(texts, STRING)],
    }).columns;
    return [columnToValues(annotations, ANNOTATIONS_TYPE), columnToValues(results, FINISHED_TYPES.array)];
  };
}

function plain(cleanupMode, steps, texts) {
  const annotators = steps.map(plainAnnotator);
  const rows = texts.map((one) =>
    annotators.reduce((row, annotate) => annotate(row), [assembleDocument(one?.toWellFormed(), cleanupMode)]),
  );
  return [rows, rows.map((row) => row.map(({ result }) => result))];
}

describe('the fused path', () => {
  test('equals the plain one on any text, from batch to batch', () => {
    const steps = fc
      .tuple(
        fc.subarray([SENTENCES]),
        fc.oneof({ weight: 4, arbitrary: tokenizerStep }, otherTokenizer),
        fc.array(tokenStep, { maxLength: 4 }),
      )
      .map((parts) => parts.flat());
    const batches = fc.array(fc.array(fc.option(text), { maxLength: 4 }), { minLength: 1, maxLength: 3 });
    const property = fc.property(
      fc.constantFrom(...CLEANUP_MODES),
      steps,
      batches,
      (mode, annotators, all) => {
        const run = fused(mode, annotators);
        for (const texts of all) expect(run(texts)).toEqual(plain(mode, annotators, texts));
      },
    );
    fc.assert(property, { seed: 6, numRuns: 400 });
  });

  test('equals it on long texts of many words that differ only in their tails', () => {
    const words = Array.from(
      { length: 6000 },
      (_, index) => `é-shared-start-${(index % 5000).toString(36)}.`,
    );
    const texts = [words.join(' '), 'x'.repeat(70_000), words.toReversed().join('\n\n')];
    const steps = [TOKENIZER, STEMMER];
    expect(JSON.stringify(fused('shrink', steps)(texts))).toBe(JSON.stringify(plain('shrink', steps, texts)));
  });

  test('works each word out once, and starts afresh when its cache is full', () => {
    const seen = [];
    const cutter = (sink) => (word) => {
      seen.push(word);
      sink(word.toUpperCase(), 0, 0);
    };
    const { results } = scanWords(
      new WordCache(cutter, 2),
      columnFromValues(['a bb a bb', 'ccc a ccc'], STRING),
    );
    expect(columnToValues(results, STRING)).toEqual(['A', 'BB', 'A', 'BB', 'CCC', 'A', 'CCC']);
    expect(seen).toEqual(['a', 'bb', 'ccc', 'a']);
  });
});

test('the shortcuts for the default params equal the patterns that they stand for', () => {
  const byPatterns = [
    { ...TOKENIZER, prefixPattern: `\\A([.,;:!?*\\-()"']*)` },
    { ...NORMALIZER, cleanupPatterns: ['[^+\\p{L}]'] },
  ];
  const property = fc.property(text, (one) => {
    expect(plain('disabled', [TOKENIZER], [one])).toEqual(plain('disabled', [byPatterns[0]], [one]));
    expect(plain('disabled', [TOKENIZER, NORMALIZER], [one])).toEqual(plain('disabled', byPatterns, [one]));
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
