import { AnalysisException } from '../errors.js';
import { partWithRole, roleOf } from '../functions/registry.js';
import { argsOf, findPart, keyOf, rewrite } from '../plan/expression-tree.js';
import { define, literal, newAttribute } from '../plan/expression.js';
import type { Attribute, Call, Definition, Expression } from '../plan/expression.js';
import type { Aggregate, Plan } from '../plan/plan.js';
import { INT, LONG } from '../types/common-types.js';
import { columnName } from './column-name.js';

/** Groups a plan by keys. `sets` lists, for a rollup or a cube, which keys each level has. */
export function groupedBy(
  child: Plan,
  keys: readonly Expression[],
  sets?: readonly (readonly number[])[],
): Aggregate {
  const misplaced = keys.find(
    (key) => partWithRole(key, 'aggregate') ?? partWithRole(key, 'window') ?? partWithRole(key, 'generator'),
  );
  if (misplaced) {
    throw new AnalysisException(
      'GROUP_BY_AGGREGATE',
      `Cannot group by "${columnName(misplaced)}". Select it as a column first.`,
    );
  }
  const distinctKeys = [...new Map(keys.map((key) => [keyOf(key), key])).values()];
  const groups = distinctKeys.map((expression) => {
    // A column keeps its id, so that `df.col('a')` still finds it.
    const attribute =
      expression.kind === 'attribute' ? expression : define(columnName(expression), expression).attribute;
    return { attribute: sets ? { ...attribute, nullable: true } : attribute, expression };
  });
  const positionOf = (key: number): number =>
    distinctKeys.findIndex((other) => keyOf(other) === keyOf(keys[key]));
  const levels = sets && {
    sets: sets.map((set) => [...new Set(set.map(positionOf))]),
    id: newAttribute('grouping_id()', LONG, false),
  };
  const output = [...groups.map(({ attribute }) => attribute), ...(levels ? [levels.id] : [])];
  return { kind: 'aggregate', children: [child], output, groups, aggregates: [], levels };
}

function readLevel(call: Call, { groups, levels }: Aggregate): Expression {
  if (!levels) {
    throw new AnalysisException(
      'UNSUPPORTED_GROUPING_EXPRESSION',
      `${columnName(call)} needs rollup, cube or grouping sets.`,
    );
  }
  const positions = call.args.map((arg) =>
    groups.findIndex(({ expression }) => keyOf(expression) === keyOf(arg)),
  );
  const isId = call.name === 'grouping_id';
  const isAllInOrder =
    positions.length === groups.length && positions.every((position, index) => position === index);
  if (isId ? positions.length === 0 || isAllInOrder : positions[0] >= 0) {
    return isId
      ? levels.id
      : { ...call, name: '[grouping]', args: [levels.id, literal(groups.length - 1 - positions[0], INT)] };
  }
  throw new AnalysisException(
    isId ? 'GROUPING_ID_COLUMN_MISMATCH' : 'GROUPING_COLUMN_MISMATCH',
    `${columnName(call)} does not match the grouping columns ` +
      `${groups.map(({ attribute }) => attribute.name).join(', ')}.`,
  );
}

/** Rewrites expressions over a grouping's input to read its output, and adds the aggregates that they need. */
export class Grouping {
  private readonly groups: Map<string, Attribute>;
  private readonly aggregates: Map<string, Definition>;

  constructor(private readonly start: Aggregate) {
    this.groups = new Map(start.groups.map(({ attribute, expression }) => [keyOf(expression), attribute]));
    this.aggregates = new Map(
      start.aggregates.map((definition) => [keyOf(definition.expression), definition]),
    );
  }

  get node(): Aggregate {
    const aggregates = [...this.aggregates.values()];
    const added = aggregates.slice(this.start.aggregates.length).map(({ attribute }) => attribute);
    return { ...this.start, aggregates, output: [...this.start.output, ...added] };
  }

  /** `onUngrouped` sees each column that is neither a key nor inside an aggregate. */
  read(expression: Expression, onUngrouped: (column: Attribute) => void): Expression {
    return rewrite(expression, (part) => {
      const group = this.groups.get(keyOf(part));
      if (group) return part.kind === 'attribute' ? { ...group, name: part.name } : group;
      if (part.kind === 'attribute') onUngrouped(part);
      return roleOf(part) === 'aggregate' ? this.readAggregate(part as Call) : undefined;
    });
  }

  private readAggregate(call: Call): Expression {
    if (call.name === 'grouping' || call.name === 'grouping_id') return readLevel(call, this.start);
    if (argsOf(call).some((arg) => partWithRole(arg, 'aggregate') ?? partWithRole(arg, 'window'))) {
      throw new AnalysisException(
        'NESTED_AGGREGATE_FUNCTION',
        `"${columnName(call)}" has an aggregate inside an aggregate. Use two steps.`,
      );
    }
    if (findPart(call, (part) => part.kind === 'outer')) {
      const isMixed = findPart(call, (part) => part.kind === 'attribute');
      const subclass = isMixed ? 'AGGREGATE_FUNCTION_MIXED_OUTER_LOCAL_REFERENCES' : 'CORRELATED_REFERENCE';
      throw new AnalysisException(
        `UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.${subclass}`,
        `"${columnName(call)}" aggregates a column of the query around it. Compute it outside the subquery.`,
      );
    }
    const key = keyOf(call);
    if (!this.aggregates.has(key)) this.aggregates.set(key, define(columnName(call), call));
    return this.aggregates.get(key)!.attribute;
  }
}
