import { schemaOf, type Plan } from '@hibana/dataframe/engines';
import type { ClusterEngine } from '../cluster-engine.js';
import { batchesOf } from '../lower/input-relations.js';
import type { Relation } from '../protocol/codec.js';
import { uploadRows } from '../rows/upload-rows.js';

/** A prepared plan's rows as a leaf that the local engine can read. They are fetched as it asks for them. */
export function onClient(plan: Plan, engine: ClusterEngine, signal?: AbortSignal): Plan {
  if (plan.kind === 'local') return plan;
  const { output } = plan;
  return {
    kind: 'local',
    children: [],
    output,
    columns: output,
    partitions: () => batchesOf(engine.fetch(plan, signal)),
  };
}

/** Runs one node on the client: its children's rows are fetched, and its own are uploaded. */
export function throughClient(node: Plan, engine: ClusterEngine, signal?: AbortSignal): Promise<Relation> {
  const children = node.children.map((child) => onClient(child, engine, signal));
  const slices = engine.host.local.slices({ ...node, children } as Plan);
  return uploadRows(engine.client, batchesOf(slices), schemaOf(node.output), signal);
}
