// The kernels that count terms.
import { isValid, sparseVectorColumn } from '@hibana/dataframe/internal';
import type { ArrayType, BytesColumn, ColumnData, DataType, FixedColumn } from '@hibana/dataframe/internal';
import type { ListColumn, StageFactory } from '@hibana/dataframe/internal';
import { ByteInterner } from '../text/byte-interner.js';
import { bucketOf, hashBytes, hashInt, hashLong, NULL_HASH } from '../text/term-hash.js';
import { countTerms, type PartialCounts } from '../text/term-counts.js';
import { withNullsAs } from '../text/terms.js';
import { batchOf, inputWithoutNulls, type KernelArgs, type TermLists } from './kernel.js';

interface CountRule {
  readonly binary: boolean;
  /** A count from 1 up, and below that a share of the document's terms. */
  readonly minTF: number;
}

/** A vector for each list of indices, which counts them; -1 is a term without an index. Uses up `indices`. */
export function countVectors(
  lists: Int32Array,
  indices: Int32Array,
  size: number,
  rule: CountRule,
): ColumnData {
  const offsets = new Int32Array(lists.length);
  const values = new Float64Array(indices.length);
  let stored = 0;
  for (let next = 1; next < lists.length; next++) {
    const start = lists[next - 1];
    const end = lists[next];
    const least = rule.minTF >= 1 ? rule.minTF : rule.minTF * (end - start);
    indices.subarray(start, end).sort();
    for (let at = start; at < end;) {
      const first = at;
      const index = indices[at];
      while (at < end && indices[at] === index) at++;
      if (index < 0 || at - first < least) continue;
      indices[stored] = index;
      values[stored++] = rule.binary ? 1 : at - first;
    }
    offsets[next] = stored;
  }
  return sparseVectorColumn(size, offsets, indices.slice(0, stored), values.slice(0, stored));
}

export const countCorpusTerms: StageFactory<KernelArgs, PartialCounts> = (args) => {
  const interner = new ByteInterner();
  return (batch, place) => {
    const { offsets, items } = inputWithoutNulls<TermLists>(batch, place, args);
    return countTerms(offsets, withNullsAs(items), interner);
  };
};

export const countVocabulary: StageFactory<KernelArgs & CountRule & { vocabulary: BytesColumn }> = (args) => {
  const { vocabulary } = args;
  const known = new ByteInterner();
  for (let term = 0; term < vocabulary.length; term++) {
    known.intern(vocabulary.bytes, vocabulary.offsets[term], vocabulary.offsets[term + 1]);
  }
  return (batch, place) => {
    const lists = inputWithoutNulls<TermLists>(batch, place, args);
    const { bytes, offsets, length } = withNullsAs(lists.items);
    const indices = new Int32Array(length);
    for (let term = 0; term < length; term++)
      indices[term] = known.find(bytes, offsets[term], offsets[term + 1]);
    return batchOf(countVectors(lists.offsets, indices, vocabulary.length, args));
  };
};

/** Java gives every NaN these bits, or these as the high half of a double. */
const FLOAT_NAN_BITS = 0x7fc00000;
const DOUBLE_NAN_BITS = 0x7ff80000;

function termHasher(items: ColumnData, { kind }: DataType, asSpark2: boolean): (term: number) => number {
  if (items.layout === 'bytes') {
    const { bytes, offsets } = items;
    return (term) => hashBytes(bytes, offsets[term], offsets[term + 1], asSpark2);
  }
  const { values } = items as FixedColumn;
  if (values.BYTES_PER_ELEMENT < 4) return (term) => hashInt(values[term] as number);
  const words = new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
  if (kind === 'long' || kind === 'double') {
    return (term) =>
      Number.isNaN(values[term])
        ? hashLong(0, DOUBLE_NAN_BITS)
        : hashLong(words[2 * term], words[2 * term + 1]);
  }
  return (term) => hashInt(Number.isNaN(values[term]) ? FLOAT_NAN_BITS : words[term]);
}

interface HashRule {
  readonly numFeatures: number;
  readonly binary: boolean;
  readonly asSpark2: boolean;
}

export const countHashes: StageFactory<KernelArgs & HashRule> = (args, { input }) => {
  const { numFeatures, binary, asSpark2 } = args;
  const { elementType } = input.fields[0].dataType as ArrayType;
  return (batch, place) => {
    const { offsets, items } = inputWithoutNulls<ListColumn>(batch, place, args);
    const hashOf = termHasher(items, elementType, asSpark2);
    const indices = new Int32Array(items.length);
    for (let term = 0; term < items.length; term++) {
      indices[term] = bucketOf(isValid(items, term) ? hashOf(term) : NULL_HASH, numFeatures);
    }
    return batchOf(countVectors(offsets, indices, numFeatures, { binary, minTF: 1 }));
  };
};
