import { joinKeysBehind, reveal } from '../analysis/hidden-columns.js';
import { boundCandidates } from '../analysis/resolve-bound.js';
import { resolveCall } from '../analysis/resolve-call.js';
import { findColumn } from '../analysis/resolve-name.js';
import type { Scope } from '../analysis/resolve-name.js';
import { resolve } from '../analysis/resolve.js';
import type { Syntax } from '../column/syntax.js';
import { describeValue } from '../describe-value.js';
import { AnalysisException } from '../errors.js';
import { define } from '../plan/expression.js';
import type { Attribute, Expression, Settings } from '../plan/expression.js';
import type { Join, JoinType, Plan } from '../plan/plan.js';
import { idsOf, project, sideMayBeNull } from '../plan/plan-tree.js';
import { quoteName } from '../quote-name.js';
import { checkCondition } from './rows.js';

const JOIN_TYPES = new Map<string, JoinType>([
  ['inner', 'inner'],
  ['cross', 'inner'],
  ['outer', 'full'],
  ['full', 'full'],
  ['fullouter', 'full'],
  ['left', 'left'],
  ['leftouter', 'left'],
  ['right', 'right'],
  ['rightouter', 'right'],
  ['semi', 'semi'],
  ['leftsemi', 'semi'],
  ['anti', 'anti'],
  ['leftanti', 'anti'],
]);

export function joinTypeNamed(name: string): JoinType {
  const type = JOIN_TYPES.get(String(name).toLowerCase().replaceAll('_', ''));
  if (type) return type;
  throw new AnalysisException(
    'UNSUPPORTED_JOIN_TYPE',
    `${describeValue(name)} is not a join type. Use one of ${[...JOIN_TYPES.keys()].join(', ')}.`,
  );
}

/** Gives new ids to the columns that the left side has too, as in a self-join. */
function apartFrom(left: Plan, right: Plan): Plan {
  const taken = idsOf([...left.output, ...joinKeysBehind(left)]);
  const shared = new Map(right.output.filter(({ id }) => taken.has(id)).map((column) => [column.id, column]));
  if (shared.size === 0) return right;
  const twins = new Map(
    [...shared].map(([id, column]) => {
      const { attribute } = define(column.name, column);
      return [
        id,
        {
          attribute: { ...attribute, qualifier: column.qualifier, twinOf: column.twinOf ?? id },
          expression: column,
        },
      ];
    }),
  );
  const output = right.output.map((column) => twins.get(column.id)?.attribute ?? column);
  return { ...project(right, output, [...twins.values()]), sealed: true };
}

/** Both sides with no condition yet. It shows both sides' columns as they come in. */
function pairUp(left: Plan, right: Plan): Join {
  const children = [left, apartFrom(left, right)] as const;
  return {
    kind: 'join',
    children,
    output: children.flatMap((side) => side.output),
    joinType: 'inner',
    hidden: [],
  };
}

function sideColumns({ children }: Join, joinType: JoinType): Attribute[][] {
  const sides = joinType === 'semi' || joinType === 'anti' ? children.slice(0, 1) : children;
  return sides.map((side, index) =>
    side.output.map((column) => (sideMayBeNull(joinType, index) ? { ...column, nullable: true } : column)),
  );
}

/** `df.col('a').equalTo(df.col('a'))` in a join of `df` with itself means one column of each side. */
function splitSelfEquality(syntax: Syntax, scope: Scope): Syntax {
  if (syntax.kind !== 'apply') return syntax;
  const [left, right] = syntax.args;
  if (
    ['=', '<=>'].includes(syntax.name) &&
    left.kind === 'bound' &&
    right.kind === 'bound' &&
    left.attribute.id === right.attribute.id
  ) {
    const candidates = boundCandidates(left, scope);
    if (left.origin === right.origin && candidates.length === 2) {
      return { ...syntax, args: candidates.map((attribute) => ({ kind: 'bound', attribute })) };
    }
  }
  return { ...syntax, args: syntax.args.map((arg) => splitSelfEquality(arg, scope)) };
}

/** `scopeFor` lets SQL add what a subquery can see. */
export function joinOn(
  left: Plan,
  right: Plan,
  joinType: JoinType,
  on: Syntax | undefined,
  scopeFor: (pair: Plan) => Scope,
): Plan {
  const pair = pairUp(left, right);
  const output = sideColumns(pair, joinType).flat();
  if (on === undefined) return { ...pair, joinType, output };
  const scope = scopeFor(pair);
  const condition = resolve(splitSelfEquality(on, scope), scope);
  checkCondition(condition, 'join');
  return { ...(reveal(pair, [condition], false).plan as Join), joinType, output, condition };
}

function keyColumn(name: string, columns: readonly Attribute[], side: string, settings: Settings): Attribute {
  const found = findColumn([name], { columns, settings });
  if (found) return columns.find(({ id }) => id === found.column.id)!;
  throw new AnalysisException(
    'UNRESOLVED_USING_COLUMN_FOR_JOIN',
    `The ${side} side of the join has no column ${quoteName(name)}. ` +
      `Its columns are ${columns.map((column) => quoteName(column.name)).join(', ')}.`,
  );
}

/** Joins on columns that both sides have. Each comes once, before all others. */
export function joinUsing(
  left: Plan,
  right: Plan,
  joinType: JoinType,
  names: readonly string[],
  settings: Settings,
): Plan {
  const pair = pairUp(left, right);
  const keys = pair.children.map((side, index) =>
    names.map((name) => keyColumn(name, side.output, index === 0 ? 'left' : 'right', settings)),
  );
  const equalities = keys[0].map((key, index): Expression =>
    resolveCall('=', [key, keys[1][index]], settings),
  );
  const condition =
    equalities.length > 0
      ? equalities.reduce((all, next) => resolveCall('and', [all, next], settings))
      : undefined;
  const columns = sideColumns(pair, joinType).flat();
  const keyIds = idsOf(keys.flat());
  const others = columns.filter(({ id }) => !keyIds.has(id));
  const [leftKeys, rightKeys] = keys.map((side) =>
    side.flatMap((key) => columns.find(({ id }) => id === key.id) ?? []),
  );
  if (joinType !== 'full') {
    const [shown, hidden] = joinType === 'right' ? [rightKeys, leftKeys] : [leftKeys, rightKeys];
    return { ...pair, joinType, condition, output: [...shown, ...others], hidden };
  }
  const merged = leftKeys.map((key, index) =>
    define(key.name, resolveCall('coalesce', [key, rightKeys[index]], settings)),
  );
  const join: Join = { ...pair, joinType, condition, output: columns, hidden: [...leftKeys, ...rightKeys] };
  return project(join, [...merged.map(({ attribute }) => attribute), ...others], merged);
}
