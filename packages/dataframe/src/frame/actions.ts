import type { Batch } from '../batch/batch.js';
import { batchToArrays, batchToRows } from '../batch/read-values.js';
import { scalarLiteral } from '../column/literal-syntax.js';
import { apply } from '../column/syntax.js';
import { AnalysisException } from '../errors.js';
import type { Loose, Row } from '../loose.js';
import type { Plan } from '../plan/plan.js';
import { project, schemaOf } from '../plan/plan-tree.js';
import type { SparkSession } from '../session/spark-session.js';
import type { StructType } from '../types/data-type.js';
import { checkRowCount } from '../verbs/rows.js';
import { select } from '../verbs/select.js';

async function* itemsOf<Item>(
  session: SparkSession,
  plan: Plan,
  convert: (batch: Batch, schema: StructType) => Item[],
): AsyncGenerator<Item[]> {
  const schema = schemaOf(plan.output);
  for await (const { batch } of session.engine.slices(plan)) yield convert(batch, schema);
}

async function gather<Item>(lists: AsyncIterable<Item[]>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const list of lists) for (const item of list) items.push(item);
  return items;
}

/** Call this before making objects of a frame's rows. */
export function refuseRepeatedNames(names: readonly string[], remedy: string): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated === undefined) return;
  throw new AnalysisException(
    'COLUMN_ALREADY_EXISTS',
    `The frame has two columns named \`${repeated}\`, and an object can hold only one. ${remedy}`,
  );
}

function rowLists(session: SparkSession, plan: Plan): AsyncGenerator<Row[]> {
  refuseRepeatedNames(schemaOf(plan.output).names, 'Use collectArrays(), or rename one.');
  return itemsOf(session, plan, batchToRows);
}

export async function collectRows(session: SparkSession, plan: Plan): Promise<Loose[]> {
  return gather(rowLists(session, plan));
}

export async function collectArrays(session: SparkSession, plan: Plan): Promise<Loose[][]> {
  return gather(itemsOf(session, plan, batchToArrays));
}

export async function* iterateRows(session: SparkSession, plan: Plan): AsyncGenerator<Loose> {
  for await (const rows of rowLists(session, plan)) yield* rows;
}

export async function countRows(session: SparkSession, plan: Plan): Promise<number> {
  const bare = project(plan, []);
  if (!session.engine.flowsInBatches(bare)) {
    const [[count]] = await collectArrays(
      session,
      select(plan, [apply('count', scalarLiteral(1))], session.conf.settings),
    );
    return count;
  }
  let count = 0;
  for await (const { batch } of session.engine.slices(bare)) count += batch.rowCount;
  return count;
}

export async function lastRows(session: SparkSession, plan: Plan, count: number): Promise<Loose[]> {
  checkRowCount(count);
  let rows: Row[] = [];
  for await (const more of rowLists(session, plan)) rows = count === 0 ? [] : rows.concat(more).slice(-count);
  return rows;
}
