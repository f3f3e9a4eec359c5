import { mapInOrder } from '../../engine/operators/slice-streams.js';
import type { WorkerPool } from '../../engine/workers/worker-pool.js';
import { bzip2Blocks, checkedBlock } from './bzip2.js';
import type { Decompressor } from './decompress.js';

const BLOCKS_AHEAD_PER_WORKER = 2;

/** Decompresses the blocks of a file on the workers, whether it has one stream or many. */
export function parallelBunzip(workers: WorkerPool): Decompressor {
  const module = new URL('./bzip2.worker.js', import.meta.url);
  const decompress = async (block: Uint8Array): Promise<Buffer> =>
    checkedBlock(await workers.call({ module, export: 'decompressBlock', args: block }));

  return async function* (chunks) {
    let failure: unknown;
    // A failure waits its turn, so that the blocks before it are not lost.
    async function* soundBlocks(): AsyncGenerator<Uint8Array> {
      try {
        yield* bzip2Blocks(chunks);
      } catch (error) {
        failure = error;
      }
    }
    yield* mapInOrder(soundBlocks(), BLOCKS_AHEAD_PER_WORKER * workers.size, decompress);
    if (failure) throw failure;
  };
}
