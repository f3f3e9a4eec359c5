// Where the engine hands over all work that runs JavaScript. Plans come prepared.
import type { Plan, Stage } from '@hibana/dataframe/engines';
import type { AnyStage, PartitionStage, ResidentDataSet } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import type { Relation } from '../protocol/codec.js';
import { onClient, throughClient } from './through-client.js';

/** The topmost of a run of stages, as a relation whose columns `p0`, `p1` and so on are the node's `output`. */
export function stageRelation(node: Stage, engine: ClusterEngine, signal?: AbortSignal): Promise<Relation> {
  return throughClient(node, engine, signal);
}

export function partialResults(
  plan: Plan,
  stage: AnyStage,
  engine: ClusterEngine,
  signal?: AbortSignal,
): AsyncIterable<unknown> {
  return engine.host.local.partialResults(onClient(plan, engine, signal), stage);
}

export function resident<Summary>(
  plan: Plan,
  pack: PartitionStage,
  engine: ClusterEngine,
  signal?: AbortSignal,
): Promise<ResidentDataSet<Summary>> {
  return engine.host.local.resident(onClient(plan, engine, signal), pack, signal);
}
