import type { Message, Relation } from '../protocol/codec.js';
import { uniqueName } from './sql-text.js';

/** A query that reads other relations by these names. */
export function sqlRelation(query: string, inputs: Iterable<readonly [string, Relation]> = []): Relation {
  const references = [...inputs].map(([alias, input]) => ({ subquery_alias: { alias, input } }));
  const root = { sql: { query } };
  return references.length > 0 ? { with_relations: { root, references } } : root;
}

/** A query on one relation: `queryOn(rows, (name) => \`SELECT count(*) FROM ${name}\`)`. */
export function queryOn(input: Relation, query: (name: string) => string): Relation {
  const name = uniqueName();
  return sqlRelation(query(name), [[name, input]]);
}

/** Puts each row in the partition whose number is in one of its columns. */
export function partitionedBy(input: Relation, column: string, count: number): Relation {
  const child = { unresolved_attribute: { unparsed_identifier: column } };
  const partition_exprs = [{ direct_shuffle_partition_id: { child } }];
  return { repartition_by_expression: { input, partition_exprs, num_partitions: count } };
}

export function textExpression(expression: string): Message<'Expression'> {
  return { expression_string: { expression } };
}

/** Unlike a query on it, this can read a file source's `_metadata`. */
export function projected(input: Relation, expressions: readonly Message<'Expression'>[]): Relation {
  return { project: { input, expressions } };
}
