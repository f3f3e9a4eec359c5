import { isValid } from '@hibana/dataframe/internal';
import type { FixedColumn, PackedPartition, StageFactory } from '@hibana/dataframe/internal';
import { checkModelFits, type ModelShape } from '../train/model-size.js';
import { featureBuffers, packRecords } from './records.js';

export interface PackArgs {
  /** The name of the first column, which has the vectors. A second has the documents' ids. */
  readonly column: string;
  readonly shape: ModelShape;
  readonly signed?: boolean;
}

export interface PartitionSummary {
  /** Of the partition's first vector. */
  readonly vocabSize: number;
  readonly entries: Uint32Array;
  readonly lengths: Float64Array;
  readonly ids: BigInt64Array | undefined;
}

export const pack: StageFactory<PackArgs, PackedPartition<PartitionSummary>> =
  ({ column, shape, signed }) =>
  ({ rowCount, columns: [vectors, ids] }, { firstRow = NaN }) => {
    const vocabSize = rowCount > 0 && isValid(vectors, 0) ? featureBuffers(vectors).sizeOf(0) : 0;
    // Here, so that the refusal does not wait for the whole corpus to be read.
    checkModelFits(shape, vocabSize);
    const rules = { column, vocabSize, sizeOwner: 'an earlier one', floatBytes: shape.floatBytes, signed };
    const { bytes, entries, lengths } = packRecords(vectors, firstRow, rules);
    const idValues = (ids as FixedColumn<BigInt64Array> | undefined)?.values;
    return { bytes, summary: { vocabSize, entries, lengths, ids: idValues } };
  };
