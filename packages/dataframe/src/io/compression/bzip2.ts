import { damaged } from './broken-data.js';
import { BlockCutter } from './bzip2-blocks.js';
import { decompressBlock } from './bzip2-decoder.js';
import { compressStream } from './libbzip2.js';

/** Bounds the library's memory, which never shrinks. */
const STREAM_BYTES = 18_000_000;

/** Results can be joined: every reader of bzip2 takes one stream after another as one file. */
export function compressBzip2(bytes: Uint8Array): Buffer {
  const streams = [];
  for (let start = 0; start === 0 || start < bytes.length; start += STREAM_BYTES)
    streams.push(compressStream(bytes.subarray(start, start + STREAM_BYTES)));
  return Buffer.concat(streams);
}

/** Takes what `decompressBlock` gave, here or on a worker. */
export function checkedBlock(content: Uint8Array | undefined): Buffer {
  if (content === undefined) throw damaged('bzip2', 'a block fails its checksum');
  return Buffer.from(content.buffer, content.byteOffset, content.length);
}

/** The blocks of a file, each for `decompressBlock`. */
export async function* bzip2Blocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const cutter = new BlockCutter();
  for await (const chunk of chunks) yield* cutter.add(chunk);
  yield* cutter.finish();
}

/** The content of a file that comes in parts. Throws `BrokenData` after the last sound block. */
export async function* bunzipChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  for await (const block of bzip2Blocks(chunks)) yield checkedBlock(decompressBlock(block));
}

/** The content of a whole file, a block at a time, so that the caller can stop at its limit. */
export function* bunzipBytes(bytes: Uint8Array): Generator<Buffer> {
  const cutter = new BlockCutter();
  for (const blocks of [cutter.add(bytes), cutter.finish()]) {
    for (const block of blocks) yield checkedBlock(decompressBlock(block));
  }
}
