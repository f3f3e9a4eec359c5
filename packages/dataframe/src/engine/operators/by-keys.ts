// DuckDB's sorts and windows need some blocks of 2,048 rows in memory for each run, which long rows may not allow.
// Then it gets only the columns that they read, and the rows are put in its order here.
import { cutBySize } from '../../batch/batch-size.js';
import { fixedColumn } from '../../batch/batch.js';
import type { Batch, FixedColumn } from '../../batch/batch.js';
import { concatBatches, pickColumns } from '../../batch/reshape.js';
import { takeRows } from '../../batch/take-rows.js';
import { forEachPart } from '../../plan/expression-tree.js';
import { newAttribute } from '../../plan/expression.js';
import type { Attribute } from '../../plan/expression.js';
import { localRows } from '../../plan/local-rows.js';
import type { Plan, Sort, Windows } from '../../plan/plan.js';
import { expressionsOf, positionsOf } from '../../plan/plan-tree.js';
import { INT } from '../../types/common-types.js';
import { SliceStore } from '../memory/slice-store.js';
import type { Operator, Runtime } from './operator.js';
import { pileCountFor, Piles } from './piles.js';

function madeBy(node: Sort | Windows): Attribute[] {
  return node.kind === 'window' ? node.definitions.map(({ attribute }) => attribute) : [];
}

function keysOf(node: Sort | Windows): Attribute[] {
  const ids = new Set<number>();
  for (const expression of expressionsOf(node)) {
    forEachPart(expression, (part) => void (part.kind === 'attribute' && ids.add(part.id)));
  }
  return node.children[0].output.filter(({ id }) => ids.has(id));
}

/** The node over the keys alone. It gives the columns that it makes, and then each row's number in `rows`. */
function overKeys(node: Sort | Windows, rows: SliceStore): Plan {
  const keys = keysOf(node);
  const positions = positionsOf(keys, node.children[0].output);
  const number = newAttribute('row', INT, false);
  const numberedKeys = localRows([...keys, number], async function* () {
    let next = 0;
    for await (const { batch } of rows.slices()) {
      const numbers = fixedColumn(new Int32Array(batch.rowCount).map(() => next++));
      yield { rowCount: batch.rowCount, columns: [...pickColumns(batch, positions).columns, numbers] };
    }
  });
  return { ...node, children: [numberedKeys], output: [...madeBy(node), number] };
}

function lastColumn({ columns }: Batch): Int32Array {
  return (columns.at(-1) as FixedColumn<Int32Array>).values;
}

/** One range of the result. Both batches end in a column of numbers: in `rows`, each row's place in the range. */
function sideBySide(rows: Batch, made: Batch): Batch {
  const places = lastColumn(rows);
  const order = new Int32Array(rows.rowCount);
  for (let row = 0; row < rows.rowCount; row++) order[places[row]] = row;
  const { rowCount, columns } = takeRows(rows, order);
  return { rowCount, columns: [...columns.slice(0, -1), ...made.columns.slice(0, -1)] };
}

/** A source with the rows of a sort or a window. `queryOf` gives the operator that runs a plan in DuckDB. */
export function byKeys(node: Sort | Windows, runtime: Runtime, queryOf: (plan: Plan) => Operator): Plan {
  const [child] = node.children;

  /** Deals the rows, and what the node makes for them, out to ranges of the result. Gives the number of those. */
  async function dealOut(rows: SliceStore, kept: Piles, made: Piles): Promise<number> {
    const rangeRows = Math.max(1, Math.ceil(rows.rowCount / pileCountFor(rows.byteCount, runtime)));
    const ranks = new Int32Array(rows.rowCount);
    let rank = 0;
    for await (const { batch } of queryOf(overKeys(node, rows)).run()) {
      const numbers = lastColumn(batch);
      for (let row = 0; row < batch.rowCount; row++) ranks[numbers[row]] = rank++;
      made.deal(batch, (row) => Math.floor(ranks[numbers[row]] / rangeRows));
    }
    let first = 0;
    for await (const { batch } of rows.slices()) {
      await runtime.job?.pause();
      const batchRanks = ranks.subarray(first, (first += batch.rowCount));
      const columns = [...batch.columns, fixedColumn(batchRanks.map((each) => each % rangeRows))];
      kept.deal({ rowCount: batch.rowCount, columns }, (row) => Math.floor(batchRanks[row] / rangeRows));
    }
    return Math.ceil(rows.rowCount / rangeRows);
  }

  const source = localRows([...child.output, ...madeBy(node)], async function* () {
    const rows = await SliceStore.of(runtime.lower(child).run(), runtime.memory, runtime.spillFolder);
    const piles = [new Piles(runtime), new Piles(runtime)] as const;
    try {
      const rangeCount = await dealOut(rows, ...piles).finally(() => rows.release());
      for (let range = 0; range < rangeCount; range++) {
        const [kept, made] = piles.map((each) => concatBatches([...each.read(range)]));
        yield* cutBySize(sideBySide(kept, made));
      }
    } finally {
      for (const each of piles) each.release();
    }
  });
  return { ...source, output: node.output };
}
