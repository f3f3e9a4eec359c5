import type * as Arrow from 'apache-arrow';
import type { SelectItem } from '../analysis/select-list.js';
import type { ArrowData } from '../arrow/from-arrow.js';
import { batchesToArrow } from '../arrow/to-arrow.js';
import type { Batch } from '../batch/batch.js';
import { concatBatches, sliceBatch } from '../batch/reshape.js';
import type { DataFrame } from '../frame/data-frame.js';
import { frameFromPartitions } from '../frame/sources.js';
import type { Loose } from '../loose.js';
import { define } from '../plan/expression.js';
import { project } from '../plan/plan-tree.js';
import { areEqual } from '../rdd/key-equality.js';
import type { SchemaSpec } from '../types/to-type.js';
import { sort } from '../verbs/rows.js';
import { arrowStage } from './arrow-functions.worker.js';
import { functionStage } from './function-stage.js';
import { groupReader } from './group-runs.js';
import { UserFunction } from './user-function.js';
import type { FunctionArgument, FunctionOptions } from './user-function.js';

type ArrowResults = ArrowData | Iterable<ArrowData> | AsyncIterable<ArrowData>;

export type ArrowPartitionFunction = FunctionArgument<[batches: Arrow.RecordBatch[]], ArrowResults>;
/** `(table) => table` or `(keys, table) => table`. */
export type ArrowGroupFunction = FunctionArgument<[tableOrKeys: Loose, table: Arrow.Table], ArrowResults>;

const module = new URL('./arrow-functions.worker.js', import.meta.url);
const CODE = { factory: arrowStage, module, export: 'arrowStage' };

export async function toArrow(frame: DataFrame): Promise<Arrow.Table> {
  const batches = [];
  // The table shares memory with these, so they must not be a cache's own.
  for await (const { batch } of frame.sparkSession.engine.slices(frame.plan))
    batches.push(structuredClone(batch));
  return batchesToArrow(batches, frame.schema);
}

export function mapInArrow(
  frame: DataFrame,
  fn: unknown,
  schema: SchemaSpec,
  options?: FunctionOptions,
): DataFrame {
  const { portable, reason } = new UserFunction(fn, options, 'mapInArrow').place();
  const traits = { name: 'mapInArrow', wholePartitions: true };
  return frame.mapWithStage(functionStage(CODE, { fn: portable }, reason, traits), schema);
}

/** Cuts sorted rows again, so that no group is split between batches. */
async function* wholeGroups(sorted: DataFrame, keyCount: number): AsyncGenerator<Batch> {
  let open: Batch[] = [];
  let openGroup: unknown;
  for await (const { batch } of sorted.sparkSession.engine.slices(sorted.plan)) {
    if (batch.rowCount === 0) continue;
    const groupOf = groupReader(batch, sorted.schema, keyCount);
    const lastGroup = groupOf(batch.rowCount - 1);
    if (open.length > 0 && areEqual(openGroup, lastGroup)) {
      open.push(batch);
      continue;
    }
    let lastStart = batch.rowCount - 1;
    while (lastStart > 0 && areEqual(lastGroup, groupOf(lastStart - 1))) lastStart--;
    if (open.length > 0 || lastStart > 0) yield concatBatches([...open, sliceBatch(batch, 0, lastStart)]);
    open = [sliceBatch(batch, lastStart, batch.rowCount)];
    openGroup = lastGroup;
  }
  if (open.length > 0) yield concatBatches(open);
}

/** Groups come together by a sort, which can spill where lists of rows could not. */
export function applyInArrow(
  frame: DataFrame,
  keys: readonly SelectItem[],
  fn: unknown,
  schema: SchemaSpec,
  options?: FunctionOptions,
): DataFrame {
  const { portable, reason } = new UserFunction(fn, options, 'applyInArrow').place();
  const definitions = keys.map(({ expression }, index) => define(`key ${index + 1}`, expression));
  const keyColumns = definitions.map(({ attribute }) => attribute);
  const keyed = project(frame.plan, [...keyColumns, ...frame.plan.output], definitions);
  const order = keyColumns.map((attribute) => ({ kind: 'bound', attribute }) as const);
  const sorted = frame.derive(keys.length === 0 ? keyed : sort(keyed, order, frame.settings));
  const stage = functionStage(CODE, { fn: portable, keyCount: keys.length }, reason, {
    name: 'applyInArrow',
  });
  if (frame.sparkSession.engine.remote) {
    // Spark's sort leaves each group in one partition.
    return (keys.length === 0 ? sorted.repartition(1) : sorted).mapWithStage(
      { ...stage, wholePartitions: true },
      schema,
    );
  }
  const groups = frameFromPartitions(frame.sparkSession, sorted.schema, () =>
    wholeGroups(sorted, keys.length),
  );
  return groups.mapWithStage(stage, schema);
}
