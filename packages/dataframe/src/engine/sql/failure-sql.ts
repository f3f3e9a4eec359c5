import type { FailureMode } from '../../analysis/cast-rules.js';
import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import { errorSql, stringSql } from './literal-sql.js';

/** SQL for a message. A `SqlArg` in it gives the row's value, and anything else is text. */
export function message(texts: TemplateStringsArray, ...values: unknown[]): string {
  const parts = values.flatMap((value, index) => [
    value instanceof SqlArg ? `CAST(${value} AS VARCHAR)` : stringSql(String(value)),
    stringSql(texts[index + 1]),
  ]);
  return `concat(${[stringSql(texts[0]), ...parts].join(', ')})`;
}

/** Something that gives null where it fails, and the error that ANSI mode raises there. */
export interface Attempt {
  readonly args: readonly SqlArg[];
  /** It may read each argument many times. */
  sql(...args: SqlArg[]): string;
  /** An `errorSql`. */
  error(...args: SqlArg[]): string;
}

export function attemptSql({ args, sql, error }: Attempt, mode: FailureMode, { once }: SqlContext): string {
  return once(args, (...values) => {
    if (mode !== 'ansi') return sql(...values);
    const arePresent = values.map((value) => `${value} IS NOT NULL`).join(' AND ');
    return `coalesce(${sql(...values)}, CASE WHEN ${arePresent} THEN ${error(...values)} END)`;
  });
}

export function overflowError(operation: string): string {
  return errorSql(
    'ARITHMETIC_OVERFLOW',
    message`The result of ${operation} is too large. Cast to a wider type.`,
  );
}

/** A divisor that is never zero: there it is null, or ANSI mode's error. It reads both arguments twice. */
export function nonZeroSql(dividend: SqlArg, divisor: SqlArg, code: string, mode: FailureMode): string {
  if (divisor.constant !== undefined && Number(divisor.constant) !== 0) return divisor.sql;
  if (mode !== 'ansi') return `nullif(${divisor}, 0)`;
  const error = errorSql(
    code,
    message`Cannot divide ${dividend} by zero. Use try_divide or try_mod to get null.`,
  );
  return `CASE WHEN ${divisor} = 0 AND ${dividend} IS NOT NULL THEN ${error} ELSE ${divisor} END`;
}
