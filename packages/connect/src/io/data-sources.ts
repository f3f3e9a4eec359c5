// Spark's readers and writers, and the statements that it gets as they were written.
import { quoteIfNeeded } from '@hibana/dataframe/engines';
import type { ClusterStatement, ClusterTable, ClusterWrite, DataSource } from '@hibana/dataframe/engines';
import type { Expression, Plan } from '@hibana/dataframe/engines';
import type { StructType } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { constantSql } from '../lower/expression-sql.js';
import { fromHeldSql } from '../lower/held-types.js';
import { projected, textExpression } from '../lower/relations.js';
import { positionName } from '../lower/sql-text.js';
import type { Message, Relation } from '../protocol/codec.js';
import { asView } from './tables.js';

const MODES = {
  error: 'SAVE_MODE_ERROR_IF_EXISTS',
  overwrite: 'SAVE_MODE_OVERWRITE',
  append: 'SAVE_MODE_APPEND',
  ignore: 'SAVE_MODE_IGNORE',
} as const;

const TABLE_METHODS = {
  saveAsTable: 'TABLE_SAVE_METHOD_SAVE_AS_TABLE',
  insertInto: 'TABLE_SAVE_METHOD_INSERT_INTO',
} as const;

/** Paths, and the options that hold one, as Spark must be given them. */
async function placed(
  engine: ClusterEngine,
  source: DataSource,
): Promise<{ paths: string[]; options: Message<'KeyValue'>[] }> {
  const paths = await Promise.all(source.paths.map((path) => engine.files.sparkPath(path)));
  const options = source.options.map(async ([key, value]) => ({
    key,
    value: /^(base)?path$/i.test(key) ? await engine.files.sparkPath(value) : value,
  }));
  return { paths, options: await Promise.all(options) };
}

export async function readSource(
  engine: ClusterEngine,
  source: DataSource,
  schema: StructType | undefined,
  signal: AbortSignal,
): Promise<ClusterTable> {
  const data_source = { format: source.format, schema: schema?.json(), ...(await placed(engine, source)) };
  return asView(engine.client, { read: { data_source } }, signal);
}

/** A frame as Spark's own code must see it: with its columns' names, metadata and real types. */
async function namedRelation(engine: ClusterEngine, plan: Plan, signal: AbortSignal): Promise<Relation> {
  const rows = await engine.relationOf(engine.host.prepare(plan), signal);
  const columns = plan.output.map(({ name, dataType, metadata }, position) => ({
    alias: {
      expr: textExpression(fromHeldSql(positionName(position), dataType)),
      name: [name],
      metadata: Object.keys(metadata).length > 0 ? JSON.stringify(metadata) : undefined,
    },
  }));
  return projected(rows, columns);
}

export async function writeSource(
  engine: ClusterEngine,
  plan: Plan,
  target: ClusterWrite,
  signal: AbortSignal,
): Promise<void> {
  const { paths, options } = await placed(engine, target);
  const { table } = target;
  const write_operation = {
    input: await namedRelation(engine, plan, signal),
    source: table?.method === 'insertInto' ? undefined : target.format,
    path: paths[0],
    table: table && { table_name: table.name, save_method: TABLE_METHODS[table.method] },
    mode: MODES[target.mode],
    partitioning_columns: target.partitionBy,
    options,
  };
  await engine.client.command({ write_operation }, { signal });
}

export async function runStatement(
  engine: ClusterEngine,
  { text, views, positional, named }: ClusterStatement,
  signal: AbortSignal,
): Promise<ClusterTable | undefined> {
  const argument = (value: Expression): Message<'Expression'> => textExpression(constantSql(value));
  const sql = {
    query: text,
    pos_arguments: positional.map(argument),
    named_arguments: [...named].map(([key, value]) => ({ key, value: argument(value) })),
  };
  const references = [];
  for (const [name, plan] of views) {
    references.push({
      subquery_alias: { alias: quoteIfNeeded(name), input: await namedRelation(engine, plan, signal) },
    });
  }
  const input = references.length > 0 ? { with_relations: { root: { sql }, references } } : { sql };
  const result = await engine.client.command({ sql_command: { input } }, { signal });
  const table = result && (await asView(engine.client, result, signal));
  return table?.schema.fields.length ? table : undefined;
}
