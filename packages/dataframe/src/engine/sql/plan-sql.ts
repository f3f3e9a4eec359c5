import { unsupported } from '../../errors.js';
import type { ScriptCall } from '../../functions/definition.js';
import { parquetScanSql } from '../../io/parquet/parquet-sql.js';
import type { Attribute, Definition } from '../../plan/expression.js';
import { dispatch } from '../../plan/plan.js';
import type { ByKind, Generate, Plan } from '../../plan/plan.js';
import { distinctColumns, positionsOf } from '../../plan/plan-tree.js';
import { columnSql, ExpressionWriter } from './expression-sql.js';
import { aggregateSql, distinctSql, joinSql, setOperationSql } from './relational-sql.js';
import { duckType, fieldSql } from './type-sql.js';
import { blobScanSql, wholeTextColumns } from './whole-text-sql.js';

/** A relation that a query reads, and that exists only once the query is about to run. */
export type QueryInput =
  /** Rows that are made outside the query, and must be put in a table. */
  | { readonly kind: 'rows'; readonly plan: Plan }
  /** Files, which are listed then. `from` gives what follows FROM. */
  | {
      readonly kind: 'scan';
      readonly label: string;
      readonly rowsAreFiles?: boolean;
      from(): Promise<string>;
    };

/** One DuckDB query. It reads its inputs by the names that `inputName` gives. */
export interface Query {
  readonly sql: string;
  /** The kinds of its nodes, in the order that they run. */
  readonly summary: string;
  readonly inputs: readonly QueryInput[];
  readonly scripts: ReadonlyMap<string, ScriptCall>;
  readonly output: readonly Attribute[];
}

export function inputName(index: number): string {
  return `input${index}`;
}

/** A table's columns go by position, since a frame may have one column twice. */
export function tableColumn(position: number): string {
  return `p${position}`;
}

/** SQL has no relation without columns. */
function listOrNothing(items: readonly string[]): string {
  return items.length > 0 ? items.join(', ') : 'true AS nothing';
}

function selectFromTable(wanted: readonly Attribute[], table: string, stored: readonly Attribute[]): string {
  const positions = positionsOf(distinctColumns(wanted), stored);
  const items = positions.map((position) => `${tableColumn(position)} AS ${columnSql(stored[position])}`);
  return `SELECT ${listOrNothing(items)} FROM ${table}`;
}

export class QueryWriter {
  readonly expressions = new ExpressionWriter((plan) => this.from(plan));
  readonly inputs: QueryInput[] = [];
  readonly kinds: string[] = [];

  constructor(private readonly isOutside: (node: Plan) => boolean) {}

  /** A node as a subquery that has each of its output columns once. */
  from(node: Plan): string {
    if (this.isOutside(node)) return `(${this.rowsFromOutside(node)})`;
    const sql = dispatch(NODE_SQL, node, this);
    if (node.children.length > 0 || node.kind === 'range') this.kinds.push(node.kind);
    return `(${sql})`;
  }

  /** The select list for a node's output: its own definitions, and whatever else as it comes from below. */
  select(node: Plan, definitions: readonly Definition[] = []): string {
    const defined = new Map(definitions.map(({ attribute, expression }) => [attribute.id, expression]));
    const items = distinctColumns(node.output).map((column) => {
      const expression = defined.get(column.id);
      return expression ? `${this.expressions.write(expression)} AS ${columnSql(column)}` : columnSql(column);
    });
    return `SELECT ${listOrNothing(items)}`;
  }

  addInput(input: QueryInput): string {
    return inputName(this.inputs.push(input) - 1);
  }

  rowsFromOutside(node: Plan): string {
    return selectFromTable(node.output, this.addInput({ kind: 'rows', plan: node }), node.output);
  }
}

function generateSql(node: Generate, writer: QueryWriter): string {
  const [child] = node.children;
  const list = `SELECT *, ${writer.expressions.write(node.generator)} AS items FROM ${writer.from(child)}`;
  const items = node.outer ? 'CASE WHEN len(items) > 0 THEN items ELSE [NULL] END' : 'items';
  const produced = node.produces.map((column, index) => {
    const value = node.produces.length === 1 ? 'item' : `struct_extract(item, '${fieldSql(index)}')`;
    return `CAST(${value} AS ${duckType(column.dataType)}) AS ${columnSql(column)}`;
  });
  const rows = `SELECT *, ${produced.join(', ')} FROM (SELECT *, unnest(${items}) AS item FROM (${list}))`;
  return `${writer.select(node)} FROM (${rows})`;
}

const fromOutside = (node: Plan, writer: QueryWriter): string => writer.rowsFromOutside(node);

const NODE_SQL: ByKind<string, [QueryWriter]> = {
  local: fromOutside,
  files: fromOutside,
  cached: (node, writer) => {
    if (!('table' in node.holder)) return writer.rowsFromOutside(node);
    const table = writer.addInput({ kind: 'scan', label: 'Cached table', from: node.holder.table });
    return selectFromTable(node.output, table, node.columns);
  },
  cluster: ({ label }) => {
    throw unsupported(`a local query on a cluster's rows (${label})`, 'Use frames of one session together.');
  },
  stage: fromOutside,
  repartition: fromOutside,
  range: (node, writer) =>
    `${writer.select(node)} FROM range(${node.start}, ${node.end}, ${node.step}) AS numbers(${columnSql(node.column)})`,
  wholeTextFiles: (node, writer) => {
    const files = writer.addInput({
      kind: 'scan',
      label: `wholeTextFiles ${node.paths.join(', ')}`,
      rowsAreFiles: true,
      from: () => blobScanSql(node.paths),
    });
    return `${writer.select(node)} FROM (SELECT ${wholeTextColumns(node, writer.expressions)} FROM ${files})`;
  },
  parquet: (node, writer) => {
    const label = `Parquet ${node.firstPath}`;
    const files = writer.addInput({ kind: 'scan', label, from: () => parquetScanSql(node) });
    return `${writer.select(node)} FROM ${files}`;
  },
  project: (node, writer) => `${writer.select(node, node.definitions)} FROM ${writer.from(node.children[0])}`,
  filter: (node, writer) =>
    `${writer.select(node)} FROM ${writer.from(node.children[0])} WHERE ${writer.expressions.write(node.condition)}`,
  generate: generateSql,
  aggregate: aggregateSql,
  window: (node, writer) => `${writer.select(node, node.definitions)} FROM ${writer.from(node.children[0])}`,
  distinct: distinctSql,
  join: joinSql,
  setOperation: setOperationSql,
  sort: (node, writer) => {
    const orderings = node.orderings.map((ordering) => writer.expressions.ordering(ordering));
    return `${writer.select(node)} FROM ${writer.from(node.children[0])} ORDER BY ${orderings.join(', ')}`;
  },
  limit: (node, writer) => {
    const count = node.count === Infinity ? 'ALL' : node.count;
    return `${writer.select(node)} FROM ${writer.from(node.children[0])} LIMIT ${count} OFFSET ${node.offset}`;
  },
};

/** Writes a plan as one query, down to the nodes that are made outside it. */
export function writeQuery(plan: Plan, isOutside: (node: Plan) => boolean): Query {
  const writer = new QueryWriter(isOutside);
  // Results are read straight from memory, so their types must be exactly the declared ones.
  const items = plan.output.map(
    (column, position) =>
      `CAST(${columnSql(column)} AS ${duckType(column.dataType)}) AS ${tableColumn(position)}`,
  );
  const sql = `SELECT ${listOrNothing(items)} FROM ${writer.from(plan)}`;
  return {
    sql,
    summary: writer.kinds.join(' -> ') || 'scan',
    inputs: writer.inputs,
    scripts: writer.expressions.scripts,
    output: plan.output,
  };
}
