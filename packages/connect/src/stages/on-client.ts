// Stages whose functions cannot be shipped. Their rows come to the client, and go back.
import { mapChildren, mapWithStage, schemaOf, warn } from '@hibana/dataframe/engines';
import type { FusedRun, LocalRows, Plan } from '@hibana/dataframe/engines';
import {
  emptyBatch,
  INT,
  sliceBatch,
  StructType,
  type Batch,
  type CutBatch,
} from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { batchesOf } from '../lower/input-relations.js';
import { queryOn } from '../lower/relations.js';
import { intAt } from './executor/blob-rows.js';
import { batchesAsCut, fuse, resultsOf, takesCutBatches, type Running } from './on-executors.js';

const SAME_BATCH = {
  name: 'fetch',
  module: new URL('./packing.worker.js', import.meta.url),
  export: 'sameBatch',
  asCut: true,
};

const warned = new WeakMap<ClusterEngine, Set<string>>();

function warnOnce(reason: string, engine: ClusterEngine): void {
  const reasons = warned.get(engine) ?? new Set();
  if (reasons.has(reason)) return;
  warned.set(engine, reasons.add(reason));
  const lists = [
    ...reason.matchAll(/uses ((?:`[^`]+`(?:, | and )?)+), which (?:is|are) not in its captures/g),
  ];
  const names = new Set(lists.flatMap(([, list]) => list.match(/(?<=`)[^`, ]+(?=`)/g) ?? []));
  const remedy =
    names.size > 0
      ? `give it the option { captures: { ${[...names].join(', ')} } }`
      : 'let it use only its arguments and { captures: { ... } }, or name it as { module, export }';
  warn(`The function ${reason}, so its rows pass through the client. To run it on the executors, ${remedy}.`);
}

/** The batches with the blobs that the cluster keeps for them. */
async function* filledBatches(source: LocalRows, running: Running): AsyncGenerator<Batch> {
  const unfilled: CutBatch[] = [];
  for await (const batch of batchesAsCut(source)) {
    if (unfilled.length > 0 || batch.kept?.some(Boolean)) unfilled.push(batch);
    else yield batch;
  }
  if (unfilled.length === 0) return;
  const fetching = mapWithStage({ ...source, partitions: unfilled }, SAME_BATCH, new StructType());
  let index = 0;
  for await (const filled of resultsOf(fuse(fetching), running))
    yield { ...unfilled[index++], ...(filled as Batch) };
}

/** A plan's rows in the partitions that Spark has them in. Empty ones at the end go unseen. */
async function* partitionBatches(
  source: Plan,
  { engine, signal }: Running,
): AsyncGenerator<Batch & { continues?: boolean }> {
  const schema = schemaOf(source.output);
  const numbered = queryOn(
    await engine.relationOf(source, signal),
    (name) => `SELECT spark_partition_id() AS partition, * FROM ${name}`,
  );
  let last = -1;
  for await (const { batch } of engine.rowsOf(
    numbered,
    new StructType([...new StructType().add('partition', INT).fields, ...schema.fields]),
    signal,
  )) {
    const [partitions, ...columns] = batch.columns;
    for (let start = 0, end = 0; start < batch.rowCount; start = end) {
      const partition = intAt(partitions, start);
      while (end < batch.rowCount && intAt(partitions, end) === partition) end++;
      for (; last < partition - 1; last++) yield emptyBatch(schema);
      const rows = sliceBatch({ rowCount: batch.rowCount, columns }, start, end);
      yield partition === last ? { ...rows, continues: true } : rows;
      last = partition;
    }
  }
  if (last < 0) yield emptyBatch(schema);
}

function clientSource(fused: FusedRun, running: Running): Plan {
  const { output } = fused.source;
  if (takesCutBatches(fused))
    return { ...fused.source, partitions: () => filledBatches(fused.source, running) } as Plan;
  const { source, groups } = fused as FusedRun;
  if (source.kind === 'local') return source;
  const partitions = groups.flat().some((stage) => stage.wholePartitions)
    ? () => partitionBatches(source, running)
    : () => batchesOf(running.engine.fetch(source, running.signal));
  return { kind: 'local', children: [], output, columns: output, partitions };
}

/** The plan that was fused, for the local engine to run. */
export function clientPlan(plan: Plan, fused: FusedRun, running: Running): Plan {
  for (const stage of fused.groups.flat()) if ('reason' in stage) warnOnce(stage.reason, running.engine);
  const replaced = (node: Plan): Plan =>
    node === fused.source ? clientSource(fused, running) : mapChildren(node, replaced);
  return replaced(plan);
}
