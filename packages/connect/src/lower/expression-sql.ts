import {
  constantOf,
  functionNamed,
  subqueryArgs,
  windowClause,
  windowParts,
} from '@hibana/dataframe/engines';
import type {
  Call,
  Cast,
  Expression,
  FieldAccess,
  Literal,
  Ordering,
  Plan,
  Subquery,
} from '@hibana/dataframe/engines';
import { INT, unsupported, type StructType } from '@hibana/dataframe/internal';
import { CALL_FORMS, COMPOSED_AGGREGATES } from './call-forms.js';
import { fieldsSql, fromHeldSql, hasPart, hasRepeatedNames, isLinalg, typeSql } from './held-types.js';
import { literalSql } from './literal-sql.js';

/** Columns go by id, so users' names never reach Spark. */
export function columnSql({ id }: { readonly id: number }): string {
  return `c${id}`;
}

export interface ExpressionScope {
  /** The session's ANSI mode, in which Spark will read the text. */
  readonly ansi: boolean;
  /** A column as a subquery must name it, since the subquery may have a column of the same id. */
  qualified(id: number): string;
  /** In a subquery: the values of its parameters. */
  readonly parameters: ReadonlyMap<number, string>;
  /** The query of a subquery's plan. */
  subquery(plan: Plan, parameters: ReadonlyMap<number, string>): string;
  readonly qualifiesColumns?: boolean;
}

function castSql({ args: [child], dataType, origin, settings }: Cast, scope: ExpressionScope): string {
  const value = expressionSql(child, scope);
  const printsLinalg = hasPart(child.dataType, isLinalg) && !hasPart(dataType, isLinalg);
  // A function such as try_to_date is a cast with ANSI mode off.
  const isTry = origin === 'try' || (scope.ansi && !settings.ansi && origin === 'explicit');
  const source = printsLinalg ? fromHeldSql(value, child.dataType) : value;
  return `${isTry ? 'TRY_CAST' : 'CAST'}(${source} AS ${typeSql(dataType)})`;
}

function fieldSql({ args: [parent], index }: FieldAccess, scope: ExpressionScope): string {
  const value = expressionSql(parent, scope);
  const { dataType } = parent;
  const struct = (dataType.kind === 'array' ? dataType.elementType : dataType) as StructType;
  if (dataType.kind !== 'array' || !hasRepeatedNames(struct)) return fieldsSql(value, struct)[index];
  return `transform(${value}, item -> ${fieldsSql('item', struct)[index]})`;
}

/** `split(text, pattern)[3]` needs four parts and the rest, but Spark would cut up the whole text. */
function neededArgs({ name, args }: Call): readonly Expression[] {
  const [parts, place] = args;
  if (name !== '[index]' || parts.kind !== 'call' || parts.name !== 'split') return args;
  const [text, pattern, limit] = parts.args;
  const index = constantOf(place);
  const isUnlimited = limit === undefined || constantOf(limit) === -1;
  if (!isUnlimited || typeof index !== 'number' || index < 0 || index + 2 >= 2 ** 31) return args;
  const enough: Literal = { kind: 'literal', value: index + 2, dataType: INT, nullable: false };
  return [{ ...parts, args: [text, pattern, enough] }, place];
}

function callSql(call: Call, scope: ExpressionScope, over = ''): string {
  const args = neededArgs(call).map((arg) => expressionSql(arg, scope));
  const clauses = `${call.filtered ? ` FILTER (WHERE ${args.pop()})` : ''}${over}`;
  const plain = (name: string, values: string[]): string =>
    `${name}(${call.distinct ? 'DISTINCT ' : ''}${values.join(', ')})${clauses}`;
  if (Object.hasOwn(CALL_FORMS, call.name)) return CALL_FORMS[call.name](args, call) + clauses;
  if (Object.hasOwn(COMPOSED_AGGREGATES, call.name)) return COMPOSED_AGGREGATES[call.name](args, plain);
  return plain(call.name, args);
}

function subquerySql(subquery: Subquery, scope: ExpressionScope): string {
  const { tested, passed } = subqueryArgs(subquery);
  const outer = { ...scope, qualifiesColumns: true };
  const parameters = subquery.parameters.map(({ id }, at) => [id, expressionSql(passed[at], outer)] as const);
  const rows = `(${scope.subquery(subquery.plan, new Map(parameters))})`;
  if (subquery.form === 'scalar') return rows;
  if (subquery.form === 'exists') return `(EXISTS ${rows})`;
  return `((${tested.map((value) => expressionSql(value, scope)).join(', ')}) IN ${rows})`;
}

/** A frame of rows, or of days, takes no bigint. */
function offsetSql({ value, dataType }: Literal): string {
  const fitsInt = dataType.kind === 'long' && Math.abs(Number(value)) < 2 ** 31;
  return literalSql(value, fitsInt ? INT : dataType);
}

export function expressionSql(expression: Expression, scope: ExpressionScope): string {
  const write = (part: Expression): string => expressionSql(part, scope);
  switch (expression.kind) {
    case 'attribute':
      return scope.qualifiesColumns ? scope.qualified(expression.id) : columnSql(expression);
    case 'outer':
      return scope.parameters.get(expression.id)!;
    case 'literal':
      return literalSql(expression.value, expression.dataType);
    case 'variable':
      return `v${expression.level}`;
    case 'lambda':
      return `(${expression.parameters.map(write).join(', ')}) -> ${write(expression.args[0])}`.replace(
        /^\((\w+)\)/,
        '$1',
      );
    case 'cast':
      return castSql(expression, scope);
    case 'field':
      return fieldSql(expression, scope);
    case 'call':
      return callSql(expression, scope);
    case 'subquery':
      return subquerySql(expression, scope);
    case 'window': {
      const { call } = windowParts(expression);
      const clause = windowClause(
        expression,
        {
          expression: write,
          offset: (offset, direction) => `${offsetSql(offset)} ${direction.toUpperCase()}`,
        },
        functionNamed(call.name).frame === undefined,
      );
      return callSql(call, scope, ` OVER ${clause}`);
    }
    case 'stageCall':
      throw new Error(`The call of ${expression.name} was not moved into a stage.`);
  }
}

export function orderingSql({ expression, ascending, nullsFirst }: Ordering, scope: ExpressionScope): string {
  const key = expressionSql(expression, scope);
  // A bare number would be the position of a column.
  const value = /^\(?-?\d+\)?$/.test(key) ? `CAST(${key} AS INT)` : key;
  return `${value} ${ascending ? 'ASC' : 'DESC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
}

/** An expression that reads no column and no query. */
export function constantSql(expression: Expression): string {
  const refuse = (): never => {
    throw unsupported('a parameter that is no constant', 'Write it in the statement.');
  };
  return expressionSql(expression, {
    ansi: false,
    parameters: new Map(),
    qualified: refuse,
    subquery: refuse,
  });
}
