import { define, extend, isUnionAll, positionsOf, rewrite } from '@hibana/dataframe/engines';
import type {
  Aggregate,
  Attribute,
  Call,
  Definition,
  Distinct,
  Generate,
  Join,
  JoinType,
  Plan,
  SetOperation,
} from '@hibana/dataframe/engines';
import { columnSql } from './expression-sql.js';
import { hasPart } from './held-types.js';
import type { NodeWriter } from './plan-sql.js';
import { listOrNothing } from './sql-text.js';

const JOINS: Record<JoinType, string> = {
  inner: 'INNER',
  left: 'LEFT',
  right: 'RIGHT',
  full: 'FULL',
  semi: 'LEFT SEMI',
  anti: 'LEFT ANTI',
};

export function joinSql(node: Join, writer: NodeWriter): string {
  const [left, right] = node.children.map((side) => writer.from(side));
  const condition = node.condition ? writer.write(node.condition) : 'true';
  return `${writer.select(node)} FROM ${left} ${JOINS[node.joinType]} JOIN ${right} ON ${condition}`;
}

/** Spark takes neither a subquery nor an outer query's value in a generator, so each becomes a column first. */
function withPlainArguments(node: Generate): Generate {
  const definitions: Definition[] = [];
  const generator = rewrite(node.generator, (part) => {
    if (part.kind !== 'subquery' && part.kind !== 'outer') return undefined;
    definitions.push(define('argument', part));
    return definitions.at(-1)!.attribute;
  });
  return { ...node, children: [extend(node.children[0], definitions)], generator: generator as Call };
}

export function generateSql(given: Generate, writer: NodeWriter): string {
  const node = withPlainArguments(given);
  const from = writer.from(node.children[0]);
  const generator = writer.write({ ...node.generator, name: node.generator.name.replace(/_outer$/, '') });
  const view = `${node.outer ? 'OUTER ' : ''}${generator} generated AS ${node.produces.map(columnSql).join(', ')}`;
  return `${writer.select(node)} FROM ${from} LATERAL VIEW ${view}`;
}

export function aggregateSql(node: Aggregate, writer: NodeWriter): string {
  const { groups, aggregates, levels } = node;
  const from = writer.from(node.children[0]);
  // Keys get names of their own, since a rollup blanks a key but not the same column inside an aggregate.
  const keys = groups.map((_, index) => `key${index}`);
  const keyed = groups.map(({ expression }, index) => `, ${writer.write(expression)} AS ${keys[index]}`);
  const items = [
    ...groups.map(({ attribute }, index) => `${keys[index]} AS ${columnSql(attribute)}`),
    ...aggregates.map(
      ({ attribute, expression }) => `${writer.write(expression)} AS ${columnSql(attribute)}`,
    ),
    ...(levels ? [`grouping_id() AS ${columnSql(levels.id)}`] : []),
  ];
  const sets = levels?.sets.map((set) => `(${set.map((key) => keys[key]).join(', ')})`);
  const grouping = `${keys.join(', ')}${sets ? ` GROUPING SETS (${sets.join(', ')})` : ''}`;
  const alias = from.slice(from.lastIndexOf(' '));
  const input = keys.length > 0 ? `(SELECT *${keyed.join('')} FROM ${from})${alias}` : from;
  const rows = `SELECT ${items.join(', ') || 'count(1)'} FROM ${input}${grouping && ` GROUP BY ${grouping}`}`;
  return `${writer.select(node)} FROM (${rows})`;
}

export function distinctSql(node: Distinct, writer: NodeWriter): string {
  const from = writer.from(node.children[0]);
  if (!node.keys) return `${writer.select(node)} FROM (SELECT DISTINCT * FROM ${from})`;
  // Scripts sort first and expect the first row to stay, which `first()` would not keep to after a shuffle.
  const keys = node.keys.map((key) => {
    const value = writer.write(key);
    return hasPart(key.dataType, ({ kind }) => kind === 'map') ? `to_json(array(${value}))` : value;
  });
  const numbered = `SELECT *, monotonically_increasing_id() AS position FROM ${from}`;
  const rank = `row_number() OVER (PARTITION BY ${keys.join(', ') || 'true'} ORDER BY position)`;
  return `${writer.select(node)} FROM (SELECT *, ${rank} AS place FROM (${numbered})) WHERE place = 1`;
}

type Side = readonly [rows: Plan, inputs: readonly Attribute[]];

/** Each side, with what it gives for these columns. The unions that a loop makes are one, with many sides. */
function sidesOf(node: SetOperation, columns: readonly Attribute[]): Side[] {
  const positions = positionsOf(columns, node.columns);
  return node.children.flatMap((side, index): Side[] => {
    const inputs = positions.map((at) => node.inputs[index][at]);
    return isUnionAll(node) && isUnionAll(side) ? sidesOf(side, inputs) : [[side, inputs]];
  });
}

/** In halves, as Spark's analyser goes down a chain by recursion. */
function joined(queries: readonly string[], operator: string): string {
  if (queries.length <= 2) return queries.join(operator);
  const half = Math.ceil(queries.length / 2);
  return [queries.slice(0, half), queries.slice(half)]
    .map((part) => `(${joined(part, operator)})`)
    .join(operator);
}

export function setOperationSql(node: SetOperation, writer: NodeWriter): string {
  const sides = sidesOf(node, node.columns).map(([side, inputs]) => {
    const items = inputs.map((input, at) => `${columnSql(input)} AS ${columnSql(node.columns[at])}`);
    return `SELECT ${listOrNothing(items)} FROM ${writer.from(side)}`;
  });
  const operator = ` ${node.operation.toUpperCase()}${node.keepsDuplicates ? ' ALL' : ''} `;
  return `${writer.select(node)} FROM (${joined(sides, operator)})`;
}
