import { BatchCutter, batchBytes } from '../../batch/batch-size.js';
import type { Batch, Slice } from '../../batch/batch.js';
import { concatBatches } from '../../batch/reshape.js';

/** Works on up to `most` items at a time, and gives the results in order. It reads no further ahead than that. */
export async function* mapInOrder<Item, Result>(
  items: AsyncIterable<Item>,
  most: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  for await (const item of items) {
    const result = work(item);
    // It is awaited in its turn, or never if an earlier one fails or the reader has enough.
    result.catch(() => undefined);
    running.push(result);
    if (running.length >= most) yield await running.shift()!;
  }
  while (running.length > 0) yield await running.shift()!;
}

export async function* cutBatches(batches: AsyncIterable<Batch> | Iterable<Batch>): AsyncGenerator<Batch> {
  const cutter = new BatchCutter();
  for await (const batch of batches) yield* cutter.add(batch);
  yield* cutter.finish();
}

export async function* batchesOf(slices: AsyncIterable<Slice>): AsyncGenerator<Batch> {
  for await (const { batch } of slices) yield batch;
}

/** Each partition as one slice, or as several if it has more than `pieceBytes`. */
export async function* wholePartitions(
  slices: AsyncIterable<Slice>,
  pieceBytes: number,
): AsyncGenerator<Slice> {
  let batches: Batch[] = [];
  let bytes = 0;
  let partition = 0;
  for await (const slice of slices) {
    if ((slice.partition !== partition || bytes >= pieceBytes) && batches.length > 0) {
      yield { partition, batch: concatBatches(batches) };
      batches = [];
      bytes = 0;
    }
    partition = slice.partition;
    batches.push(slice.batch);
    bytes += batchBytes(slice.batch);
  }
  if (batches.length > 0) yield { partition, batch: concatBatches(batches) };
}
