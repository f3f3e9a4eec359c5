import type { FixedColumn, Slice } from '../../batch/batch.js';
import { emptyBatch, pickColumns, sliceBatch } from '../../batch/reshape.js';
import type { Attribute } from '../../plan/expression.js';
import type { Limit, LocalRows, Plan, Repartition, SetOperation } from '../../plan/plan.js';
import { positionsOf, schemaOf } from '../../plan/plan-tree.js';
import { SliceStore } from '../memory/slice-store.js';
import type { Operator, Runtime } from './operator.js';

/** An operator whose slices have the `available` columns, of which the node gives some. */
export function rowOperator(
  label: string,
  node: Plan,
  available: readonly Attribute[],
  sources: Operator[],
  slices: () => AsyncIterable<Slice>,
): Operator {
  const positions = positionsOf(node.output, available);
  return {
    label,
    sources,
    async *run() {
      for await (const { partition, batch } of slices())
        yield { partition, batch: pickColumns(batch, positions) };
    },
  };
}

export function localOperator(node: LocalRows): Operator {
  return rowOperator('Local rows', node, node.columns, [], async function* () {
    const read = positionsOf(node.output, node.columns);
    const given = typeof node.partitions === 'function' ? await node.partitions(read) : node.partitions;
    let partition = -1;
    for await (const batch of given)
      yield { partition: 'continues' in batch ? partition : ++partition, batch };
    if (partition < 0) yield { partition: 0, batch: emptyBatch(schemaOf(node.columns)) };
  });
}

/** Stops its source as soon as it has enough. */
export function limitOperator(node: Limit, runtime: Runtime): Operator {
  const [child] = node.children;
  const source = runtime.lower(child);
  const label = `Limit ${node.count}${node.offset > 0 ? ` after ${node.offset}` : ''}`;
  return rowOperator(label, node, child.output, [source], async function* () {
    const end = node.offset + node.count;
    let seen = 0;
    for await (const { partition, batch } of source.run()) {
      const inBatch = (row: number): number => Math.max(0, Math.min(batch.rowCount, row - seen));
      yield { partition, batch: sliceBatch(batch, inBatch(node.offset), inBatch(end)) };
      seen += batch.rowCount;
      if (seen >= end) return;
    }
  });
}

async function* evenRanges(
  store: SliceStore,
  count: number,
  columns: readonly Attribute[],
): AsyncGenerator<Slice> {
  const endOf = (partition: number): number => Math.floor((store.rowCount * (partition + 1)) / count);
  let partition = 0;
  let seen = 0;
  for await (const { batch } of store.slices()) {
    for (let start = 0; start < batch.rowCount;) {
      const end = Math.min(batch.rowCount, endOf(partition) - seen);
      yield { partition, batch: sliceBatch(batch, start, end) };
      if (seen + end === endOf(partition)) partition++;
      start = end;
    }
    seen += batch.rowCount;
  }
  for (; partition < count; partition++) yield { partition, batch: emptyBatch(schemaOf(columns)) };
}

/** Cuts rows that are sorted by their partition, which is in the column at `position`. */
async function* givenRanges(
  slices: AsyncIterable<Slice>,
  position: number,
  count: number,
  columns: readonly Attribute[],
): AsyncGenerator<Slice> {
  const empty = emptyBatch(schemaOf(columns));
  let last = -1;
  for await (const { batch } of slices) {
    const partitions = (batch.columns[position] as FixedColumn<Int32Array>).values;
    for (let start = 0; start < batch.rowCount;) {
      const partition = partitions[start];
      const end = partitions.lastIndexOf(partition) + 1;
      while (last + 1 < partition) yield { partition: ++last, batch: empty };
      yield { partition, batch: sliceBatch(batch, start, end) };
      [last, start] = [partition, end];
    }
  }
  while (last + 1 < count) yield { partition: ++last, batch: empty };
}

export function repartitionOperator(node: Repartition, runtime: Runtime): Operator {
  const [child] = node.children;
  const source = runtime.lower(child);
  return rowOperator(
    `${node.atMost ? 'Coalesce' : 'Repartition'} ${node.count}`,
    node,
    child.output,
    [source],
    async function* () {
      if (node.by) {
        yield* givenRanges(source.run(), positionsOf([node.by], child.output)[0], node.count, child.output);
        return;
      }
      if (node.count === 1) {
        for await (const { batch } of source.run()) yield { partition: 0, batch };
        return;
      }
      // Even ranges need the number of rows, so the rows wait in a store.
      const store = await SliceStore.of(source.run(), runtime.memory, runtime.spillFolder);
      try {
        const isFewEnough = node.atMost && store.partitionCount <= node.count;
        yield* isFewEnough ? store.slices() : evenRanges(store, node.count, child.output);
      } finally {
        store.release();
      }
    },
  );
}

/** One child's partitions after another's. */
export function unionOperator(node: SetOperation, runtime: Runtime): Operator {
  const sources = node.children.map((child) => runtime.lower(child));
  return rowOperator('Union', node, node.columns, sources, async function* () {
    let next = 0;
    for (const [index, source] of sources.entries()) {
      const positions = positionsOf(node.inputs[index], node.children[index].output);
      const first = next;
      for await (const { partition, batch } of source.run()) {
        yield { partition: first + partition, batch: pickColumns(batch, positions) };
        next = first + partition + 1;
      }
    }
  });
}
