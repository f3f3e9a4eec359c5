import { gunzipSync } from 'node:zlib';
import {
  checkExpansion,
  DEFAULT_LIMITS,
  expandsTooFar,
  maxExpandedSize,
  type ReadLimits,
} from '../read/limits.js';
import { bunzipBytes, bunzipChunks } from './bzip2.js';
import { gunzipChunks } from './gzip.js';

export type Codec = 'gzip' | 'bzip2';
export type Decompressor = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Buffer>;

export const DECOMPRESSORS: Record<Codec, Decompressor> = { gzip: gunzipChunks, bzip2: bunzipChunks };

/** The content of a file that comes in parts. Throws `BrokenData` where it is cut off or damaged. */
export async function* decompressChunks(
  path: string,
  decompressor: Decompressor,
  chunks: AsyncIterable<Uint8Array>,
  limits: ReadLimits = DEFAULT_LIMITS,
): AsyncGenerator<Buffer> {
  let compressed = 0;
  let expanded = 0;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      compressed += chunk.length;
      yield chunk;
    }
  }
  for await (const part of decompressor(counted())) {
    checkExpansion(path, compressed, (expanded += part.length), limits);
    yield part;
  }
}

export function decompressBytes(
  path: string,
  codec: Codec,
  bytes: Uint8Array,
  limits: ReadLimits = DEFAULT_LIMITS,
): Buffer {
  if (bytes.length === 0) return Buffer.alloc(0);
  if (codec === 'gzip') {
    try {
      const maxOutputLength = Math.min(2 ** 32 - 1, maxExpandedSize(bytes.length, limits));
      return gunzipSync(bytes, { chunkSize: 1 << 18, maxOutputLength });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE'
        ? expandsTooFar(path, limits)
        : error;
    }
  }
  const parts = [];
  let expanded = 0;
  for (const part of bunzipBytes(bytes)) {
    checkExpansion(path, bytes.length, (expanded += part.length), limits);
    parts.push(part);
  }
  return Buffer.concat(parts);
}
