// Counting in a column of lists of words. A long document is cut into passages, which teach a model more.
import type { BytesColumn, ListColumn, StageFactory } from '@hibana/dataframe/internal';
import { ByteInterner, countTerms, countVectors, type PartialCounts } from '@hibana/ml/internal';

type WordLists = ListColumn<BytesColumn>;

export interface TermArgs {
  readonly words: BytesColumn;
  /** The term that each of the words counts as. */
  readonly indices: Int32Array;
  readonly vocabSize: number;
  /** Without it, there is a vector for each document. */
  readonly passageLength?: number;
}

/** The offsets of passages of about `length` words. An empty document has none. */
function passageOffsets(documents: Int32Array, length: number): Int32Array {
  const offsets = [documents[0]];
  for (let next = 1; next < documents.length; next++) {
    const start = documents[next - 1];
    const words = documents[next] - start;
    const parts = Math.min(words, Math.max(1, Math.round(words / length)));
    for (let part = 1; part <= parts; part++) offsets.push(start + Math.round((words * part) / parts));
  }
  return Int32Array.from(offsets);
}

export const corpusSize: StageFactory<undefined, { documents: number; words: number }> = () => (batch) => {
  const { offsets } = batch.columns[0] as WordLists;
  return { documents: batch.rowCount, words: offsets[batch.rowCount] - offsets[0] };
};

export const wordCounts: StageFactory<number, PartialCounts> = (passageLength) => {
  const interner = new ByteInterner();
  return ({ columns }) => {
    const { offsets, items } = columns[0] as WordLists;
    return countTerms(passageOffsets(offsets, passageLength), items, interner);
  };
};

export const termVectors: StageFactory<TermArgs> = ({ words, indices, vocabSize, passageLength }) => {
  const known = new ByteInterner();
  for (let word = 0; word < words.length; word++) {
    known.intern(words.bytes, words.offsets[word], words.offsets[word + 1]);
  }
  return ({ columns }) => {
    const { offsets, items } = columns[0] as WordLists;
    const terms = new Int32Array(items.length);
    for (let item = 0; item < items.length; item++) {
      const word = known.find(items.bytes, items.offsets[item], items.offsets[item + 1]);
      terms[item] = word < 0 ? -1 : indices[word];
    }
    const lists = passageLength === undefined ? offsets : passageOffsets(offsets, passageLength);
    const vectors = countVectors(lists, terms, vocabSize, { binary: false, minTF: 1 });
    return { rowCount: vectors.length, columns: [vectors] };
  };
};
