import { literalText } from '../display/value-text.js';
import { functionNamed } from '../functions/registry.js';
import type { Expression, Literal, Subquery } from '../plan/expression.js';
import { subqueryArgs } from '../plan/subqueries.js';
import { windowClause, windowParts } from '../plan/window-parts.js';
import { isDatetime, isNested } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';

function literalName(literal: Literal): string {
  const { value, dataType } = literal;
  if (value === null) return 'NULL';
  if (value instanceof Uint8Array) return `X'${Buffer.from(value).toString('hex').toUpperCase()}'`;
  const text = literalText(literal);
  return isDatetime(dataType) ? `${typeSql(dataType)} '${text}'` : text;
}

function subqueryName(subquery: Subquery): string {
  const { tested, passed } = subqueryArgs(subquery);
  const outer = passed.map(columnName).join(', ');
  if (subquery.form !== 'in') return `${subquery.form === 'scalar' ? 'scalarsubquery' : 'exists'}(${outer})`;
  const names = tested.map(columnName);
  const value =
    names.length === 1 ? names[0] : `named_struct(${names.map((name) => `${name}, ${name}`).join(', ')})`;
  return `(${value} IN (listquery(${outer})))`;
}

/** The name that Spark gives a column that has no alias: `sum(x)`, `(a + 1)`. */
export function columnName(expression: Expression): string {
  switch (expression.kind) {
    case 'attribute':
      return expression.name;
    case 'literal':
      return literalName(expression);
    case 'field':
      return `${columnName(expression.args[0])}.${expression.name}`;
    case 'outer':
      return `outer(${expression.name})`;
    case 'subquery':
      return subqueryName(expression);
    case 'variable':
      return 'namedlambdavariable()';
    case 'lambda':
      return `lambdafunction(${[...expression.args, ...expression.parameters].map(columnName).join(', ')})`;
    case 'stageCall':
      return `${expression.name}(${expression.args.map(columnName).join(', ')})`;
    case 'cast': {
      const child = columnName(expression.args[0]);
      if (expression.origin === 'implicit' || isNested(expression.dataType)) return child;
      return `${expression.origin === 'try' ? 'TRY_CAST' : 'CAST'}(${child} AS ${typeSql(expression.dataType)})`;
    }
    case 'window': {
      const offset = (amount: Literal, direction: string): string =>
        `${columnName(amount)} ${direction.toUpperCase()}`;
      const clause = windowClause(expression, { expression: columnName, offset });
      return `${columnName(windowParts(expression).call)} OVER ${clause}`;
    }
    case 'call': {
      if (expression.filtered) {
        const call = columnName({ ...expression, args: expression.args.slice(0, -1), filtered: false });
        return `${call} FILTER (WHERE ${columnName(expression.args.at(-1)!)})`;
      }
      if (expression.label !== undefined) return expression.label;
      const args = expression.args.map(columnName);
      const { label } = functionNamed(expression.name);
      return (
        label?.(args, expression) ??
        `${expression.name}(${expression.distinct ? 'DISTINCT ' : ''}${args.join(', ')})`
      );
    }
  }
}
