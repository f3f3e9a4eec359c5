import { batchesFromArrow, isArrowData } from '../arrow/from-arrow.js';
import { batchesToArrow } from '../arrow/to-arrow.js';
import type { Batch } from '../batch/batch.js';
import { batchToArrays } from '../batch/read-values.js';
import { concatBatches, emptyBatch, sliceBatch } from '../batch/reshape.js';
import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import type { BatchFunction, StageSchemas } from '../stage/partition-stage.js';
import { StructType } from '../types/data-type.js';
import { functionFailure } from './function-failure.js';
import { groupEnd, groupReader } from './group-runs.js';
import { FunctionLoader } from './portable-function.js';
import type { PortableFunction } from './portable-function.js';

export interface ArrowStageArgs {
  readonly fn: PortableFunction;
  /** For groups: the number of key columns, which come first. */
  readonly keyCount?: number;
}

/** Calls the function, which may give a table, a record batch, or any iterable of those. */
async function resultsOf(
  call: () => Loose,
  label: string,
  input: () => string,
  schema: StructType,
): Promise<Batch[]> {
  const results = [];
  try {
    const given = await call();
    const isMany = !isArrowData(given) && (given?.[Symbol.iterator] ?? given?.[Symbol.asyncIterator]);
    for await (const result of isMany ? given : [given]) results.push(result);
  } catch (error) {
    throw functionFailure(label, input(), error);
  }
  return results.flatMap((result) => {
    if (isArrowData(result)) return batchesFromArrow(result, schema);
    throw new HibanaError(
      'UDF_RETURN_TYPE',
      `The function ${label} returned ${describeValue(result)} for ${input()}. Return Arrow tables or record batches.`,
    );
  });
}

/** The stage of `mapInArrow`, or with a `keyCount` of `applyInArrow`. */
export async function arrowStage(
  args: ArrowStageArgs,
  { input, output }: StageSchemas,
): Promise<BatchFunction> {
  const { keyCount, fn: portable } = args;
  const loader = new FunctionLoader();
  const fn = await loader.load(portable);

  const mapPartition = async (batch: Batch, partition: number): Promise<Batch[]> => {
    // Arrow's arrays are views, and the function may change them.
    const batches =
      batch.rowCount === 0 ? [] : (await batchesToArrow([structuredClone(batch)], input)).batches;
    return resultsOf(
      () => fn(batches),
      portable.label,
      () => `partition ${partition}`,
      output,
    );
  };

  const mapGroups = async (batch: Batch, keys: number): Promise<Batch[]> => {
    const [keySchema, rowSchema] = [input.fields.slice(0, keys), input.fields.slice(keys)].map(
      (part) => new StructType(part),
    );
    const groupOf = groupReader(batch, input, keys);
    const results = [];
    for (let start = 0, end; start < batch.rowCount; start = end) {
      end = groupEnd(groupOf, start, batch.rowCount);
      const { rowCount, columns } = sliceBatch(batch, start, end);
      const [key] = batchToArrays({ rowCount: 1, columns }, keySchema);
      const table = await batchesToArrow([{ rowCount, columns: columns.slice(keys) }], rowSchema);
      const call = (): unknown => (fn.length === 2 ? fn(key, table) : fn(table));
      results.push(
        ...(await resultsOf(call, portable.label, () => `the group ${describeValue(key)}`, output)),
      );
    }
    return results;
  };

  return async (batch, place) => {
    try {
      const results = await (keyCount === undefined
        ? mapPartition(batch, place.partition)
        : mapGroups(batch, keyCount));
      return results.length > 0 ? concatBatches(results) : emptyBatch(output);
    } finally {
      await loader.finishBatch(place);
    }
  };
}
