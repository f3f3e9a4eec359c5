import zlib from 'node:zlib';
import { crc32Of } from '@hibana/dataframe/engines';
import type { Message, Request } from '../protocol/codec.js';

const CHUNK_BYTES = 2 ** 20;
const crc32 = zlib.crc32 ?? crc32Of;

/** The requests that upload one file. The server refuses a chunked artifact of a single chunk. */
export function* artifactRequests(name: string, bytes: Uint8Array): Generator<Request<'AddArtifacts'>> {
  const chunk = (index: number): Message<'AddArtifactsRequest.ArtifactChunk'> => {
    const data = bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
    return { data, crc: crc32(data) };
  };
  const count = Math.ceil(bytes.length / CHUNK_BYTES);
  if (count <= 1) {
    yield { batch: { artifacts: [{ name, data: chunk(0) }] } };
    return;
  }
  yield { begin_chunk: { name, total_bytes: bytes.length, num_chunks: count, initial_chunk: chunk(0) } };
  for (let index = 1; index < count; index++) yield { chunk: chunk(index) };
}
