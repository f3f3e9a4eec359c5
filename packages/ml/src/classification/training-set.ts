import type { DataFrame, Loose } from '@hibana/dataframe';
import { aligned, Heap, planHeap, residentDataSet, type ResidentDataSet } from '@hibana/dataframe/internal';
import { labelledColumns, noRows, selectLabelled } from '../evaluation/read-outcomes.js';
import { sizeMismatch } from '../kernels/vector-weights.js';
import type { Params } from '../params/params.js';
import { exampleBytes, examplesIn, type ExampleCounts } from './examples.js';
import type { LossModel } from './log-loss.js';
import * as steps from './logistic.worker.js';
import type { ShardArgs } from './logistic.worker.js';

type StepName = 'spread' | 'loss' | 'judge';
type PartialOf<Name extends StepName> = Awaited<ReturnType<(typeof steps)[Name]>>;

/** The gradient of the summed loss for a model's cells, and after it that loss. */
export type LossFunction = (cells: Float64Array) => Promise<Float64Array>;

export const LOGISTIC_MODULE: URL = new URL('./logistic.worker.js', import.meta.url);

const MOST_SHARDS = 32;
/** A shard has this many entries for each feature, so that adding up the shards' sums costs little. */
const ENTRIES_FOR_FEATURE = 12;
const LEAST_SHARD_ENTRIES = 2 ** 13;
/** For one entry and one set, in a whole fit. */
const CELL_SECONDS = 1e-7;
/** On a cluster, the loss of less than this is found sooner than a round starts. */
const LEAST_PARTITION_BYTES = 2 ** 24;
/** The kernels' memory has room for so much, and for the model. */
const MOST_BYTES = { rows: 2 ** 31, sums: 2 ** 30 };

/** Labelled rows, packed once. They are worked on in shared memory if they fit the budget, and else by rounds. */
export class TrainingSet {
  private readonly partitions: ShardArgs['partitions'] | undefined;
  private readonly heap: Heap | undefined;
  private readonly reserved: number = 0;

  private constructor(
    private readonly data: ResidentDataSet<ExampleCounts>,
    readonly features: number,
  ) {
    const { store, memory } = data.local ?? {};
    if (!store || store.isSpilled || store.byteLength > MOST_BYTES.rows) return;
    if (!memory!.tryReserve(store.byteLength)) return;
    this.reserved = store.byteLength;
    const plan = planHeap({ rows: store.byteLength });
    const heap = (this.heap = Heap.allocate(plan.bytes));
    let position = plan.addresses.rows;
    store.read(0, heap.bytes(position, store.byteLength));
    this.partitions = data.summaries.map((summary) => {
      const bytes = heap.bytes(position, exampleBytes(summary));
      position += bytes.length;
      return { bytes, summary };
    });
    store.release();
  }

  /** Packs the columns that a stage names, for as long as `work` takes. */
  static async using<Result>(
    stage: Params,
    df: DataFrame,
    work: (set: TrainingSet) => Promise<Result>,
  ): Promise<Result> {
    const { uid } = stage;
    const inputCols = labelledColumns(stage, df.schema, stage.getOrDefault('featuresCol'));
    const data = await residentDataSet<ExampleCounts>(selectLabelled(df, inputCols, true), {
      name: 'LogisticRegression',
      module: LOGISTIC_MODULE,
      export: 'packExamples',
      args: { uid, inputCols },
      light: true,
      worthwhilePartitions: ({ bytes }) => bytes / LEAST_PARTITION_BYTES,
    });
    let set: TrainingSet | undefined;
    try {
      const [size, other] = new Set(
        data.summaries.filter(({ rows }) => rows > 0).map(({ features }) => features),
      );
      if (size === undefined) throw noRows(uid);
      if (other !== undefined) throw sizeMismatch(uid, `the column \`${inputCols[1]}\``, other, size);
      set = new TrainingSet(data, size);
      return await work(set);
    } finally {
      set?.unreserve();
      data.release();
    }
  }

  /** Runs a step on every partition, and gives `take` the results in order. */
  async run<Name extends StepName>(
    name: Name,
    model: Parameters<(typeof steps)[Name]>[1],
    take: (partial: PartialOf<Name>) => void,
  ): Promise<void> {
    if (!this.partitions) {
      const reduce = (_: void, partial: PartialOf<Name>): void => take(partial);
      return this.data.round({ module: LOGISTIC_MODULE, export: name, model, initial: undefined, reduce });
    }
    const step: Loose = steps[name];
    this.partitions.forEach((partition, index) => take(step({ ...partition, index }, model)));
  }

  /** Gives `take` the spread of all the rows or, by rounds, that of each partition. */
  async spread(take: (part: steps.Spread) => void): Promise<void> {
    if (this.partitions) take(steps.spreadOf(this.partitions, this.features));
    else await this.run('spread', {}, take);
  }

  async withLoss<Result>(
    shape: Omit<LossModel, 'cells'>,
    work: (loss: LossFunction) => Promise<Result>,
  ): Promise<Result> {
    const { partitions, heap, data } = this;
    const total = new Float64Array((this.features + 1) * shape.sets + 1);
    const add = (sums: Float64Array): void => {
      for (let cell = 0; cell < total.length; cell++) total[cell] += sums[cell];
    };
    if (!partitions || !heap) {
      return work(async (cells) => {
        total.fill(0);
        await this.run('loss', { ...shape, cells }, add);
        return total;
      });
    }
    const entries = data.summaries.reduce((count, summary) => count + summary.entries + summary.rows, 0);
    let end = heap.memory.buffer.byteLength;
    const doubles = (length: number): Float64Array => {
      const address = end;
      heap.growTo((end += aligned(8 * length)));
      return heap.doubles(address, length);
    };
    const shards = this.shardRuns(partitions, entries, MOST_BYTES.sums / total.byteLength).map((runs) => ({
      runs,
      sums: doubles(total.length),
      errors: doubles(shape.sets),
    }));
    const model = { ...shape, cells: doubles(total.length - 1) };
    const args: ShardArgs = { memory: heap.memory, model, partitions, shards };
    const expectedSeconds = entries * shape.sets * CELL_SECONDS;
    const lanes = await data.local!.startLanes<ReturnType<typeof steps.shardSteps>>({
      module: LOGISTIC_MODULE,
      export: 'shardSteps',
      args,
      expectedSeconds,
    });
    try {
      return await work(async (cells) => {
        model.cells.set(cells);
        await lanes.run('loss', shards.length);
        total.fill(0);
        for (const { sums } of shards) add(sums);
        return total;
      });
    } finally {
      lanes.close();
    }
  }

  unreserve(): void {
    this.data.local?.memory.release(this.reserved);
  }

  /** Cuts the rows into a power of two of shards, with about as many entries each, wherever the partitions end. */
  private shardRuns(
    partitions: ShardArgs['partitions'],
    entries: number,
    room: number,
  ): ShardArgs['shards'][number]['runs'][] {
    const most = Math.min(room, entries / Math.max(LEAST_SHARD_ENTRIES, ENTRIES_FOR_FEATURE * this.features));
    const count = Math.min(MOST_SHARDS, 2 ** Math.floor(Math.log2(Math.max(1, most))));
    let before = 0;
    const shards = Array.from({ length: count }, (): ShardArgs['shards'][number]['runs'] => []);
    partitions.forEach(({ bytes, summary }, partition) => {
      const { offsets } = examplesIn(bytes, summary);
      let row = 0;
      shards.forEach((runs, shard) => {
        const [first, end] = [row, ((shard + 1) * entries) / count - before];
        while (row < summary.rows && offsets[row] + row < end) row++;
        if (first < row) runs.push({ partition, rows: [first, row] });
      });
      before += summary.entries + summary.rows;
    });
    return shards;
  }
}
