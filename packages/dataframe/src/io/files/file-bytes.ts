import { extname } from 'node:path';
import { unsupported } from '../../errors.js';
import type { Codec } from '../compression/decompress.js';
import type { ReadLimits } from '../read/limits.js';
import { readFailure } from './local-path.js';
import { readFile } from '../storage/file-access.js';

const UNREADABLE_ENDINGS = new Set(
  ['tbz2', 'deflate', 'lz4', 'snappy', 'zst', 'zstd', 'xz', 'lzo', 'br', 'zip', '7z', 'tgz'].map(
    (end) => `.${end}`,
  ),
);

const CODECS: Partial<Record<string, Codec>> = { '.gz': 'gzip', '.gzip': 'gzip', '.bz2': 'bzip2' };

/** The compression that a file's name states. Those that Hibana lacks are refused. */
export function codecOf(path: string): Codec | undefined {
  const archive = /\.tar\.(gz|bz2)$/i.exec(path)?.[0];
  const ending = (archive ?? extname(path)).toLowerCase();
  if (archive || UNREADABLE_ENDINGS.has(ending)) {
    throw unsupported(
      `${ending} files, such as ${path}`,
      'Unpack the file, or compress it with gzip or bzip2 alone.',
    );
  }
  return CODECS[ending];
}

/** Whether a file can only be read from its start. */
export function isCompressed(path: string): boolean {
  return codecOf(path) !== undefined;
}

/** The whole content of a file, decompressed if its name says so. */
export async function readFileBytes(path: string, limits?: ReadLimits): Promise<Buffer> {
  const codec = codecOf(path);
  try {
    const bytes = await readFile(path);
    if (!codec) return bytes;
    const { decompressBytes } = await import('../compression/decompress.js');
    return decompressBytes(path, codec, bytes, limits);
  } catch (error) {
    throw readFailure(path, error);
  }
}
