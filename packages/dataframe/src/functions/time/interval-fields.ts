// The parameters of the functions that make an interval or a timestamp from its fields.
import type { ColumnOrName } from '../../column/column.js';
import { unscaledSql } from '../../engine/sql/decimal-sql.js';
import { literal } from '../../plan/expression.js';
import { DAY_TIME_UNITS } from '../../time/calendar.js';
import { DecimalType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isNumeric } from '../../types/type-families.js';
import { castTo, int, optional } from '../arg-specs.js';
import type { ArgSpec, FunctionDefinition, SqlArg } from '../definition.js';

export const seconds = castTo<ColumnOrName | number>(
  new DecimalType(18, 6),
  (type) => isNumeric(type) || type.kind === 'string',
);

export const optionalCount = optional(int, 0);
export const optionalSeconds: ArgSpec<ColumnOrName | number> & { presence: 'optional' } = {
  ...optional(seconds),
  fallback: literal('0.000000', new DecimalType(18, 6)),
};

/** PySpark passes every field, with 0 for one that is left out. */
export function zeroByDefault<const Keyword extends string>(
  keywords: readonly Keyword[],
): Pick<FunctionDefinition<readonly ArgSpec[], DataType, Keyword>, 'keywords' | 'defaults'> {
  return { keywords, defaults: () => Object.fromEntries(keywords.map((keyword) => [keyword, 0])) };
}

/** The exact sum of counts of days, hours and minutes, or just the last ones of those, and of seconds. */
export function totalMicrosSql(...fields: SqlArg[]): string {
  const units = DAY_TIME_UNITS.slice(-fields.length);
  const whole = fields.slice(0, -1).map((count, index) => `CAST(${count} AS HUGEINT) * ${units[index]}`);
  return [...whole, unscaledSql(fields.at(-1)!)].join(' + ');
}
