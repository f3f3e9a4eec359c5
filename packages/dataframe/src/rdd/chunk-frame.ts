// Stored chunks reach a stage as the rows of a frame.
import { bytesColumn, fixedColumn } from '../batch/batch.js';
import { HibanaError } from '../errors.js';
import type { DataFrame } from '../frame/data-frame.js';
import { frameFromPartitions } from '../frame/sources.js';
import type { SparkSession } from '../session/spark-session.js';
import type { CutBatch } from '../stage/kept-blobs.js';
import { BINARY, DOUBLE } from '../types/common-types.js';
import { StructType } from '../types/data-type.js';
import { chunkBytes, chunkOf } from './chunk.js';
import type { Chunk, Piece } from './chunk.js';

export type Pieces = AsyncIterable<Piece> | Iterable<Piece>;

/** `first` is the number of elements before the piece, in all partitions. */
const CHUNK_SCHEMA = new StructType()
  .add('elements', BINARY, false)
  .add('partition', DOUBLE, false)
  .add('first', DOUBLE, false);

function batchOf(piece: Piece, first: number): CutBatch {
  const chunks = piece.chunks.length > 0 ? piece.chunks : [chunkOf([])];
  const offsets = new Int32Array(chunks.length + 1);
  chunks.forEach(({ bytes }, index) => (offsets[index + 1] = offsets[index] + bytes.length));
  const joined = new Uint8Array(offsets[chunks.length]);
  chunks.forEach(({ bytes }, index) => joined.set(bytes, offsets[index]));
  const place = [piece.partition, first].map((value) =>
    fixedColumn(new Float64Array(chunks.length).fill(value)),
  );
  const kept = chunks.map((chunk) => chunk.kept);
  return { rowCount: chunks.length, columns: [bytesColumn(offsets, joined), ...place], kept };
}

function checkSize(partition: number, bytes: number): void {
  if (bytes < 2 ** 31) return;
  throw new HibanaError(
    'UNABLE_TO_ACQUIRE_MEMORY',
    `Partition ${partition} of an RDD has over 2 GiB, and a step needs it all at once. Use more partitions.`,
  );
}

async function* joinedPieces(pieces: Pieces): AsyncGenerator<Piece> {
  let whole: { partition: number; chunks: Chunk[] } | undefined;
  let bytes = 0;
  for await (const { partition, chunks } of pieces) {
    if (whole?.partition !== partition) {
      if (whole) yield whole;
      whole = { partition, chunks: [] };
      bytes = 0;
    }
    for (const chunk of chunks) {
      whole.chunks.push(chunk);
      checkSize(partition, (bytes += chunkBytes(chunk)));
    }
  }
  if (whole) yield whole;
}

/** A batch for each piece, or with `isWhole` for each partition. */
export function chunkFrame(session: SparkSession, pieces: () => Pieces, isWhole: boolean): DataFrame {
  return frameFromPartitions(session, CHUNK_SCHEMA, async function* () {
    let [first, lastPartition] = [0, -1];
    for await (const piece of isWhole ? joinedPieces(pieces()) : pieces()) {
      const batch = batchOf(piece, first);
      yield piece.partition === lastPartition ? { ...batch, continues: true } : batch;
      for (const { count } of piece.chunks) first += count;
      lastPartition = piece.partition;
    }
  });
}
