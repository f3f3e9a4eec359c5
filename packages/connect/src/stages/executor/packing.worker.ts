// The stages that make a resident data set, and that fetch kept blobs.
import { deserialize, serialize } from 'node:v8';
import {
  batchBytes,
  compactColumn,
  concatBatches,
  loadExport,
  sliceBatch,
  StructType,
  typeFromJson,
} from '@hibana/dataframe/internal';
import type {
  Batch,
  FixedColumn,
  PackedPartition,
  StageFactory,
  WithBlobs,
} from '@hibana/dataframe/internal';
import { blobAt, partsOf } from './blob-rows.js';
import type { ModuleExport } from './job.js';
import { digestOf, PartitionFiles } from './partition-files.js';

/** Pieces are small enough to share out evenly, and few enough for the client to list. */
const MOST_PIECES = 64;
const LEAST_PIECE_BYTES = 2 ** 14;

/** Cuts a batch into pieces, which it serialises. The summary is the number of rows in each. */
export const cutPieces: StageFactory<undefined, WithBlobs<Uint8Array, number[]>> = () => (batch) => {
  const count = Math.min(MOST_PIECES, batch.rowCount, Math.ceil(batchBytes(batch) / LEAST_PIECE_BYTES));
  const start = (piece: number): number => Math.floor((piece * batch.rowCount) / count);
  const pieces = Array.from({ length: count }, (_, piece): Batch => {
    const { rowCount, columns } = sliceBatch(batch, start(piece), start(piece + 1));
    return { rowCount, columns: columns.map(compactColumn) };
  });
  return { summary: pieces.map(({ rowCount }) => rowCount), blobs: pieces.map((piece) => serialize(piece)) };
};

export const sameBatch: StageFactory = () => (batch) => batch;

export interface PackingArgs {
  readonly pack: ModuleExport & { readonly args: unknown };
  /** The JSON of the pieces' schema. */
  readonly schema: string;
  readonly dataSet: string;
}

export interface PackedSummary<Summary = unknown> {
  readonly summary: Summary;
  readonly digest: string;
}

/** Packs pieces as one partition. The second column has the number of its first row, or NaN if it is not a run. */
export const packPieces: StageFactory<PackingArgs, WithBlobs<Uint8Array, PackedSummary>> = async ({
  pack,
  schema,
  dataSet,
}) => {
  const schemas = { input: typeFromJson(JSON.parse(schema)), output: new StructType() };
  const packBatch = await (await loadExport(pack.module, pack.export))(pack.args, schemas);
  return async ({ rowCount, columns: [pieces, firstRows] }, { partition }) => {
    const batch = concatBatches(
      Array.from({ length: rowCount }, (_, row) => deserialize(blobAt(pieces, row))),
    );
    const [first] = (firstRows as FixedColumn<Float64Array>).values;
    const packed: PackedPartition = await packBatch(batch, {
      partition,
      firstRow: Number.isNaN(first) ? undefined : first,
    });
    const bytes = serialize(packed);
    const digest = digestOf(bytes);
    new PartitionFiles(dataSet).write(digest, bytes);
    return { summary: { summary: packed.summary, digest }, blobs: partsOf(bytes) };
  };
};
