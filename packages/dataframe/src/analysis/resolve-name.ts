import { AnalysisException } from '../errors.js';
import { nearMatches } from '../near-matches.js';
import type { Attribute, Expression, Settings, Variable } from '../plan/expression.js';
import type { Plan } from '../plan/plan.js';
import { quoteName, quotePath } from '../quote-name.js';

/** What a dotted name starts with, and the fields that follow it. */
export type NameLookup = (
  parts: readonly string[],
) => { column: Expression; fields: readonly string[] } | undefined;

/** What an expression can refer to. */
export interface Scope {
  readonly columns: readonly Attribute[];
  readonly settings: Settings;
  /** The parameters of the lambdas around the expression, outermost first. They hide columns. */
  readonly variables?: readonly Variable[];
  /** The plan that has the columns. */
  readonly plan?: Plan;
  /** The keys that joins by name have hidden. */
  readonly joinKeys?: () => readonly Attribute[];
  /** Columns that earlier steps dropped, the latest step first. */
  readonly dropped?: readonly (readonly Attribute[])[];
  /** The input of the grouping below, where an aggregate's arguments are looked up first. */
  readonly aggregateInput?: readonly Attribute[];
  /** For a name that no column has: the aliases of a select list, or the query around a subquery. */
  readonly otherwise?: NameLookup;
}

/** Where a name is looked up, in order. */
export function* columnLayers({ columns, joinKeys, dropped = [] }: Scope): Generator<readonly Attribute[]> {
  yield columns;
  if (joinKeys) yield joinKeys();
  yield* dropped;
}

export function sameName(left: string, right: string, settings: Settings): boolean {
  if (left === right) return true;
  return (
    !settings.caseSensitive && left.length === right.length && left.toLowerCase() === right.toLowerCase()
  );
}

function fullName({ qualifier, name }: Attribute): string {
  return qualifier === undefined ? quoteName(name) : quotePath([qualifier, name]);
}

export function unresolvedColumn(parts: readonly string[], columns: readonly Attribute[]): AnalysisException {
  const name = quotePath(parts);
  const start = `A column, variable, or function parameter with name ${name} cannot be resolved.`;
  if (columns.length === 0) return new AnalysisException('UNRESOLVED_COLUMN.WITHOUT_SUGGESTION', start);
  const suggestions = nearMatches(name, [...new Set(columns.map(fullName))]).join(', ');
  return new AnalysisException(
    'UNRESOLVED_COLUMN.WITH_SUGGESTION',
    `${start} Did you mean one of the following? [${suggestions}].`,
  );
}

interface FoundColumn {
  readonly column: Attribute;
  readonly fields: readonly string[];
}

/** The column that a dotted name starts with, and the fields that follow it. A qualifier wins over a struct. */
export function findColumn(parts: readonly string[], scope: Scope): FoundColumn | undefined {
  for (const layer of columnLayers(scope)) {
    const found = findAmong(parts, layer, scope.settings);
    if (found) return found;
  }
  return undefined;
}

export function findName(parts: readonly string[], scope: Scope): ReturnType<NameLookup> {
  const variable = scope.variables?.findLast(({ name }) => sameName(name, parts[0], scope.settings));
  if (variable) return { column: variable, fields: parts.slice(1) };
  return findColumn(parts, scope) ?? scope.otherwise?.(parts);
}

function findAmong(
  parts: readonly string[],
  columns: readonly Attribute[],
  settings: Settings,
): FoundColumn | undefined {
  const isQualified = ({ qualifier, name }: Attribute): boolean =>
    qualifier !== undefined && sameName(qualifier, parts[0], settings) && sameName(name, parts[1], settings);
  const qualified = parts.length > 1 ? columns.filter(isQualified) : [];
  const matches =
    qualified.length > 0 ? qualified : columns.filter(({ name }) => sameName(name, parts[0], settings));
  if (matches.length === 0) return undefined;
  if (matches.some(({ id }) => id !== matches[0].id)) {
    throw new AnalysisException(
      'AMBIGUOUS_REFERENCE',
      `Reference ${quotePath(parts)} is ambiguous, could be: [${matches.map(fullName).join(', ')}]. ` +
        'Rename one of them, or qualify it with the alias of its frame.',
    );
  }
  const used = qualified.length > 0 ? 2 : 1;
  // Spark keeps the spelling that the query used.
  return { column: { ...matches[0], name: parts[used - 1] }, fields: parts.slice(used) };
}
