// Where the engine hands over all work that runs JavaScript. Plans come prepared.
import { mapWithStage, schemaOf, type FusedRun, type Plan, type Stage } from '@hibana/dataframe/engines';
import { StructType, type AnyStage, type PartitionStage } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { batchesOf } from '../lower/input-relations.js';
import type { Relation } from '../protocol/codec.js';
import { uploadRows } from '../rows/upload-rows.js';
import { dropWith, keepBlobs, type BlobStore, type Kept } from './kept-blobs.js';
import { clientPlan } from './on-client.js';
import { fuse, keptRelation, resultsOf, rowsRelation, type Running } from './on-executors.js';

function staysOnClient({ groups }: FusedRun): boolean {
  return 'factory' in groups[0][0];
}

/** The topmost of a run of stages, as a relation whose columns `p0`, `p1` and so on are the node's `output`. */
export function stageRelation(node: Stage, engine: ClusterEngine, signal?: AbortSignal): Promise<Relation> {
  const fused = fuse(node);
  if (!staysOnClient(fused)) return rowsRelation(fused, node, { engine, signal });
  const slices = engine.host.local.slices(clientPlan(node, fused, { engine, signal }));
  return uploadRows(engine.client, batchesOf(slices), schemaOf(node.output), signal);
}

export function partialResults(
  plan: Plan,
  stage: AnyStage,
  engine: ClusterEngine,
  signal?: AbortSignal,
): AsyncIterable<unknown> {
  const top = mapWithStage(plan, stage, new StructType());
  const fused = fuse(top);
  if (!staysOnClient(fused)) return resultsOf(fused, { engine, signal });
  return engine.host.local.partialResults(clientPlan(top, fused, { engine, signal }).children[0]!, stage);
}

/** Runs a stage that gives `WithBlobs` for each batch. The blobs stay on the cluster. */
export async function keptResults<Summary>(
  plan: Plan,
  stage: PartitionStage,
  running: Running,
): Promise<Kept<Summary>> {
  const stores: BlobStore[] = [];
  const { relation, held } = await keptRelation(fuse(mapWithStage(plan, stage, new StructType())), {
    ...running,
    stores,
  });
  const kept = await keepBlobs<Summary>(relation, { ...running, stores });
  if (held) dropWith(kept.store, held);
  return kept;
}
