// The nodes whose results depend on how rows are partitioned and ordered.
import { isCorrelated, isUnionAll } from '@hibana/dataframe/engines';
import type { Limit, Plan, Range, Repartition, Sort } from '@hibana/dataframe/engines';
import { columnSql, orderingSql } from './expression-sql.js';
import type { NodeWriter } from './plan-sql.js';

/** Up to this many numbers are one partition, as they are locally. */
const SMALL_RANGE = 100_000n;
/** Up to this many first rows are fetched, and sent back. */
const MOST_FETCHED_ROWS = 10_000;
const LARGEST_LIMIT = 2 ** 31 - 1;

function isSmall({ start, end, step }: Range): boolean {
  return (end - start) / step <= SMALL_RANGE;
}

export function rangeSql(
  node: Range,
  writer: NodeWriter,
  partitions = isSmall(node) ? 1 : undefined,
): string {
  const args = [`${node.start}L`, `${node.end}L`, `${node.step}L`, ...(partitions ? [partitions] : [])];
  return `${writer.select(node)} FROM range(${args.join(', ')}) numbers(${columnSql(node.column)})`;
}

/** Whether the rows have an order that Spark would lose by gathering them from several partitions. */
function mayLoseOrder(node: Plan): boolean {
  if (['project', 'filter'].includes(node.kind)) return mayLoseOrder(node.children[0]!);
  if (node.kind === 'generate' || node.kind === 'stage') {
    return node.children[0].kind === 'sort' || mayLoseOrder(node.children[0]);
  }
  if (node.kind === 'range') return !isSmall(node);
  return node.children.length === 0 || node.kind === 'repartition' || isUnionAll(node);
}

/** Whether a plan ends in a limit whose rows depend on the order of partitions. */
export function takesFirstRows(plan: Plan): boolean {
  if (plan.kind === 'project') return takesFirstRows(plan.children[0]);
  return plan.kind === 'limit' && plan.children[0].kind !== 'local' && mayLoseOrder(plan.children[0]);
}

function withPosition(from: string): string {
  return `(SELECT *, monotonically_increasing_id() AS position FROM ${from})`;
}

export function sortSql(node: Sort, writer: NodeWriter, select = writer.select(node)): string {
  const from = writer.from(node.children[0]);
  const keys = node.orderings.map((ordering) => orderingSql(ordering, writer.scope));
  return `${select} FROM ${from} ORDER BY ${keys.join(', ')}`;
}

/** Spark's own OFFSET, with no LIMIT, skips the rows that arrive first, even after a sort. */
function offsetSql(node: Limit, writer: NodeWriter): string {
  const rows = withPosition(writer.from(node.children[0]));
  const numbered = `SELECT *, row_number() OVER (ORDER BY position) AS number FROM ${rows}`;
  return `${writer.select(node)} FROM (${numbered}) WHERE number > ${node.offset}`;
}

/**
 * Only at the top of a query does Spark read partitions in turn until it has the first rows. Anywhere else it
 * takes some of each, in the order that they arrive. So a few rows are fetched by a query of their own.
 */
export function limitSql(node: Limit, writer: NodeWriter): string {
  const [child] = node.children;
  // The client then makes and uploads only the rows that are wanted.
  if (child.kind === 'local') return writer.input(node);
  const isEndless = node.count + node.offset > LARGEST_LIMIT;
  if (isEndless && node.offset > 0 && !isCorrelated(node)) return offsetSql(node, writer);
  const bounds = `${isEndless ? '' : ` LIMIT ${node.count}`}${node.offset > 0 ? ` OFFSET ${node.offset}` : ''}`;
  // In a correlated subquery Spark heeds only an order that stands directly under the limit, with its keys selected.
  if (child.kind === 'sort' && !writer.isApart(child))
    return `${writer.select(node)} FROM (${sortSql(child, writer, 'SELECT *')}${bounds})`;
  const needsOrder = !writer.isOnTop && mayLoseOrder(child) && !isCorrelated(node);
  if (needsOrder && node.count + node.offset <= MOST_FETCHED_ROWS) return writer.input(node);
  const from = needsOrder ? `${withPosition(writer.from(child))} ORDER BY position` : writer.from(child);
  return `${writer.select(node)} FROM ${from}${bounds}`;
}

function sortInPlace(node: Repartition, { children: [rows], orderings }: Sort, writer: NodeWriter): string {
  const from = writer.from(rows);
  const keys = orderings.slice(1).map((ordering) => orderingSql(ordering, writer.scope));
  return `${writer.select(node)} FROM ${from}${keys.length > 0 ? ` SORT BY ${keys.join(', ')}` : ''}`;
}

export function repartitionSql(node: Repartition, writer: NodeWriter): string {
  const [child] = node.children;
  const hinted = (hint: string, from: string): string =>
    `${writer.select(node).replace('SELECT', `SELECT /*+ ${hint}(${node.count}) */`)} FROM ${from}`;
  if (node.inPlace && child.kind === 'sort') return sortInPlace(node, child, writer);
  if (node.atMost) return hinted('COALESCE', writer.from(child));
  if (node.by || child.kind === 'local') return writer.input(node);
  if (child.kind === 'range') return rangeSql({ ...child, output: node.output }, writer, node.count);
  if (node.count > 1) return hinted('REPARTITION', writer.from(child));
  const gathered = `(SELECT /*+ REPARTITION(1) */ * FROM ${withPosition(writer.from(child))})`;
  return `${writer.select(node)} FROM ${gathered} SORT BY position`;
}
