// A document's record is its weights and then its words, which rise. The kernels take four entries at a time,
// so a record is padded to a multiple of four with its last word at weight 0. An empty document has no entries.
import { IllegalArgumentException, isValid, vectorBuffers } from '@hibana/dataframe/internal';
import type { ColumnData, FixedColumn, ListColumn, VectorBuffers } from '@hibana/dataframe/internal';
import type { FloatBytes } from '../kernels.js';

/** No sum or product of the kernels can overflow below this. */
const MAX_WEIGHT = 1e15;
/** In 32 bits, lighter entries would turn into denormals. */
const LEAST_SINGLE_WEIGHT = 1e-15;

export interface Records {
  readonly bytes: Uint8Array;
  /** For each document, its entries with their padding. */
  readonly entries: Uint32Array;
  /** For each document, the sum of its weights. */
  readonly lengths: Float64Array;
}

export interface VectorRules {
  /** The column's name, for errors. */
  readonly column: string;
  readonly vocabSize: number;
  /** What has that size, for errors. */
  readonly sizeOwner: string;
  readonly floatBytes: FloatBytes;
  /** Weights may be negative. */
  readonly signed?: boolean;
}

export function recordBytes(entries: number, floatBytes: FloatBytes): number {
  return entries * (floatBytes + 4);
}

export function padded(entries: number): number {
  return (entries + 3) & ~3;
}

/** `row` is NaN where the engine has not counted the rows before. */
function invalidRow(row: number, column: string, problem: string): Error {
  const place = Number.isNaN(row) ? 'A row' : `Row ${row}`;
  return new IllegalArgumentException('INVALID_FEATURE_VECTOR', `${place} of \`${column}\` ${problem}`);
}

export function wrongSize(row: number, size: number, rules: Omit<VectorRules, 'floatBytes'>): Error {
  const problem = `is a vector of size ${size}, but ${rules.sizeOwner} has size ${rules.vocabSize}.`;
  return invalidRow(row, rules.column, `${problem} Make all vectors with the same vocabulary.`);
}

function nullVector(row: number, { column }: VectorRules): Error {
  return invalidRow(row, column, 'is null. Drop such rows, or give them a vector of zeros.');
}

function wrongWeight(row: number, word: number, weight: number, { column, signed }: VectorRules): Error {
  const fault = weight < 0 && !signed ? 'negative' : Number.isNaN(weight) ? 'not a number' : 'too large';
  const wanted = signed ? 'numbers of a size' : 'term counts or weights';
  const remedy = `Give ${wanted} from 0 to ${MAX_WEIGHT.toExponential()}.`;
  return invalidRow(row, column, `has the weight ${weight} at index ${word}, which is ${fault}. ${remedy}`);
}

function wrongIndex(row: number, word: number, { column, vocabSize }: VectorRules): Error {
  return invalidRow(
    row,
    column,
    `has the index ${word} out of place. Give rising indices below ${vocabSize}.`,
  );
}

/** As in Spark, an array of numbers stands for a dense vector. A null in it becomes NaN, to be refused. */
export function featureBuffers(column: ColumnData): VectorBuffers {
  if (column.layout !== 'list') return vectorBuffers(column);
  const { offsets, items } = column as ListColumn<FixedColumn<Float32Array | Float64Array>>;
  return {
    isSparse: () => false,
    sizeOf: (row) => offsets[row + 1] - offsets[row],
    indexOffsets: offsets,
    indices: new Int32Array(0),
    valueOffsets: offsets,
    values: Float64Array.from(items.values, (value, item) => (isValid(items, item) ? value : NaN)),
  };
}

/** A record of doubles, without its padding. */
export function readRecord(
  bytes: Uint8Array,
  entries: number,
): { words: Uint32Array; weights: Float64Array } {
  const weights = new Float64Array(bytes.buffer, bytes.byteOffset, entries);
  let count = entries;
  while (count > 0 && weights[count - 1] === 0) count--;
  const words = new Uint32Array(bytes.buffer, bytes.byteOffset + entries * 8, count);
  return { words, weights: weights.subarray(0, count) };
}

function countHeavier(values: Float64Array, first: number, end: number, least: number): number {
  let count = 0;
  for (let at = first; at < end; at++) if (values[at] > least || values[at] < -least) count++;
  return count;
}

/** Checks a column of vectors, and packs the weights that are not zero. */
export function packRecords(column: ColumnData, firstRow: number, rules: VectorRules): Records {
  const { isSparse, sizeOf, indexOffsets, indices, valueOffsets, values } = featureBuffers(column);
  const { floatBytes, vocabSize } = rules;
  const least = floatBytes === 4 ? LEAST_SINGLE_WEIGHT : 0;
  const lowest = rules.signed ? -MAX_WEIGHT : 0;
  const entries = new Uint32Array(column.length);
  const lengths = new Float64Array(column.length);

  let allEntries = 0;
  for (let row = 0; row < column.length; row++) {
    if (!isValid(column, row)) throw nullVector(firstRow + row, rules);
    if (sizeOf(row) !== vocabSize) throw wrongSize(firstRow + row, sizeOf(row), rules);
    entries[row] = padded(countHeavier(values, valueOffsets[row], valueOffsets[row + 1], least));
    allEntries += entries[row];
  }

  const bytes = new Uint8Array(recordBytes(allEntries, floatBytes));
  const weights = floatBytes === 8 ? new Float64Array(bytes.buffer) : new Float32Array(bytes.buffer);
  const words = new Uint32Array(bytes.buffer);
  for (let row = 0, start = 0; row < column.length; start += recordBytes(entries[row++], floatBytes)) {
    const first = valueOffsets[row];
    const count = valueOffsets[row + 1] - first;
    const firstIndex = isSparse(row) ? indexOffsets[row] : -1;
    const firstWeight = (start / floatBytes) | 0;
    const firstWord = ((start + entries[row] * floatBytes) / 4) | 0;
    let kept = 0;
    let length = 0;
    let previous = -1;
    for (let at = 0; at < count; at++) {
      const weight = values[first + at];
      const word = firstIndex < 0 ? at : indices[firstIndex + at];
      if (!(weight >= lowest && weight <= MAX_WEIGHT)) throw wrongWeight(firstRow + row, word, weight, rules);
      if (!(word > previous && word < vocabSize)) throw wrongIndex(firstRow + row, word, rules);
      previous = word;
      if (Math.abs(weight) <= least) continue;
      weights[firstWeight + kept] = weight;
      words[firstWord + kept++] = word;
      length += weight;
    }
    for (; kept < entries[row]; kept++) words[firstWord + kept] = words[firstWord + kept - 1];
    lengths[row] = length;
  }
  return { bytes, entries, lengths };
}
