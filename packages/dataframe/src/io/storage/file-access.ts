// The bytes of a file that `listFiles` gave, local or remote, on the driver or on a worker. Readers use these
// in place of `node:fs`.
import { createReadStream } from 'node:fs';
import { open as openLocal, readFile as readLocalFile } from 'node:fs/promises';
import { isRemote } from './remote-path.js';

const LARGEST_READ_AHEAD = 8 << 20;

/** The part of Node's `FileHandle` that remote files have too. */
export interface FileHandle {
  /** Arrow knows a handle by this. A remote file has -1. */
  readonly fd: number;
  read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
  ): Promise<{ bytesRead: number; buffer: Buffer }>;
  stat(): Promise<{ size: number }>;
  close(): Promise<void>;
}

async function readRange(path: string, start: number, end: number): Promise<{ bytes: Buffer; size: number }> {
  return (await import('./driver-reads.js')).readListed(path, start, end);
}

export async function open(path: string): Promise<FileHandle> {
  if (!isRemote(path)) return openLocal(path);
  return {
    fd: -1,
    async read(buffer, offset, length, position) {
      const { bytes } = await readRange(path, position, position + length);
      return { bytesRead: bytes.copy(buffer, offset), buffer };
    },
    stat: () => readRange(path, 0, 0),
    close: async () => {},
  };
}

export async function readFile(path: string): Promise<Buffer> {
  return isRemote(path) ? (await readRange(path, 0, Infinity)).bytes : readLocalFile(path);
}

/** A file from `start` up to `end`, at most `chunkBytes` at a time. */
export async function* readChunks(
  path: string,
  chunkBytes: number,
  start = 0,
  end = Infinity,
): AsyncGenerator<Buffer> {
  if (start >= end) return;
  if (!isRemote(path))
    return yield* createReadStream(path, { highWaterMark: chunkBytes, start, end: end - 1 });
  // Requests grow, so that a look at the start reads little and a whole scan makes few.
  for (let at = start, wanted = 1 << 20; at < end; wanted = Math.min(LARGEST_READ_AHEAD, 2 * wanted)) {
    const { bytes } = await readRange(path, at, Math.min(end, at + wanted));
    if (bytes.length === 0) return;
    for (let from = 0; from < bytes.length; from += chunkBytes) yield bytes.subarray(from, from + chunkBytes);
    at += bytes.length;
  }
}
