import {
  dispatch,
  distinctColumns,
  isCorrelated,
  positionsOf,
  sameSettings,
  settingsOf,
} from '@hibana/dataframe/engines';
import type {
  Attribute,
  ByKind,
  ClusterRows,
  Definition,
  Expression,
  Filter,
  Plan,
  Settings,
} from '@hibana/dataframe/engines';
import { columnSql, expressionSql, type ExpressionScope } from './expression-sql.js';
import { toHeldSql } from './held-types.js';
import { limitSql, rangeSql, repartitionSql, sortSql, takesFirstRows } from './partition-sql.js';
import { aggregateSql, distinctSql, generateSql, joinSql, setOperationSql } from './relational-sql.js';
import { rowValuesSql } from './row-values.js';
import { listOrNothing, positionName, tableSql, uniqueName } from './sql-text.js';

/** Spark's parser runs out of stack at some hundred levels of subquery, and a node may write several. */
const MOST_NESTED_NODES = 24;

/** What the whole text of a query shares. */
interface Statement {
  readonly settings: Settings;
  /** The nodes that SQL cannot express, each with the name by which the text reads its `output`, by position. */
  readonly inputs: Map<Plan, string>;
  /** Those of the inputs that SQL can express, but in a text of their own. */
  readonly apart: Set<Plan>;
}

/** Spark reads a whole text in one ANSI mode and time zone, but a frame keeps those that it was made in. */
function needsOwnSettings(node: Plan, settings: Settings): boolean {
  return !sameSettings(settingsOf(node) ?? settings, settings) && !isCorrelated(node);
}

/** Writes one node as a SELECT. */
export class NodeWriter {
  readonly scope: ExpressionScope;
  private readonly aliases = new Map<number, string>();

  constructor(
    private readonly statement: Statement,
    parameters: ReadonlyMap<number, string> = new Map(),
    /** No node above it chooses or orders rows. */
    readonly isOnTop = false,
    private readonly depth = 0,
  ) {
    this.scope = {
      ansi: statement.settings.ansi,
      parameters,
      qualified: (id) => `${this.aliases.get(id)}.${columnSql({ id })}`,
      subquery: (plan, values) =>
        `SELECT ${listOrNothing(plan.output.map(columnSql))} FROM ${new NodeWriter(statement, values, false, depth).from(plan)}`,
    };
  }

  /** Whether a child goes to Spark in a text of its own. */
  isApart(child: Plan): boolean {
    const isTooDeep = this.depth >= MOST_NESTED_NODES && child.children.length > 0 && !isCorrelated(child);
    return isTooDeep || needsOwnSettings(child, this.statement.settings);
  }

  /** A child as a subquery that has each of its output columns once. Call it before writing expressions. */
  from(child: Plan, isOnTop = false): string {
    const alias = uniqueName();
    for (const { id } of child.output) this.aliases.set(id, alias);
    const writer = new NodeWriter(this.statement, this.scope.parameters, isOnTop, this.depth + 1);
    const isApart = this.isApart(child);
    if (isApart) this.statement.apart.add(child);
    return `(${isApart ? writer.input(child) : dispatch(NODE_SQL, child, writer)}) ${alias}`;
  }

  /** The select list for a node's output: some values of its own, and whatever else as it comes from below. */
  select(node: Plan, values: ReadonlyMap<number, string> = new Map()): string {
    const items = distinctColumns(node.output).map((column) =>
      values.has(column.id) ? `${values.get(column.id)} AS ${columnSql(column)}` : columnSql(column),
    );
    return `SELECT ${listOrNothing(items)}`;
  }

  write(expression: Expression): string {
    return expressionSql(expression, this.scope);
  }

  /** Reads a node that is made outside the text. `stored` are the columns that it comes with. */
  input(node: Plan, stored: readonly Attribute[] = node.output): string {
    const { inputs } = this.statement;
    if (!inputs.has(node)) inputs.set(node, uniqueName());
    const wanted = distinctColumns(node.output);
    const items = positionsOf(wanted, stored).map(
      (at, index) => `${positionName(at)} AS ${columnSql(wanted[index])}`,
    );
    return `SELECT ${listOrNothing(items)} FROM ${inputs.get(node)}`;
  }
}

function filteredSql({ children: [child], condition }: Filter, writer: NodeWriter): string {
  return `${writer.from(child)} WHERE ${writer.write(condition)}`;
}

function definingSql(node: Plan & { definitions: readonly Definition[] }, writer: NodeWriter): string {
  const [child] = node.children;
  // One level fewer, so that a longer script fits Spark's stack.
  const from =
    child!.kind === 'filter' && !writer.isApart(child)
      ? filteredSql(child, writer)
      : writer.from(child!, writer.isOnTop && node.kind === 'project');
  const values = node.definitions.map(
    ({ attribute, expression }) => [attribute.id, writer.write(expression)] as const,
  );
  return `${writer.select(node, new Map(values))} FROM ${from}`;
}

function clusterSql(node: ClusterRows, writer: NodeWriter): string {
  const { source, columns, fileName } = node;
  if (typeof source === 'function') return writer.input(node, columns);
  const values = new Map(columns.map(({ id, dataType }, at) => [id, toHeldSql(positionName(at), dataType)]));
  if (fileName) values.set(fileName.id, 'input_file_name()');
  const names = columns.map((_, at) => positionName(at)).join(', ');
  return `${writer.select(node, values)} FROM ${tableSql(source)} stored${names && `(${names})`}`;
}

const fromOutside = (node: Plan, writer: NodeWriter): string => writer.input(node);

const NODE_SQL: ByKind<string, [NodeWriter]> = {
  local: fromOutside,
  wholeTextFiles: fromOutside,
  parquet: fromOutside,
  files: fromOutside,
  cached: fromOutside,
  cluster: clusterSql,
  range: rangeSql,
  stage: (node, writer) => {
    const call = rowValuesSql(node);
    if (call === undefined) return writer.input(node);
    return `${writer.select(node, new Map([[node.produces[0].id, call]]))} FROM ${writer.from(node.children[0])}`;
  },
  project: definingSql,
  window: definingSql,
  filter: (node, writer) => `${writer.select(node)} FROM ${filteredSql(node, writer)}`,
  generate: generateSql,
  aggregate: aggregateSql,
  distinct: distinctSql,
  join: joinSql,
  setOperation: setOperationSql,
  sort: sortSql,
  limit: limitSql,
  repartition: repartitionSql,
};

/** Whether a query's rows go to another relation, or straight to the client, or nowhere. */
export type QueryUse = 'input' | 'result' | 'explanation';

export interface Query {
  readonly sql: string;
  readonly inputs: ReadonlyMap<Plan, string>;
  readonly apart: ReadonlySet<Plan>;
}

/**
 * A plan as one query, whose columns are `p0`, `p1` and so on. No two queries share a name for an input, since
 * the server makes each a view for a moment.
 */
export function writeQuery(plan: Plan, settings: Settings, use: QueryUse): Query {
  const statement = { settings, inputs: new Map<Plan, string>(), apart: new Set<Plan>() };
  const items = plan.output.map((column, position) => `${columnSql(column)} AS ${positionName(position)}`);
  const from = new NodeWriter(statement).from(plan, use !== 'input');
  const sql = `SELECT ${listOrNothing(items)} FROM ${from}`;
  // The server streams a limit through a shuffle, which loses the order. A script collects it, partition by partition.
  return {
    sql: use === 'result' && takesFirstRows(plan) ? `BEGIN ${sql}; END` : sql,
    inputs: statement.inputs,
    apart: statement.apart,
  };
}
