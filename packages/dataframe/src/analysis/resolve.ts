import type { Syntax } from '../column/syntax.js';
import { AnalysisException } from '../errors.js';
import { isAggregateName } from '../functions/registry.js';
import { literal } from '../plan/expression.js';
import type { Expression, Ordering } from '../plan/expression.js';
import { quoteName, quotePath } from '../quote-name.js';
import { STRING } from '../types/common-types.js';
import { resolveCast } from './cast-rules.js';
import { resolveBound } from './resolve-bound.js';
import { resolveCall, withFilter } from './resolve-call.js';
import { fieldAt, resolveExtract } from './resolve-extract.js';
import { misplacedLambda, resolveHigherOrder, takesLambda } from './resolve-lambda.js';
import { findColumn, findName, sameName, unresolvedColumn } from './resolve-name.js';
import type { Scope } from './resolve-name.js';
import { namesFields, resolveNamingCall } from './resolve-naming-call.js';
import { resolveSubquery } from './resolve-subquery.js';
import { resolveWindow } from './resolve-window.js';
import { withoutExcepted } from './star-except.js';

/** The functions that SQL calls without parentheses, unless a column has the name. */
const BARE_FUNCTIONS = new Map([
  ['current_date', 'current_date'],
  ['current_timestamp', 'current_timestamp'],
  ['current_user', 'current_user'],
  ['session_user', 'current_user'],
  ['user', 'current_user'],
  ['grouping__id', 'grouping_id'],
]);

function resolveName(parts: readonly string[], scope: Scope): Expression {
  const found = findName(parts, scope);
  const bareFunction = BARE_FUNCTIONS.get(parts.join('.').toLowerCase());
  if (!found && bareFunction) return resolveCall(bareFunction, [], scope.settings);
  if (!found) throw unresolvedColumn(parts, scope.columns);
  const fields: readonly string[] = found.fields;
  return fields.reduce<Expression>(
    (child, field) => resolveExtract(child, literal(field, STRING), scope.settings),
    found.column,
  );
}

/** The columns that `*`, `table.*` or `struct.*` stands for. */
function expandStar(qualifier: readonly string[], scope: Scope): Expression[] {
  if (qualifier.length === 0) return [...scope.columns];
  const keys = scope.joinKeys?.().filter((key) => !scope.columns.some(({ id }) => id === key.id)) ?? [];
  const ofTable = [...keys, ...scope.columns].filter(
    (column) =>
      qualifier.length === 1 &&
      column.qualifier !== undefined &&
      sameName(column.qualifier, qualifier[0], scope.settings),
  );
  if (ofTable.length > 0) return ofTable;
  const struct = findColumn(qualifier, scope) && resolveName(qualifier, scope);
  if (struct?.dataType.kind === 'struct')
    return struct.dataType.fields.map((_, index) => fieldAt(struct, index));
  throw new AnalysisException(
    'CANNOT_RESOLVE_STAR_EXPAND',
    `Cannot resolve ${quotePath(qualifier)}.*: it is neither a struct nor a frame's alias. ` +
      `The columns are ${scope.columns.map(({ name }) => quoteName(name)).join(', ')}.`,
  );
}

/** Resolves a list, in which a star stands for several columns. */
export function resolveAll(list: readonly Syntax[], scope: Scope): Expression[] {
  return list.flatMap((syntax) => {
    if (syntax.kind !== 'star') return resolve(syntax, scope);
    const { origin, only, qualifier, except } = syntax;
    if (except) return withoutExcepted(expandStar(qualifier, scope), except, scope.settings);
    return (
      (only ?? origin?.output)?.map((attribute) =>
        resolveBound({ kind: 'bound', attribute, origin }, scope),
      ) ?? expandStar(qualifier, scope)
    );
  });
}

function argumentScope(name: string, scope: Scope): Scope {
  const { aggregateInput, columns, dropped = [] } = scope;
  if (!aggregateInput || !isAggregateName(name)) return scope;
  return { ...scope, columns: aggregateInput, dropped: [columns, ...dropped], aggregateInput: undefined };
}

function resolveApply(syntax: Syntax & { kind: 'apply' }, scope: Scope): Expression {
  const { settings } = scope;
  if (syntax.filter)
    return withFilter(resolveApply({ ...syntax, filter: undefined }, scope), resolve(syntax.filter, scope));
  if (namesFields(syntax)) return resolveNamingCall(syntax, scope, resolveAll);
  if (takesLambda(syntax)) return resolveHigherOrder(syntax, scope, resolve);
  return resolveCall(syntax.name, resolveAll(syntax.args, scope), settings, syntax.distinct);
}

/** Gives an expression its types, or throws Spark's analysis error. */
export function resolve(syntax: Syntax, scope: Scope): Expression {
  const { settings } = scope;
  switch (syntax.kind) {
    case 'literal':
      return syntax.dataType.kind === 'timestamp' ? { ...syntax, timeZone: settings.timeZone } : syntax;
    case 'name':
      return resolveName(syntax.parts, scope);
    case 'bound':
      return resolveBound(syntax, scope);
    case 'over': {
      // Here an aggregate belongs to the window, not to a grouping below.
      const call =
        syntax.child.kind === 'apply' ? resolveApply(syntax.child, scope) : resolve(syntax.child, scope);
      const orderings = syntax.orderBy.map((key) => resolveOrdering(key, scope));
      return resolveWindow(call, resolveAll(syntax.partitionBy, scope), orderings, syntax.frame);
    }
    case 'apply':
      return resolveApply(syntax, argumentScope(syntax.name, scope));
    case 'lambda':
      throw misplacedLambda();
    case 'cast':
      return resolveCast(
        resolve(syntax.child, scope),
        syntax.dataType,
        syntax.isTry ? 'try' : 'explicit',
        settings,
      );
    case 'extract':
      return resolveExtract(resolve(syntax.child, scope), resolve(syntax.key, scope), settings);
    case 'stageCall':
      return { ...syntax, args: resolveAll(syntax.args, scope) };
    case 'subquery':
      return resolveSubquery(syntax, resolveAll(syntax.values, scope), scope);
    case 'alias':
      return resolve(syntax.child, scope);
    case 'star':
      throw new AnalysisException(
        'INVALID_USAGE_OF_STAR_OR_REGEX',
        "'*' stands for several columns, but one is needed here.",
      );
    case 'order':
      throw new AnalysisException(
        'INVALID_SORT_ORDER',
        'asc() and desc() belong in orderBy, not in an expression.',
      );
  }
}

export function resolveOrdering(syntax: Syntax, scope: Scope): Ordering {
  if (syntax.kind !== 'order')
    return { expression: resolve(syntax, scope), ascending: true, nullsFirst: true };
  return {
    expression: resolve(syntax.child, scope),
    ascending: syntax.ascending,
    nullsFirst: syntax.nullsFirst,
  };
}
