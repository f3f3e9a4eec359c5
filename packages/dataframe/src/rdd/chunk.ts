import { HibanaError } from '../errors.js';
import type { KeptBlob } from '../stage/kept-blobs.js';
import { encodeValue } from '../user-function/value-codec.js';

/** Some elements, serialised. That is how they cross threads, and how they are cached and shuffled. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly count: number;
  /** Set if a cluster has the bytes, which are then empty here. */
  readonly kept?: KeptBlob;
}

export function chunkBytes({ bytes, kept }: Chunk): number {
  return kept?.byteLength ?? bytes.length;
}

/** Part of a partition, or all of it. Partitions come in order, each as one piece or more. */
export interface Piece {
  readonly partition: number;
  readonly chunks: readonly Chunk[];
}

/** A partition that is larger than this when serialised is worked on a piece at a time, if its steps allow that. */
export const PIECE_BYTES = 2 ** 23;

export function chunkOf(elements: readonly unknown[]): Chunk {
  const bytes = encodeValue(elements, ({ what, path }) => {
    const inside = path.replace(/^\[\d+\]/, '');
    return new HibanaError(
      'CANNOT_SERIALIZE_ELEMENT',
      `An element of an RDD ${inside ? `holds ${what} at \`${inside}\`` : `is ${what}`}, which cannot leave a ` +
        'worker or be cached or shuffled. Map it to plain data first.',
    );
  });
  return { bytes, count: elements.length };
}
