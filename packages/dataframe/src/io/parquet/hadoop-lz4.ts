// Parquet's codec LZ4, which DuckDB lacks: Spark and Hive write it for `lz4`, in Hadoop's framing.
import { decompressBlock } from 'lz4js';
import { pagesOf } from './row-groups.js';

const LENGTH_BYTES = 4;
/** No byte of LZ4 stands for more. */
const GREATEST_RATIO = 255;

/** Runs of blocks: a run starts with its plain length, and a block with its stored one. False if it is not so. */
function fillFromFrames(stored: Buffer, plain: Buffer): boolean {
  let [at, filled, endOfRun] = [0, 0, 0];
  while (at + LENGTH_BYTES <= stored.length) {
    const length = stored.readUInt32BE(at);
    at += LENGTH_BYTES;
    if (filled === endOfRun) {
      endOfRun += length;
      if (endOfRun > plain.length) return false;
    } else {
      if (at + length > stored.length) return false;
      filled = decompressBlock(stored, plain, at, length, filled);
      at += length;
    }
  }
  return at === stored.length && filled === plain.length;
}

function decompress(stored: Buffer, length: number): Buffer {
  if (length >= 0 && length <= GREATEST_RATIO * stored.length) {
    const plain = Buffer.alloc(length);
    if (fillFromFrames(stored, plain)) return plain;
    // Early versions of Arrow wrote one bare block under this codec's name.
    if (decompressBlock(stored, plain, 0, stored.length, 0) === length) return plain;
  }
  throw new Error('a page of its LZ4 data is damaged');
}

/** The bytes of a column chunk, as they would be with no compression. */
export function* uncompressedChunk(chunk: Buffer): Generator<Buffer> {
  for (const { plainHeader, plainLength, kept, compressed } of pagesOf(chunk)) {
    yield Buffer.concat([plainHeader, kept, decompress(compressed, plainLength - kept.length)]);
  }
}
