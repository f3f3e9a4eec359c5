// DuckDB's sort needs some blocks of 2,048 rows in memory for each run, which long rows may not allow. Then it
// sorts only the keys, and the rows are put in that order here.
import { deserialize, serialize } from 'node:v8';
import { cutBySize } from '../../batch/batch-size.js';
import { fixedColumn } from '../../batch/batch.js';
import type { Batch, FixedColumn } from '../../batch/batch.js';
import { compactColumn, concatBatches, pickColumns } from '../../batch/reshape.js';
import { takeRows } from '../../batch/take-rows.js';
import { forEachPart } from '../../plan/expression-tree.js';
import { newAttribute } from '../../plan/expression.js';
import type { Attribute } from '../../plan/expression.js';
import { localRows } from '../../plan/local-rows.js';
import type { Plan, Sort } from '../../plan/plan.js';
import { expressionsOf, positionsOf } from '../../plan/plan-tree.js';
import { ByteStore } from '../../resident/byte-store.js';
import { INT } from '../../types/common-types.js';
import { SliceStore } from '../memory/slice-store.js';
import type { Operator, Runtime } from './operator.js';

/** A range of the result is put in order in memory, where it is three times for a moment. */
const RANGE_SHARE_OF_BUDGET = 1 / 32;
const LEAST_RANGE_BYTES = 2 ** 23;

/** Some rows of one range, serialised, and their places in that range. */
interface Run {
  readonly position: number;
  readonly length: number;
  readonly places: Int32Array;
}

function keysOf(sort: Sort): Attribute[] {
  const ids = new Set<number>();
  for (const expression of expressionsOf(sort)) {
    forEachPart(expression, (part) => void (part.kind === 'attribute' && ids.add(part.id)));
  }
  return sort.children[0].output.filter(({ id }) => ids.has(id));
}

/** Where each row belongs in the result. */
async function ranksOf(sort: Sort, rows: SliceStore, queryOf: (plan: Plan) => Operator): Promise<Int32Array> {
  const keys = keysOf(sort);
  const positions = positionsOf(keys, sort.children[0].output);
  const number = newAttribute('row', INT, false);
  const numberedKeys = localRows([...keys, number], async function* () {
    let next = 0;
    for await (const { batch } of rows.slices()) {
      const numbers = fixedColumn(new Int32Array(batch.rowCount).map(() => next++));
      yield { rowCount: batch.rowCount, columns: [...pickColumns(batch, positions).columns, numbers] };
    }
  });
  const ranks = new Int32Array(rows.rowCount);
  let rank = 0;
  for await (const { batch } of queryOf({ ...sort, children: [numberedKeys], output: [number] }).run()) {
    const { values } = batch.columns[0] as FixedColumn<Int32Array>;
    for (let row = 0; row < batch.rowCount; row++) ranks[values[row]] = rank++;
  }
  return ranks;
}

/** Writes the rows to `store`, and gives the runs of each range of `rangeRows` ranks. */
async function dealOut(
  rows: SliceStore,
  ranks: Int32Array,
  rangeRows: number,
  store: ByteStore,
): Promise<Run[][]> {
  const ranges = Array.from({ length: Math.ceil(ranks.length / rangeRows) }, (): Run[] => []);
  let first = 0;
  for await (const { batch } of rows.slices()) {
    const batchRanks = ranks.subarray(first, (first += batch.rowCount));
    const members = ranges.map((): number[] => []);
    batchRanks.forEach((rank, row) => members[Math.floor(rank / rangeRows)].push(row));
    for (const [range, chosen] of members.entries()) {
      if (chosen.length === 0) continue;
      const bytes = serialize(takeRows(batch, Int32Array.from(chosen)));
      const places = Int32Array.from(chosen, (row) => batchRanks[row] % rangeRows);
      ranges[range].push({ position: store.byteLength, length: bytes.length, places });
      store.append(bytes);
    }
  }
  return ranges;
}

function readRange(runs: readonly Run[], store: ByteStore): Batch {
  const gathered = concatBatches(
    runs.map(({ position, length }) => {
      const bytes = new Uint8Array(length);
      store.read(position, bytes);
      const { rowCount, columns } = deserialize(bytes) as Batch;
      return { rowCount, columns: columns.map(compactColumn) };
    }),
  );
  const order = new Int32Array(gathered.rowCount);
  let row = 0;
  for (const { places } of runs) for (const place of places) order[place] = row++;
  return takeRows(gathered, order);
}

/** A source with the rows of a sort. `queryOf` gives the operator that runs a plan in DuckDB. */
export function sortedByKeys(sort: Sort, runtime: Runtime, queryOf: (plan: Plan) => Operator): Plan {
  const [child] = sort.children;
  const source = localRows(child.output, async function* () {
    const rows = await SliceStore.of(runtime.lower(child).run(), runtime.memory, runtime.spillFolder);
    const store = new ByteStore(runtime);
    try {
      let ranges: Run[][];
      try {
        const rangeBytes = Math.max(LEAST_RANGE_BYTES, runtime.memory.total * RANGE_SHARE_OF_BUDGET);
        const rangeRows = Math.max(1, Math.floor((rows.rowCount * rangeBytes) / (rows.byteCount + 1)));
        ranges = await dealOut(rows, await ranksOf(sort, rows, queryOf), rangeRows, store);
      } finally {
        rows.release();
      }
      for (const runs of ranges) yield* cutBySize(readRange(runs, store));
    } finally {
      store.release();
    }
  });
  return { ...source, output: sort.output };
}
