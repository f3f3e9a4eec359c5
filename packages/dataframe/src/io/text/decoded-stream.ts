import { isCompressed } from '../file-bytes.js';
import { readFailure } from '../local-path.js';
import { encodingOf, transcoderFor, type Transcoder } from './decode.js';

const CHUNK_BYTES = 1 << 18;

async function* fileChunks(path: string): AsyncGenerator<Buffer> {
  const [{ createReadStream }, { createGunzip }] = await Promise.all([
    import('node:fs'),
    import('node:zlib'),
  ]);
  const gunzip = isCompressed(path) ? createGunzip({ chunkSize: CHUNK_BYTES }) : undefined;
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  try {
    yield* gunzip ? file.on('error', (error) => gunzip.destroy(error)).pipe(gunzip) : file;
  } catch (error) {
    throw readFailure(path, error);
  } finally {
    file.destroy();
  }
}

/** A file's content from its start, gunzipped and as UTF-8, a part at a time. */
export async function* decodedStream(path: string, declaredEncoding: string): AsyncGenerator<Buffer> {
  let transcode: Transcoder | undefined;
  for await (const chunk of fileChunks(path)) {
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
