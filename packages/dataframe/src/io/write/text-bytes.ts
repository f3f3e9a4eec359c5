// From text to the bytes of a file: its encoding, then its compression.
import { gzipSync } from 'node:zlib';
import { IllegalArgumentException, unsupported } from '../../errors.js';
import type { ReadOptions } from '../read/read-options.js';

export const CODEC_ENDINGS = { none: '', gzip: '.gz', bzip2: '.bz2' };
export type TextCodec = keyof typeof CODEC_ENDINGS;

const CODECS = new Map<string, TextCodec>([
  ['none', 'none'],
  ['uncompressed', 'none'],
  ['gzip', 'gzip'],
  ['bzip2', 'bzip2'],
  ['org.apache.hadoop.io.compress.gzipcodec', 'gzip'],
  ['org.apache.hadoop.io.compress.bzip2codec', 'bzip2'],
]);

export interface Encoded {
  readonly bytes: Uint8Array;
  /** The first character that the encoding lacks, and that has become `?`. */
  readonly lost?: string;
}

export function textCodecOf(options: ReadOptions): TextCodec {
  const name = options.text('compression') ?? options.text('codec') ?? 'none';
  const codec = CODECS.get(name.toLowerCase());
  if (codec) return codec;
  throw new IllegalArgumentException(
    'CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION',
    `The ${options.format} writer has no compression '${name}'. Use one of: none, gzip, bzip2.`,
  );
}

export async function compressorFor(codec: TextCodec): Promise<(bytes: Uint8Array) => Uint8Array> {
  if (codec === 'bzip2') return (await import('../compression/bzip2.js')).compressBzip2;
  return codec === 'gzip' ? (bytes) => gzipSync(bytes, { chunkSize: 1 << 18 }) : (bytes) => bytes;
}

/** Takes a name that `encodingNamed` gave. It writes no byte-order mark. */
export async function encoderFor(encoding: string): Promise<(text: string) => Encoded> {
  if (encoding === 'utf-8') return (text) => ({ bytes: Buffer.from(text) });
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) throw unsupported(`writing in ${encoding}`, 'Use UTF-8.');
  if (encoding.startsWith('utf-')) return (text) => ({ bytes: iconv.encode(text, encoding) });
  const known = new Map<string, boolean>();
  return (text) => {
    let lost: string | undefined;
    // As in Java, a character becomes one question mark, even if it takes two units.
    const fitting = text.replace(/\P{ASCII}/gu, (character) => {
      if (!known.has(character)) known.set(character, !iconv.encode(character, encoding).includes('?'));
      if (known.get(character) && character !== '\ufffd') return character;
      lost ??= character;
      return '?';
    });
    return { bytes: iconv.encode(fitting, encoding), lost };
  };
}
