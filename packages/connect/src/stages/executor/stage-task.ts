import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import {
  batchBytes,
  concatBatches,
  emptyBatch,
  fixedColumn,
  loadExport,
  runTask,
} from '@hibana/dataframe/internal';
import type { Batch, BatchPlace, OpenStages, Step, WithBlobs } from '@hibana/dataframe/internal';
import { openParcel, type Parcel } from '../shipping/parcel.js';
import {
  blobAt,
  blobColumn,
  intAt,
  intColumn,
  NO_BYTES,
  resultBatches,
  type KeptHeader,
} from './blob-rows.js';
import { sessionFile } from './folders.js';
import type { PartitionTask, RowInput, SentStep, StageJob, TaskContext } from './job.js';

type Run = (batch: Batch, place: BatchPlace) => Promise<void>;

/** A stage that is open may hold a model. */
const MOST_OPEN_STAGES = 12;
const openStages: OpenStages = new Map();

export function contentOf(parcel: Parcel): unknown {
  return openParcel(parcel, (name) => readFileSync(sessionFile(name)));
}

/** The args are unpacked only if the stage is not open yet. */
function runnable({ source, ...step }: SentStep): Step {
  const args = (): unknown =>
    'args' in source
      ? contentOf(source.args)
      : {
          ...source.chain,
          steps: source.chain.steps.map((link) => ({ ...link, args: contentOf(link.args) })),
        };
  return {
    ...step,
    source: {
      factory: async (_, schemas) => (await loadExport(source.module, source.export))(args(), schemas),
    },
  };
}

function rowReader(
  { leastBytes, whole, firstRows }: RowInput,
  { partition, input }: TaskContext,
  run: Run,
): PartitionTask {
  let waiting: Batch[] = [];
  let bytes = 0;
  let firstRow = firstRows?.[partition];
  let hasRun = false;
  const flush = async (): Promise<void> => {
    const batch = waiting.length > 0 ? concatBatches(waiting) : emptyBatch(input);
    [waiting, bytes, hasRun] = [[], 0, true];
    await run(batch, { partition, firstRow });
    if (firstRow !== undefined) firstRow += batch.rowCount;
  };
  return {
    async add(batch) {
      waiting.push(batch);
      bytes += batchBytes(batch);
      if (bytes >= leastBytes) await flush();
    },
    async end() {
      if (waiting.length > 0 || (whole && !hasRun)) await flush();
    },
  };
}

function cutReader(run: Run): PartitionTask {
  let open: { batch: Batch; partition: number; blobs: Map<number, Uint8Array> } | undefined;
  const flush = async (): Promise<void> => {
    if (!open) return;
    const { batch, partition, blobs } = open;
    const [first, ...others] = batch.columns;
    const filled = Array.from({ length: batch.rowCount }, (_, row) => blobs.get(row) ?? blobAt(first, row));
    open = undefined;
    await run(
      { rowCount: batch.rowCount, columns: [blobColumn(filled), ...others] },
      { partition, firstRow: undefined },
    );
  };
  return {
    async add({ rowCount, columns: [batches, rows, blobs] }) {
      for (let at = 0; at < rowCount; at++) {
        if (intAt(rows, at) >= 0) {
          open!.blobs.set(intAt(rows, at), blobAt(blobs, at));
          continue;
        }
        await flush();
        open = { batch: deserialize(blobAt(blobs, at)), partition: intAt(batches, at), blobs: new Map() };
      }
    },
    end: flush,
  };
}

/** Turns what a program gives into the job's rows. */
function writer(output: StageJob['output'], { partition }: TaskContext): (result: unknown) => Batch[] {
  if (output === 'results') return (result) => resultBatches(serialize(result));
  if (output === 'rows') {
    // Spark's rows must have a column.
    return (result) => {
      const { rowCount, columns } = result as Batch;
      return [{ rowCount, columns: columns.length > 0 ? columns : [fixedColumn(new Uint8Array(rowCount))] }];
    };
  }
  let blobCount = 0;
  return (result) => {
    const { summary, blobs } = result as WithBlobs<Uint8Array>;
    const header: KeptHeader = { summary, byteLengths: blobs.map(({ length }) => length) };
    const indices = [-1, ...blobs.map(() => blobCount++)];
    const columns = [
      intColumn(indices.map(() => partition)),
      intColumn(indices),
      blobColumn([serialize(header), ...blobs.map(() => NO_BYTES)]),
      blobColumn([NO_BYTES, ...blobs]),
    ];
    return [{ rowCount: indices.length, columns }];
  };
}

export function stageTask({ program: sent, input, output }: StageJob, context: TaskContext): PartitionTask {
  const program = { ...sent, steps: sent.steps.map(runnable) };
  for (const key of [...openStages.keys()].slice(0, -MOST_OPEN_STAGES)) openStages.delete(key);
  const rowsOf = writer(output, context);
  const run: Run = async (batch, place) => {
    for (const rows of rowsOf(await runTask({ program, batch, place }, openStages))) await context.emit(rows);
  };
  return input.form === 'rows' ? rowReader(input, context, run) : cutReader(run);
}
