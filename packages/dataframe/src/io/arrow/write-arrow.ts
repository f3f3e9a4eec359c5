import { open } from 'node:fs/promises';
import { AsyncByteQueue, RecordBatchFileWriter, RecordBatchStreamWriter } from 'apache-arrow';
import { batchesToArrow } from '../../arrow/to-arrow.js';
import type { StructType } from '../../types/data-type.js';
import { runsOf } from '../write/runs.js';
import type { FilePart, FormatRequest, FormatWriter } from '../write/write-request.js';

/** Arrow's own queue would take bytes faster than the disk does. */
class Chunks extends AsyncByteQueue {
  private readonly chunks: Uint8Array[] = [];

  override write(chunk: Uint8Array): void {
    this.chunks.push(chunk);
  }

  take(): Buffer {
    return Buffer.concat(this.chunks.splice(0));
  }
}

async function writeFile(
  path: string,
  parts: AsyncIterable<FilePart>,
  schema: StructType,
  isStream: boolean,
): Promise<void> {
  const chunks = new Chunks();
  const writer = isStream ? new RecordBatchStreamWriter() : new RecordBatchFileWriter();
  writer.reset(chunks, (await batchesToArrow([], schema)).schema);
  const file = await open(path, 'ax');
  try {
    for await (const { batch } of parts) {
      if (batch.rowCount > 0) writer.write((await batchesToArrow([batch], schema)).batches[0]);
      await file.appendFile(chunks.take());
    }
    writer.finish();
    await file.appendFile(chunks.take());
  } finally {
    await file.close();
  }
}

export async function writerFor({ options, schema }: FormatRequest): Promise<FormatWriter> {
  options.refuse('compression', 'Write Parquet for smaller files.', ['none', 'uncompressed']);
  const isStream = options.choice('ipcFormat', ['file', 'stream']) === 'stream';
  return {
    extension: isStream ? '.arrows' : '.arrow',
    async write(parts) {
      for await (const [path, run] of runsOf(parts, (part) => part.path)) {
        await writeFile(path, run, schema, isStream);
      }
    },
  };
}
