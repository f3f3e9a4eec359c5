import { cutOff, damaged } from './broken-data.js';

/** Deflate grows data at most 1,032 times, so this bounds what one step holds. */
const STEP_BYTES = 1 << 16;
const OUTPUT_BYTES = 1 << 18;

/** The content of a file that comes in parts. Throws `BrokenData` after all that could be read. */
export async function* gunzipChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import('node:zlib');
  const gunzip = createGunzip({ chunkSize: OUTPUT_BYTES });
  const output: Buffer[] = [];
  let failure: NodeJS.ErrnoException | undefined;
  let wake = (): void => undefined;
  // Iterating over the stream would drop what it holds when it fails.
  gunzip.on('data', (part: Buffer) => output.push(part));
  gunzip.on('error', (error) => (failure = error));
  gunzip.on('close', () => wake());

  async function* step(input: Uint8Array | undefined): AsyncGenerator<Buffer> {
    await new Promise<void>((resolve) => {
      wake = resolve;
      if (gunzip.closed) resolve();
      else if (input) gunzip.write(input, (error) => error ?? resolve());
      else gunzip.end();
    });
    yield* output.splice(0);
    if (failure) throw failure.code === 'Z_BUF_ERROR' ? cutOff('gzip') : damaged('gzip', failure.message);
  }

  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += STEP_BYTES) yield* step(chunk.subarray(at, at + STEP_BYTES));
    }
    yield* step(undefined);
  } finally {
    gunzip.destroy();
  }
}
