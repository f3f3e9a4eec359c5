import { codecOf } from '../files/file-bytes.js';
import type { ReadLimits } from '../read/limits.js';
import { readFailure } from '../files/local-path.js';
import { readChunks } from '../storage/file-access.js';
import { encodingOf, transcoderFor, type Transcoder } from './decode.js';

const CHUNK_BYTES = 1 << 18;

/** A file's bytes as they are stored, a part at a time. */
export function storedChunks(path: string): AsyncGenerator<Buffer> {
  return readChunks(path, CHUNK_BYTES);
}

/** A file's bytes from its start, decompressed, a part at a time. */
export async function* fileChunks(path: string, limits?: ReadLimits): AsyncGenerator<Buffer> {
  const { decompressChunks, DECOMPRESSORS } = await import('../compression/decompress.js');
  const codec = codecOf(path);
  const file = storedChunks(path);
  try {
    yield* codec ? decompressChunks(path, DECOMPRESSORS[codec], file, limits) : file;
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** A file's content from its start, decompressed and as UTF-8, a part at a time. */
export async function* decodedStream(
  path: string,
  declaredEncoding: string,
  limits?: ReadLimits,
): AsyncGenerator<Buffer> {
  let transcode: Transcoder | undefined;
  for await (const chunk of fileChunks(path, limits)) {
    if (transcode) {
      yield transcode(chunk, false);
    } else {
      const { encoding, markLength } = encodingOf(chunk, declaredEncoding);
      transcode = transcoderFor(encoding);
      yield transcode(chunk.subarray(markLength), false);
    }
  }
  if (transcode) yield transcode(Buffer.alloc(0), true);
}
