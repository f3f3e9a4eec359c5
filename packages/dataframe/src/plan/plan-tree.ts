import { StructField, StructType } from '../types/data-type.js';
import { newAttribute } from './expression.js';
import type { Attribute, Call, Definition, Expression } from './expression.js';
import { dispatch } from './plan.js';
import type { ByKind, JoinType, Plan, Project, SetOperation } from './plan.js';

type Change = (expression: Expression) => Expression;

function mapEach<Holder extends { expression: Expression }>(
  holders: readonly Holder[],
  change: Change,
): Holder[] {
  return holders.map((holder) => ({ ...holder, expression: change(holder.expression) }));
}

function mapColumns(columns: readonly Attribute[], change: Change): Attribute[] {
  return columns.map((column) => change(column) as Attribute);
}

const unchanged = (node: Plan): Plan => node;

const MAP_EXPRESSIONS: ByKind<Plan, [Change]> = {
  local: unchanged,
  range: unchanged,
  wholeTextFiles: unchanged,
  parquet: unchanged,
  files: unchanged,
  cached: unchanged,
  cluster: unchanged,
  limit: unchanged,
  repartition: (node, change) => ({ ...node, by: node.by && (change(node.by) as Attribute) }),
  window: (node, change) => ({ ...node, definitions: mapEach(node.definitions, change) }),
  distinct: (node, change) =>
    node.keys
      ? { ...node, keys: node.keys.map((key) => change(key)) }
      : { ...node, columns: mapColumns(node.columns, change) },
  join: (node, change) => ({ ...node, condition: node.condition && change(node.condition) }),
  setOperation: (node, change) => ({ ...node, inputs: node.inputs.map((side) => mapColumns(side, change)) }),
  project: (node, change) => ({ ...node, definitions: mapEach(node.definitions, change) }),
  filter: (node, change) => ({ ...node, condition: change(node.condition) }),
  generate: (node, change) => ({ ...node, generator: change(node.generator) as Call }),
  aggregate: (node, change) => ({
    ...node,
    groups: mapEach(node.groups, change),
    aggregates: mapEach(node.aggregates, change),
  }),
  sort: (node, change) => ({ ...node, orderings: mapEach(node.orderings, change) }),
  stage: (node, change) => ({ ...node, inputs: mapColumns(node.inputs, change) }),
};

/** Changes the expressions of one node, not those of its children. */
export function mapExpressions(node: Plan, change: Change): Plan {
  return dispatch(MAP_EXPRESSIONS, node, change);
}

export function expressionsOf(node: Plan): Expression[] {
  const expressions: Expression[] = [];
  mapExpressions(node, (expression) => {
    expressions.push(expression);
    return expression;
  });
  return expressions;
}

export function mapChildren<Node extends Plan>(
  node: Node,
  change: (child: Plan, index: number) => Plan,
): Node {
  const children = node.children.map((child: Plan, index) => change(child, index));
  return children.every((child, index) => child === node.children[index]) ? node : { ...node, children };
}

/** Applies a rule to every node, children first. */
export function transformUp(node: Plan, rule: (node: Plan) => Plan): Plan {
  return rule(mapChildren(node, (child) => transformUp(child, rule)));
}

export function project(
  child: Plan,
  output: readonly Attribute[],
  definitions: readonly Definition[] = [],
): Project {
  return { kind: 'project', children: [child], output, definitions };
}

/** The child's columns and some more. */
export function extend(child: Plan, definitions: readonly Definition[]): Plan {
  if (definitions.length === 0) return child;
  return project(child, [...child.output, ...definitions.map(({ attribute }) => attribute)], definitions);
}

export function schemaOf(attributes: readonly Attribute[]): StructType {
  return new StructType(
    attributes.map(
      ({ name, dataType, nullable, metadata }) => new StructField(name, dataType, nullable, metadata),
    ),
  );
}

export function attributesFor(schema: StructType): Attribute[] {
  return schema.fields.map(({ name, dataType, nullable, metadata }) =>
    newAttribute(name, dataType, nullable, metadata),
  );
}

export function idsOf(attributes: readonly Attribute[]): Set<number> {
  return new Set(attributes.map(({ id }) => id));
}

/** Where each wanted column lies among the available ones. */
export function positionsOf(wanted: readonly Attribute[], available: readonly Attribute[]): number[] {
  const positions = new Map(available.map(({ id }, position) => [id, position]));
  return wanted.map(({ id }) => positions.get(id)!);
}

/** Whether a join fills the columns of a side, 0 for left and 1 for right, with nulls where it has no match. */
export function sideMayBeNull(joinType: JoinType, side: number): boolean {
  return joinType === 'full' || joinType === (side === 0 ? 'right' : 'left');
}

export function isUnionAll(node: Plan): node is SetOperation & { operation: 'union' } {
  return node.kind === 'setOperation' && node.operation === 'union' && node.keepsDuplicates;
}

export function distinctColumns(columns: readonly Attribute[]): Attribute[] {
  return [...new Map(columns.map((column) => [column.id, column])).values()];
}
