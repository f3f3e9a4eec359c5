import type { FileHandle as NodeFileHandle } from 'node:fs/promises';
import { compressionRegistry, CompressionType, RecordBatchReader } from 'apache-arrow';
import type { RecordBatch, Schema } from 'apache-arrow';
import { decompress as decodeZstd } from 'fzstd';
import { decompress as decodeLz4 } from 'lz4js';
import { readFailure } from '../files/local-path.js';
import { open, type FileHandle } from '../storage/file-access.js';

const FILE_MARK = 'ARROW1';
/** Enough for the mark, or for the length of a stream's first message. */
const HEAD_BYTES = 8;

// pandas and R compress their Feather files unless told not to.
for (const [type, decode] of [
  [CompressionType.LZ4_FRAME, (bytes: Uint8Array) => decodeLz4(bytes)],
  // The copy starts its buffer, as Arrow's typed arrays need.
  [CompressionType.ZSTD, (bytes: Uint8Array) => decodeZstd(bytes).slice()],
] as const) {
  const known = compressionRegistry.get(type);
  if (!known?.decode) compressionRegistry.set(type, { ...known, decode });
}

/** Arrow would take any bytes for the length of a message, and a cut file's last bytes for its footer. */
async function checkForm(file: FileHandle): Promise<void> {
  const { size } = await file.stat();
  const { buffer: head } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
  if (head.toString('latin1').startsWith(FILE_MARK)) {
    const { length } = FILE_MARK;
    const { buffer: tail } = await file.read(Buffer.alloc(length), 0, length, size - length);
    if (size <= HEAD_BYTES || tail.toString('latin1') !== FILE_MARK) throw new Error('it is cut short');
    return;
  }
  // Streams from before Arrow 0.15 have no -1 in front of the length.
  const length = head.readInt32LE(head.readInt32LE(0) === -1 ? 4 : 0);
  if (length <= 0 || length > size) throw new Error('it is neither an Arrow file nor an Arrow stream');
}

/** A file's schema and then its record batches, from either form of Arrow IPC. */
async function* contentOf(path: string): AsyncGenerator<Schema | RecordBatch> {
  let file;
  try {
    file = await open(path);
    await checkForm(file);
    const reader = await (await RecordBatchReader.from(file as NodeFileHandle)).open();
    yield reader.schema;
    yield* reader;
  } catch (error) {
    throw readFailure(path, error);
  } finally {
    await file?.close();
  }
}

export async function arrowSchemaOf(path: string): Promise<Schema> {
  const content = contentOf(path);
  const { value } = await content.next();
  await content.return(undefined);
  return value;
}

export async function* recordBatchesOf(path: string): AsyncGenerator<RecordBatch> {
  for await (const item of contentOf(path)) if ('numRows' in item) yield item;
}
