import type { Attribute } from '../../plan/expression.js';
import type { Aggregate, Distinct, Join, JoinType, Plan, SetOperation } from '../../plan/plan.js';
import { idsOf } from '../../plan/plan-tree.js';
import { columnSql } from './expression-sql.js';
import type { QueryWriter } from './plan-sql.js';
import { duckType } from './type-sql.js';

const JOINS: Record<JoinType, string> = {
  inner: 'INNER',
  left: 'LEFT',
  right: 'RIGHT',
  full: 'FULL',
  semi: 'SEMI',
  anti: 'ANTI',
};

/** The columns that an inner join has in reach when the inner joins below it are written in the same FROM. */
function columnsInReach(node: Plan): readonly Attribute[] {
  return isInnerJoin(node) ? node.children.flatMap(columnsInReach) : node.output;
}

function isInnerJoin(node: Plan): node is Join {
  return node.kind === 'join' && node.joinType === 'inner';
}

/** DuckDB reorders only the joins of one FROM. `FROM a, b, c` in its written order may start with a cross product. */
function joinedTables(node: Join, writer: QueryWriter): string {
  const leftIds = idsOf(columnsInReach(node.children[0]));
  const canMerge = isInnerJoin(node) && !columnsInReach(node.children[1]).some(({ id }) => leftIds.has(id));
  const [left, right] = node.children.map((side) =>
    canMerge && isInnerJoin(side) ? `(${joinedTables(side, writer)})` : writer.from(side),
  );
  const condition = node.condition ? writer.expressions.write(node.condition) : 'true';
  return `${left} ${JOINS[node.joinType]} JOIN ${right} ON ${condition}`;
}

export function joinSql(node: Join, writer: QueryWriter): string {
  return `${writer.select(node)} FROM ${joinedTables(node, writer)}`;
}

export function aggregateSql(node: Aggregate, writer: QueryWriter): string {
  const { groups, aggregates, levels } = node;
  // Keys get names of their own, since a rollup blanks a key but not the same column inside an aggregate.
  const keys = groups.map((_, index) => `key${index}`);
  const keyed = groups.map(
    ({ expression }, index) => `, ${writer.expressions.write(expression)} AS ${keys[index]}`,
  );
  // GROUP BY may list a key that none of its GROUPING SETS has.
  const isUsed = (key: number): boolean => levels?.sets.some((set) => set.includes(key)) ?? true;
  const level = keys.reduce(
    (bits, key, index) => `(2 * ${bits} + ${isUsed(index) ? `GROUPING(${key})` : 1})`,
    'CAST(0 AS BIGINT)',
  );
  const items = [
    ...groups.map(
      ({ attribute }, index) =>
        `${isUsed(index) ? keys[index] : `CAST(NULL AS ${duckType(attribute.dataType)})`} AS ${columnSql(attribute)}`,
    ),
    ...aggregates.map(
      ({ attribute, expression }) => `${writer.expressions.write(expression)} AS ${columnSql(attribute)}`,
    ),
    `${levels ? level : 0} AS ${levels ? columnSql(levels.id) : 'level'}`,
    'count(*)',
  ];
  const sets = (levels?.sets ?? [[...keys.keys()]]).map(
    (set) => `(${set.map((key) => keys[key]).join(', ')})`,
  );
  // Spark gives no grand total of no rows.
  const having = levels ? ' HAVING count(*) > 0' : '';
  const input = `(SELECT *${keyed.join('')} FROM ${writer.from(node.children[0])})`;
  const groupBy = `GROUP BY GROUPING SETS (${sets.join(', ')})${having}`;
  return `${writer.select(node)} FROM (SELECT ${items.join(', ')} FROM ${input} ${groupBy})`;
}

export function distinctSql(node: Distinct, writer: QueryWriter): string {
  const input = writer.from(node.children[0]);
  if (!node.keys) return `${writer.select(node)} FROM (SELECT DISTINCT * FROM ${input})`;
  // Scripts sort first and expect the first row to stay, which DuckDB's threads would not keep to.
  const numbered = `(SELECT *, row_number() OVER () AS position FROM ${input})`;
  const keys = ['true', ...node.keys.map((key) => writer.expressions.write(key))].join(', ');
  return `${writer.select(node)} FROM (SELECT DISTINCT ON (${keys}) * FROM ${numbered} ORDER BY position)`;
}

export function setOperationSql(node: SetOperation, writer: QueryWriter): string {
  const sides = node.children.map((side, index) => {
    const items = node.inputs[index].map(
      (input, position) => `${columnSql(input)} AS ${columnSql(node.columns[position])}`,
    );
    return `SELECT ${items.join(', ') || 'true'} FROM ${writer.from(side)}`;
  });
  const operator = ` ${node.operation.toUpperCase()}${node.keepsDuplicates ? ' ALL' : ''} `;
  return `${writer.select(node)} FROM (${sides.join(operator)})`;
}
