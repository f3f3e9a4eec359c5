// DuckDB cannot spill the state of `collect_list`, nor hash tables of long rows. But rows with different keys never
// meet in such a node, so it can be run on one bucket of keys after another.
import type { FixedColumn } from '../../batch/batch.js';
import { pickColumns } from '../../batch/reshape.js';
import { isVolatile } from '../../functions/registry.js';
import { murmurRows } from '../../hash/hash-rows.js';
import { conjuncts, findPart, keyOf } from '../../plan/expression-tree.js';
import { define } from '../../plan/expression.js';
import type { Expression, WindowCall } from '../../plan/expression.js';
import { localRows } from '../../plan/local-rows.js';
import type { Join, Plan, Windows } from '../../plan/plan.js';
import { extend, idsOf, isUnionAll, mapChildren, positionsOf } from '../../plan/plan-tree.js';
import { windowParts } from '../../plan/window-parts.js';
import { sum } from '../../sum.js';
import { typeString } from '../../types/type-text.js';
import { SliceStore } from '../memory/slice-store.js';
import type { Operator, Runtime } from './operator.js';
import { pileCountFor, Piles } from './piles.js';
import { batchesOf, cutBatches } from './slice-streams.js';

/** A small input can be too much as well, if the node makes long values of it. */
const LEAST_BUCKETS = 8;
/** How often a bucket that is still too much is split again. One key's rows stay together for ever. */
const MOST_SPLITS = 2;

/** Gives the operator that runs a plan in DuckDB, or else, if that runs out of memory, what `fallback` gives. */
export type QueryOr = (plan: Plan, fallback: () => Plan) => Operator;

/** One expression for each child. */
type Key = readonly Expression[];

function readsOnly(expression: Expression, side: Plan): boolean {
  const ids = idsOf(side.output);
  return !findPart(expression, (part) => part.kind === 'attribute' && !ids.has(part.id));
}

function joinKeys({ condition, children }: Join): Key[] {
  return (condition ? conjuncts(condition) : []).flatMap((test) => {
    if (test.kind !== 'call' || !['=', '<=>'].includes(test.name)) return [];
    if (typeString(test.args[0].dataType) !== typeString(test.args[1].dataType)) return [];
    return [test.args, test.args.toReversed()].filter((key) =>
      key.every((expression, side) => readsOnly(expression, children[side])),
    );
  });
}

/** What all the windows are partitioned by. */
function windowKeys({ definitions }: Windows): Expression[] {
  const lists = definitions.map(({ expression }) => windowParts(expression as WindowCall).partitionBy);
  return lists[0].filter((key) => lists.every((list) => list.map(keyOf).includes(keyOf(key))));
}

function keysOf(node: Plan): Key[] {
  switch (node.kind) {
    case 'join':
      return joinKeys(node);
    case 'setOperation':
      return isUnionAll(node) ? [] : node.columns.map((_, at) => node.inputs.map((side) => side[at]));
    case 'aggregate':
      return node.levels ? [] : node.groups.map(({ expression }) => [expression]);
    case 'distinct':
      return (node.keys ?? node.columns).map((key) => [key]);
    case 'window':
      return windowKeys(node).map((key) => [key]);
    default:
      return [];
  }
}

/** A child's rows, with a column for each key that is not one already. */
function withKeys(child: Plan, keys: readonly Expression[]): { plan: Plan; positions: number[] } {
  const definitions = keys.map((key) => (key.kind === 'attribute' ? undefined : define('key', key)));
  const plan = extend(
    child,
    definitions.filter((definition) => definition !== undefined),
  );
  const columns = keys.map((key, at) => (key.kind === 'attribute' ? key : definitions[at]!.attribute));
  return { plan, positions: positionsOf(columns, plan.output) };
}

/**
 * Deals the rows of each side out to its piles by the hash of their keys, and gives the number of buckets. The rows
 * are one of `outerCount` equal ranges of hashes already.
 */
async function dealOut(
  sides: readonly { plan: Plan; positions: number[]; piles: Piles }[],
  outerCount: number,
  runtime: Runtime,
): Promise<number> {
  const stores: SliceStore[] = [];
  try {
    for (const { plan } of sides)
      stores.push(await SliceStore.of(runtime.lower(plan).run(), runtime.memory, runtime.spillFolder));
    const bytes = sum(stores.map(({ byteCount }) => byteCount));
    const count = Math.max(LEAST_BUCKETS, pileCountFor(bytes, runtime));
    for (const [side, { plan, positions, piles }] of sides.entries()) {
      const types = positions.map((position) => plan.output[position].dataType);
      for await (const { batch } of stores[side].slices()) {
        await runtime.job?.pause();
        const hashes = murmurRows(pickColumns(batch, positions), types) as FixedColumn<Int32Array>;
        const share = (row: number): number => (((hashes.values[row] >>> 0) / 2 ** 32) * outerCount) % 1;
        piles.deal(batch, (row) => Math.floor(share(row) * count));
      }
    }
    return count;
  } finally {
    for (const store of stores) store.release();
  }
}

/** A source with the rows of a node, or the node itself if it has no keys to split it by. */
export function inBuckets(
  node: Plan,
  runtime: Runtime,
  queryOr: QueryOr,
  outer: { splits: number; count: number } = { splits: 0, count: 1 },
): Plan {
  const keys = keysOf(node).filter((key) => !key.some(isVolatile));
  if (keys.length === 0 || outer.splits > MOST_SPLITS) return node;
  return localRows(node.output, async function* () {
    const sides = node.children.map((child: Plan, side) => ({
      ...withKeys(
        child,
        keys.map((key) => key[side]),
      ),
      piles: new Piles(runtime),
    }));
    try {
      const count = await dealOut(sides, outer.count, runtime);
      const inner = { splits: outer.splits + 1, count: outer.count * count };
      for (let bucket = 0; bucket < count; bucket++) {
        const part = mapChildren(node, ({ output }, side) => {
          const { plan, piles } = sides[side];
          return { ...localRows(plan.output, () => cutBatches(piles.read(bucket))), output };
        });
        yield* batchesOf(queryOr(part, () => inBuckets(part, runtime, queryOr, inner)).run());
      }
    } finally {
      for (const { piles } of sides) piles.release();
    }
  });
}
