import { columnName } from '../../analysis/column-name.js';
import { reveal } from '../../analysis/hidden-columns.js';
import { resolveCall } from '../../analysis/resolve-call.js';
import { sameName } from '../../analysis/resolve-name.js';
import { resolve } from '../../analysis/resolve.js';
import type { Syntax } from '../../column/syntax.js';
import { AnalysisException } from '../../errors.js';
import { roleOf } from '../../functions/registry.js';
import type { Attribute, Call } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { generate } from '../../verbs/generate.js';
import { joinOn, joinUsing } from '../../verbs/join.js';
import { filter } from '../../verbs/rows.js';
import { selectItems } from '../../verbs/select.js';
import type { JoinRelation, LateralView, TableAlias } from '../query.js';
import { planQuery } from './plan-query.js';
import { resolveGenerator, rowOf } from './plan-source.js';
import { scopeAt } from './planning.js';
import type { Place } from './planning.js';

function generateBeside(
  left: Plan,
  generator: Call,
  outer: boolean,
  { name, columns }: Partial<TableAlias> = {},
): Plan {
  const node = generate(reveal(left, [generator], false).plan, generator, columns, outer);
  return {
    ...node,
    output: [...left.output, ...node.produces.map((column) => ({ ...column, qualifier: name }))],
  };
}

export function planLateralView({ child, call, outer, alias }: LateralView, place: Place): Plan {
  const left = planQuery(child, place);
  const generator = resolve(call, scopeAt(left, place));
  if (roleOf(generator) === 'generator') return generateBeside(left, generator as Call, outer, alias);
  throw new AnalysisException(
    'UNSUPPORTED_GENERATOR.NOT_GENERATOR',
    `"${columnName(generator)}" gives no rows. LATERAL VIEW takes a generator, such as explode.`,
  );
}

/** For each row on the left, a correlated subquery lists the rows on the right, and the list is spread out again. */
function planLateralSubquery(left: Plan, { right, on, joinType }: JoinRelation, place: Place): Plan {
  const { settings } = place.planning;
  let columns: readonly Attribute[] = [];
  const rowList: Syntax = {
    kind: 'subquery',
    form: 'scalar',
    values: [],
    plan: (outer) => {
      const inside = { ...place, outer };
      const all = planQuery(right, inside);
      const rows = on ? filter(all, on, settings, scopeAt(all, inside)) : all;
      columns = rows.output;
      const list = resolveCall('collect_list', [rowOf(columns, settings)], settings);
      return selectItems(rows, [{ expression: list }]);
    },
  };
  const isOuter = joinType === 'left';
  const joined = generateBeside(
    left,
    resolveCall('inline', [resolve(rowList, scopeAt(left, place))], settings),
    isOuter,
  );
  const added = joined.output.slice(left.output.length).map(({ id }, index) => {
    const column = columns[index];
    return { ...column, id, twinOf: undefined, nullable: isOuter || column.nullable };
  });
  return { ...joined, output: [...left.output, ...added] };
}

function planLateralJoin(left: Plan, join: JoinRelation, place: Place): Plan {
  const { right, on, joinType } = join;
  const [source, alias] = right.kind === 'aliased' ? [right.child, right.alias] : [right, undefined];
  if (source.kind !== 'function' || on) return planLateralSubquery(left, join, place);
  return generateBeside(left, resolveGenerator(source, scopeAt(left, place)), joinType === 'left', alias);
}

export function planJoin(join: JoinRelation, place: Place): Plan {
  const { settings } = place.planning;
  const left = planQuery(join.left, place);
  if (join.isLateral) return planLateralJoin(left, join, place);
  const right = planQuery(join.right, place);
  if (!join.using) return joinOn(left, right, join.joinType, join.on, (pair) => scopeAt(pair, place));
  const isShared = (name: string): boolean =>
    right.output.some((column) => sameName(column.name, name, settings));
  const names = join.using === 'natural' ? left.output.map(({ name }) => name).filter(isShared) : join.using;
  return joinUsing(left, right, join.joinType, names, settings);
}
