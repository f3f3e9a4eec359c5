import { isValid } from '@hibana/dataframe/internal';
import type { BytesColumn, ColumnData, ListColumn, StageFactory } from '@hibana/dataframe/internal';
import { ByteInterner } from '@hibana/ml/internal';
import { packRecords, readRecord, recordBytes } from '../corpus/records.js';
import { Completion, type CompletionModel } from './completion.js';
import { WindowCounter, type WindowCounts } from './window-counter.js';

interface VectorArgs {
  /** The name of the column of vectors, for errors. */
  readonly column: string;
  readonly vocabSize: number;
}

interface CountArgs<Word> {
  /** The distinct words of all topics: strings for tokens, and indices for vectors. */
  readonly words: readonly Word[];
  /** Each topic's places in `words`. */
  readonly topics: readonly (readonly number[])[];
}

export type TokenCountArgs = CountArgs<string> & { readonly windowSize: number };
export type VectorCountArgs = CountArgs<number> & VectorArgs;
export type CompletionArgs = VectorArgs & { readonly model: CompletionModel; readonly key: number };

/** For each row of a batch, the log likelihood of its held-out tokens, and their number. */
export interface CompletionScores {
  readonly logLikelihoods: Float64Array;
  readonly tokens: Float64Array;
}

function* documentsOf(
  vectors: ColumnData,
  firstRow: number,
  { column, vocabSize }: VectorArgs,
): Generator<{ words: Uint32Array; weights: Float64Array }> {
  const rules = { column, vocabSize, sizeOwner: "the model's vocabulary", floatBytes: 8 } as const;
  const { bytes, entries } = packRecords(vectors, firstRow, rules);
  for (let row = 0, position = 0; row < entries.length; position += recordBytes(entries[row++], 8)) {
    yield readRecord(bytes.subarray(position), entries[row]);
  }
}

/** A null row is an empty document. */
export const countTokenWindows: StageFactory<TokenCountArgs, WindowCounts> = ({
  words,
  topics,
  windowSize,
}) => {
  const known = new ByteInterner();
  // Two strings that are not valid text may have the same bytes, so an id need not be the word's place.
  const places: number[] = [];
  for (const [place, word] of words.entries()) {
    const bytes = Buffer.from(word);
    places[known.intern(bytes, 0, bytes.length)] ??= place;
  }
  return ({ rowCount, columns: [column] }) => {
    const { offsets, items } = column as ListColumn<BytesColumn>;
    const tokens = new Int32Array(items.length);
    for (let item = 0; item < items.length; item++) {
      const id = isValid(items, item)
        ? known.find(items.bytes, items.offsets[item], items.offsets[item + 1])
        : -1;
      tokens[item] = id < 0 ? -1 : places[id];
    }
    const counter = new WindowCounter(topics, words.length);
    for (let row = 0; row < rowCount; row++)
      counter.addDocument(tokens, offsets[row], offsets[row + 1], windowSize);
    return counter.counts;
  };
};

/** Each document is one window. */
export const countVectorWindows: StageFactory<VectorCountArgs, WindowCounts> = (args) => {
  const places = new Int32Array(args.vocabSize).fill(-1);
  args.words.forEach((term, place) => (places[term] = place));
  const tokens = new Int32Array(args.vocabSize);
  return ({ columns: [column] }, { firstRow = NaN }) => {
    const counter = new WindowCounter(args.topics, args.words.length);
    for (const { words } of documentsOf(column, firstRow, args)) {
      for (let entry = 0; entry < words.length; entry++) tokens[entry] = places[words[entry]];
      counter.addDocument(tokens, 0, words.length, Infinity);
    }
    return counter.counts;
  };
};

export const completeDocuments: StageFactory<CompletionArgs, CompletionScores> = (args) => {
  const completion = new Completion(args.model, args.key);
  return ({ rowCount, columns: [column] }, { firstRow = NaN }) => {
    const scores = { logLikelihoods: new Float64Array(rowCount), tokens: new Float64Array(rowCount) };
    let row = 0;
    for (const { words, weights } of documentsOf(column, firstRow, args)) {
      const { logLikelihood, tokens } = completion.score(words, weights);
      scores.logLikelihoods[row] = logLikelihood;
      scores.tokens[row++] = tokens;
    }
    return scores;
  };
};
