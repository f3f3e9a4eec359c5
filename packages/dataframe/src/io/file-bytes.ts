import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { unsupported } from '../errors.js';
import { readFailure } from './local-path.js';

const UNREADABLE_ENDINGS = new Set(
  ['bz2', 'deflate', 'lz4', 'snappy', 'zst', 'zstd', 'xz', 'lzo', 'br', 'zip', '7z', 'tgz'].map(
    (end) => `.${end}`,
  ),
);

/** Whether a file is gzipped, and so can only be read from its start. Other compressions are refused. */
export function isCompressed(path: string): boolean {
  const ending = /\.tar\.gz$/i.test(path) ? '.tgz' : extname(path).toLowerCase();
  if (UNREADABLE_ENDINGS.has(ending)) {
    throw unsupported(`${ending} files, such as ${path}`, 'Unpack the file, or compress it with gzip alone.');
  }
  return ending === '.gz' || ending === '.gzip';
}

/** The whole content of a file, gunzipped if its name says so. */
export async function readFileBytes(path: string): Promise<Buffer> {
  const compressed = isCompressed(path);
  try {
    const bytes = await readFile(path);
    if (!compressed || bytes.length === 0) return bytes;
    const { gunzipSync } = await import('node:zlib');
    return gunzipSync(bytes, { chunkSize: 1 << 18 });
  } catch (error) {
    throw readFailure(path, error);
  }
}
