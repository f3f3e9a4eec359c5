import { IllegalArgumentException, ownResidence, sum } from '@hibana/dataframe/internal';
import type { LocalResidence, ResidentDataSet } from '@hibana/dataframe/internal';
import type { FloatBytes } from '../kernels.js';
import type { PartitionSummary } from './pack.worker.js';
import { recordBytes, wrongSize } from './records.js';

/** The documents as one numbered run, in which the partitions that they came in have left no trace. */
export interface Corpus {
  /** Its store is empty if there are `rounds`. */
  readonly local: LocalResidence;
  /** Only if the records are on a cluster. */
  readonly rounds: ResidentDataSet<PartitionSummary> | undefined;
  readonly vocabSize: number;
  readonly floatBytes: FloatBytes;
  /** Every row's number, in order. */
  readonly allRows: Uint32Array;
  /** The rows that have a word. */
  readonly filledRows: Uint32Array;
  /** For each row, the entries in its record. */
  readonly entries: Uint32Array;
  /** Where each row's record starts in the store, and then where the last ends. */
  readonly positions: Float64Array;
  /** For each row, the sum of its weights. */
  readonly lengths: Float64Array;
  /** The sum of all weights. */
  readonly tokens: number;
  /** Only if the documents came with ids. */
  readonly ids: BigInt64Array | undefined;
}

function checkedVocabSize(summaries: readonly PartitionSummary[], column: string): number {
  if (summaries.length === 0) {
    throw new IllegalArgumentException(
      'EMPTY_CORPUS',
      `There are no documents to learn from: \`${column}\` has no rows. Check the input and its filters.`,
    );
  }
  const [{ vocabSize }] = summaries;
  let row = 0;
  for (const summary of summaries) {
    if (summary.vocabSize !== vocabSize) {
      throw wrongSize(row, summary.vocabSize, { column, vocabSize, sizeOwner: 'row 0' });
    }
    row += summary.entries.length;
  }
  if (vocabSize > 0) return vocabSize;
  throw new IllegalArgumentException(
    'EMPTY_VOCABULARY',
    `The vectors in \`${column}\` have size 0, so the vocabulary is empty. Lower minDF, or keep more tokens.`,
  );
}

export function corpusOf(
  data: ResidentDataSet<PartitionSummary> | { summaries: PartitionSummary[]; local: LocalResidence },
  column: string,
  floatBytes: FloatBytes,
): Corpus {
  const summaries = data.summaries.filter((summary) => summary.entries.length > 0);
  const vocabSize = checkedVocabSize(summaries, column);

  const rowCount = sum(summaries.map((summary) => summary.entries.length));
  const entries = new Uint32Array(rowCount);
  const lengths = new Float64Array(rowCount);
  const ids = summaries[0].ids && new BigInt64Array(rowCount);
  let firstRow = 0;
  for (const summary of summaries) {
    entries.set(summary.entries, firstRow);
    lengths.set(summary.lengths, firstRow);
    ids?.set(summary.ids!, firstRow);
    firstRow += summary.entries.length;
  }

  const allRows = new Uint32Array(rowCount);
  const positions = new Float64Array(rowCount + 1);
  for (let row = 0; row < rowCount; row++) {
    allRows[row] = row;
    positions[row + 1] = positions[row] + recordBytes(entries[row], floatBytes);
  }
  const filledRows = allRows.filter((row) => entries[row] > 0);
  const tokens = sum(lengths);
  return {
    local: data.local ?? ownResidence(),
    rounds: 'round' in data && !data.local ? data : undefined,
    vocabSize,
    floatBytes,
    allRows,
    filledRows,
    entries,
    positions,
    lengths,
    tokens,
    ids,
  };
}
