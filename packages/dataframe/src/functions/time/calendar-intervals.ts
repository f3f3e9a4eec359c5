// Intervals in mixed units, which `make_interval` gives.
import { failureMode } from '../../analysis/cast-rules.js';
import type { ColumnOrName } from '../../column/column.js';
import { fromUnscaledSql } from '../../engine/sql/decimal-sql.js';
import { attemptSql, message, nonZeroSql, overflowError } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import { moveClockSql, plusMicrosSql } from '../../engine/sql/time-sql.js';
import { fieldSql, structSql } from '../../engine/sql/type-sql.js';
import type { Loose } from '../../loose.js';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE } from '../../time/calendar.js';
import { BYTE, CALENDAR_INTERVAL, INT, TIMESTAMP } from '../../types/common-types.js';
import { DecimalType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { anything, double } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import { SqlArg } from '../definition.js';
import { infix } from '../operands.js';
import { optionalCount, optionalSeconds, totalMicrosSql, zeroByDefault } from './interval-fields.js';

const FIELDS = ['years', 'months', 'weeks', 'days', 'hours', 'mins', 'secs'] as const;

type Count = ColumnOrName | number;
type IntervalMaker = ColumnFunction<
  | [years?: Count, months?: Count, weeks?: Count, days?: Count, hours?: Count, mins?: Count, secs?: Count]
  | KeywordInputs<(typeof FIELDS)[number]>,
  Loose
>;

/** Its months, days and microseconds. */
function partsOf(span: SqlArg): string[] {
  return [0, 1, 2].map((index) => `struct_extract(${span}, '${fieldSql(index)}')`);
}

/** Null if a part is null or does not fit. */
function intervalSql([months, days, micros]: readonly string[]): string {
  const parts = [
    `TRY_CAST(${months} AS INTEGER)`,
    `TRY_CAST(${days} AS INTEGER)`,
    `TRY_CAST(${micros} AS BIGINT)`,
  ];
  return `CASE WHEN ${parts.map((part) => `${part} IS NOT NULL`).join(' AND ')} THEN ${structSql(parts)} END`;
}

const error = (): string => overflowError('an operation on intervals');

function maker(name: string): IntervalMaker {
  const isTry = name.startsWith('try_');
  const sql = (...[years, months, weeks, days, ...clock]: SqlArg[]): string =>
    intervalSql([
      `CAST(${years} AS BIGINT) * 12 + ${months}`,
      `CAST(${weeks} AS BIGINT) * 7 + ${days}`,
      totalMicrosSql(...clock),
    ]);
  return scalar({
    name,
    ...zeroByDefault(FIELDS),
    args: [
      optionalCount,
      optionalCount,
      optionalCount,
      optionalCount,
      optionalCount,
      optionalCount,
      optionalSeconds,
    ],
    returns: CALENDAR_INTERVAL,
    nullable: (args, { settings }) => isTry || !settings.ansi || args.some((arg) => arg.nullable),
    sql: (args, context) => attemptSql({ args, sql, error }, failureMode(context.settings, isTry), context),
  });
}

/** An interval in mixed units, to add to a date or a timestamp: `make_interval({ months: 1, days: 2 })`. */
export const make_interval = maker('make_interval');
/** Like `make_interval`, but null on overflow, in ANSI mode too. */
export const try_make_interval = maker('try_make_interval');

scalar({
  name: '[plus interval]',
  args: [anything, anything],
  returns: ([time]) => time.dataType,
  sql: (args, context) =>
    context.once(args, (time, span) => {
      const [months, days, micros] = partsOf(span);
      const move = (local: SqlArg | string): string => `${local} + to_months(${months}) + to_days(${days})`;
      const moved = (start: SqlArg): string => plusMicrosSql(moveClockSql(start, move, context), micros);
      if (time.dataType.kind !== 'date') return moved(time);
      const refusal = message`A date cannot move by hours, minutes or seconds. Cast it to a timestamp.`;
      const withTime = context.settings.ansi
        ? errorSql('INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION', refusal)
        : context.cast(new SqlArg(moved(context.cast(time, TIMESTAMP)), TIMESTAMP), time.dataType);
      return `CASE WHEN ${micros} <> 0 AND ${time} IS NOT NULL THEN ${withTime}
        ELSE ${moveClockSql(time, move, context)} END`;
    }),
});

for (const operator of ['+', '-']) {
  const sql = (left: SqlArg, right: SqlArg): string =>
    intervalSql(
      partsOf(left).map((part, index) => `CAST(${part} AS HUGEINT) ${operator} ${partsOf(right)[index]}`),
    );
  scalar({
    name: `[calendar ${operator}]`,
    args: [anything, anything],
    returns: CALENDAR_INTERVAL,
    sql: (args, context) => attemptSql({ args, sql, error }, failureMode(context.settings), context),
    label: infix(operator),
  });
}

scalar({
  name: '[calendar opposite]',
  args: [anything],
  returns: CALENDAR_INTERVAL,
  sql: (args, { once }) => once(args, (span) => intervalSql(partsOf(span).map((part) => `- ${part}`))),
});

// A part of a month is dropped, and a part of a day becomes time.
for (const [name, operator] of Object.entries({ multiply_interval: '*', divide_interval: '/' })) {
  scalar({
    name: `[calendar ${operator}]`,
    args: [anything, double],
    returns: CALENDAR_INTERVAL,
    nullable: true,
    sql: (args, { once, settings }) =>
      once(args, (span, number) => {
        const factor =
          operator === '*'
            ? number
            : nonZeroSql(span, number, 'INTERVAL_DIVIDED_BY_ZERO', failureMode(settings));
        const [months, days, micros] = partsOf(span).map((part) => `(${part} ${operator} ${factor})`);
        const time = `floor(${micros} + ${MICROS_PER_DAY} * (${days} - trunc(${days})) + 0.5)`;
        return intervalSql([`trunc(${months})`, `trunc(${days})`, time]);
      }),
    label: (args) => `${name}(${args.join(', ')})`,
  });
}

function field(name: string, returns: DataType, sql: (parts: string[]) => string): void {
  scalar({ name: `[calendar ${name}]`, args: [anything], returns, sql: ([span]) => sql(partsOf(span)) });
}

field('year', INT, ([months]) => `${months} // 12`);
field('month', BYTE, ([months]) => `${months} % 12`);
field('day', INT, ([, days]) => days);
field('hour', BYTE, ([, , micros]) => `${micros} % ${MICROS_PER_DAY} // ${MICROS_PER_HOUR}`);
field('minute', BYTE, ([, , micros]) => `${micros} % ${MICROS_PER_HOUR} // ${MICROS_PER_MINUTE}`);
field('second', new DecimalType(8, 6), ([, , micros]) =>
  fromUnscaledSql(`${micros} % ${MICROS_PER_MINUTE}`, 6),
);
