import type { ByteStore } from '@hibana/dataframe/internal';

/** Bytes that may be in memory or on disk. */
export type Bytes = Pick<ByteStore, 'byteLength' | 'read' | 'write'>;

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Bytes {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  return {
    byteLength,
    read: (position, into) => into.set(bytes.subarray(position, position + into.length)),
    write: (position, piece) => bytes.set(piece, position),
  };
}
