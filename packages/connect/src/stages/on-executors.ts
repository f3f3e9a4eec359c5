// A run of fused stages as one relation that Node computes on the executors.
import { deserialize } from 'node:v8';
import {
  fuseStages,
  type FusedRun,
  type KeptRows,
  type LocalRows,
  type Plan,
} from '@hibana/dataframe/engines';
import { BOOLEAN, INT, LONG, StructField, StructType } from '@hibana/dataframe/internal';
import type { CutBatch, FixedColumn, Loose, Step } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { queryOn, sqlRelation } from '../lower/relations.js';
import { rowValuesSql } from '../lower/row-values.js';
import { listOrNothing, positionName } from '../lower/sql-text.js';
import type { Relation } from '../protocol/codec.js';
import { carriedType, fromCarriedSql, toCarriedSql } from './carried-types.js';
import { cutRelation } from './cut-batches.js';
import { blobAt, CUT_SCHEMA, intAt, KEPT_SCHEMA, RESULT_SCHEMA } from './executor/blob-rows.js';
import type { SentStep, StageJob } from './executor/job.js';
import { dropQuietly, dropWith, type BlobStore } from './kept-blobs.js';
import type { RelayCall } from './relay.js';
import type { Shipper } from './shipping/shipper.js';

/** Each partial result goes to the client, so a stage that gives them gets large batches. */
const PARTIAL_BATCH_BYTES = 2 ** 25;

export interface Running {
  readonly engine: ClusterEngine;
  readonly signal: AbortSignal | undefined;
  /** For batches that the client has cut: each is a Spark partition. */
  readonly apart?: boolean;
  /** Gets the stores whose blobs those batches have. */
  readonly stores?: BlobStore[];
}

interface Input extends Pick<RelayCall, 'input' | 'inputSchema' | 'sent'> {
  readonly reading: StageJob['input'];
  /** A cache that is of use only as long as the relation is. */
  readonly held?: KeptRows;
}

export function fuse(plan: Plan): FusedRun {
  return fuseStages(plan, (node) => rowValuesSql(node) !== undefined);
}

export async function* batchesAsCut({ partitions }: LocalRows): AsyncGenerator<CutBatch> {
  yield* typeof partitions === 'function' ? await partitions() : partitions;
}

export function takesCutBatches(fused: FusedRun): fused is FusedRun & { source: LocalRows } {
  return fused.groups[0][0].asCut === true && fused.source.kind === 'local';
}

async function sentStep({ source, ...step }: Step, shipper: Shipper): Promise<SentStep> {
  const { module, export: name, args, chain } = source as Loose;
  shipper.addModule(module);
  if (args) return { ...step, source: { module, export: name, args: await shipper.argsParcel(args) } };
  const links = chain.steps.map(async (link: Loose) => ({
    ...link,
    args: await shipper.argsParcel(link.args),
  }));
  return { ...step, source: { module, export: name, chain: { ...chain, steps: await Promise.all(links) } } };
}

function carried(columns: Plan['output']): StructType {
  return new StructType(columns.map(({ name, dataType }) => new StructField(name, carriedType(dataType))));
}

/** The number of the first row of each of a relation's partitions. */
async function firstRowsOf(input: Relation, { engine, signal }: Running): Promise<number[]> {
  const counting = queryOn(
    input,
    (name) => `SELECT spark_partition_id() AS p0, count(1) AS p1 FROM ${name} GROUP BY 1`,
  );
  const counts: number[] = [];
  for await (const { batch } of engine.rowsOf(
    counting,
    new StructType().add('p0', INT).add('p1', LONG),
    signal,
  )) {
    const { values } = batch.columns[1] as FixedColumn<BigInt64Array>;
    for (let row = 0; row < batch.rowCount; row++) counts[intAt(batch.columns[0], row)] = Number(values[row]);
  }
  let next = 0;
  return Array.from(counts, (count = 0) => (next += count) - count);
}

async function rowInput(
  fused: FusedRun,
  sent: readonly number[],
  givesRows: boolean,
  running: Running,
): Promise<Input> {
  const { engine, signal } = running;
  const { source } = fused;
  const stages = fused.groups.flat();
  let input = await engine.relationOf(source, signal);
  const items = source.output.map(({ dataType }, at) => toCarriedSql(positionName(at), dataType));
  const select = listOrNothing(items.map((item, at) => `${item} AS ${positionName(at)}`));
  if (items.some((item, at) => item !== positionName(at)))
    input = queryOn(input, (name) => `SELECT ${select} FROM ${name}`);

  // The rows are counted first. Without the cache Spark might cut them in another way the second time, as it does
  // after a sort, and would count uploaded rows on its driver, as one partition.
  const held = stages.some(({ rowNumbers }) => rowNumbers) ? await engine.keepRelation(input) : undefined;
  let firstRows: number[] | undefined;
  if (held) {
    input = sqlRelation(`SELECT ${listOrNothing(items.map((_, at) => positionName(at)))} FROM ${held.view}`);
    firstRows = await firstRowsOf(input, running).catch(async (error) => {
      await dropQuietly(held);
      throw error;
    });
  }

  const wholes = stages.flatMap((stage) => (stage.wholePartitions ? (stage.pieceBytes ?? Infinity) : []));
  const leastBytes = wholes.length > 0 ? Math.max(...wholes) : givesRows ? 0 : PARTIAL_BATCH_BYTES;
  const reading = { form: 'rows', leastBytes, whole: wholes.length > 0, firstRows } as const;
  return { input, inputSchema: carried(source.output), sent, reading, held };
}

async function cutInput(source: LocalRows, running: Running): Promise<Input> {
  const batches = [];
  for await (const batch of batchesAsCut(source)) batches.push(batch);
  const input = await cutRelation(batches, running);
  return { input, inputSchema: CUT_SCHEMA, sent: [0, 1, 2], reading: { form: 'cut' } };
}

async function relayed(
  fused: FusedRun,
  output: StageJob['output'],
  columns: Pick<RelayCall, 'made' | 'passed'>,
  running: Running,
): Promise<{ relation: Relation; held?: KeptRows }> {
  const { relay } = running.engine;
  const { steps: given, ...program } = fused.program();
  const steps = await Promise.all(given.map((step) => sentStep(step, relay.shipper)));
  if (output !== 'rows') steps.push({ ...steps.pop()!, gives: 'partialResult' });
  const { reading, held, ...input } = takesCutBatches(fused)
    ? await cutInput(fused.source, running)
    : await rowInput(fused, program.received, output === 'rows', running);
  const work: StageJob = { kind: 'stage', program: { ...program, steps }, input: reading, output };
  const name = steps.map((step) => step.name).join(' -> ');
  return { relation: await relay.relation({ name, work, ...input, ...columns }), held };
}

/** The rows of the plan that was fused. Columns that only pass by stay in Python. */
export async function rowsRelation(fused: FusedRun, { output }: Plan, running: Running): Promise<Relation> {
  const slots = [...new Set(fused.outputSlots)];
  const passed = slots.filter((slot) => slot < fused.source.output.length);
  const returned = slots.filter((slot) => !passed.includes(slot));
  const made = carried(returned.map((slot) => output[fused.outputSlots.indexOf(slot)]));
  if (returned.length === 0) made.add('nothing', BOOLEAN);
  const { relation, held } = await relayed(fused, 'rows', { made, passed }, running);
  const items = fused.outputSlots.map((slot, at) => {
    const column = positionName([...passed, ...returned].indexOf(slot));
    return `${fromCarriedSql(column, output[at].dataType)} AS ${positionName(at)}`;
  });
  const rows = queryOn(relation, (name) => `SELECT ${listOrNothing(items)} FROM ${name}`);
  if (held) dropWith(rows, held);
  return rows;
}

/** A relation of `KEPT_SCHEMA`, for a top stage that gives `WithBlobs`. */
export async function keptRelation(
  fused: FusedRun,
  running: Running,
): Promise<{ relation: Relation; held?: KeptRows }> {
  return relayed(fused, 'kept', { made: KEPT_SCHEMA }, running);
}

/** The values in a relation of `RESULT_SCHEMA`. */
export async function* resultsIn(relation: Relation, { engine, signal }: Running): AsyncGenerator<Loose> {
  let parts: Uint8Array[] = [];
  for await (const { batch } of engine.rowsOf(relation, RESULT_SCHEMA, signal)) {
    for (let row = 0; row < batch.rowCount; row++) {
      parts.push(blobAt(batch.columns[0], row));
      if (!intAt(batch.columns[1], row)) continue;
      const bytes = Buffer.concat(parts);
      parts = [];
      yield deserialize(bytes);
    }
  }
}

/** What the top stage gives for each batch, in order. */
export async function* resultsOf(fused: FusedRun, running: Running): AsyncGenerator<unknown> {
  const { relation, held } = await relayed(fused, 'results', { made: RESULT_SCHEMA }, running);
  try {
    yield* resultsIn(relation, running);
  } finally {
    if (held) void dropQuietly(held);
  }
}
