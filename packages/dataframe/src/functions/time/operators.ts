// What `+`, `-`, `*` and `/` do with dates, timestamps and intervals.
import { checkedIntervalSql } from '../../engine/sql/arithmetic-sql.js';
import { nonZeroSql } from '../../engine/sql/failure-sql.js';
import { clockSql, moveClockSql, plusDayTimeSql } from '../../engine/sql/time-sql.js';
import { columnName } from '../../analysis/column-name.js';
import type { Call, Expression } from '../../plan/expression.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { DATE, DOUBLE, INT, STRING } from '../../types/common-types.js';
import { DayTimeIntervalType, YearMonthIntervalType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isDatetime, isIntegral, isInterval } from '../../types/type-families.js';
import { anything, date, numeric, ofType, timestamp } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { CallContext, SqlArg } from '../definition.js';
import { infix, typeOfFirst } from '../operands.js';

const DAY_TO_SECOND = new DayTimeIntervalType();

scalar({
  name: '[plus months]',
  args: [anything, anything],
  returns: typeOfFirst,
  sql: ([time, months], context) =>
    context.once([months], (count) =>
      moveClockSql(time, (local) => `${local} + to_months(${count})`, context),
    ),
});

scalar({
  name: '[plus time]',
  args: [anything, anything],
  returns: typeOfFirst,
  sql: ([time, micros], context) => plusDayTimeSql(time, micros, context),
});

scalar({
  name: 'extractansiintervaldays',
  args: [ofType('"INTERVAL DAY TO SECOND"', ({ kind }) => kind === 'daytime')],
  returns: INT,
  sql: ([micros]) => `${micros} // ${MICROS_PER_DAY}`,
});

scalar({
  name: '[date difference]',
  args: [date, date],
  returns: new DayTimeIntervalType(0),
  sql: ([end, start]) => `(${end} - ${start}) * ${MICROS_PER_DAY}`,
  label: infix('-'),
});

const datetime = ofType('"(TIMESTAMP OR TIMESTAMP WITHOUT TIME ZONE)"', (type) => isDatetime(type));

scalar({
  name: '[time difference]',
  args: [datetime, datetime],
  returns: DAY_TO_SECOND,
  sql: ([end, start], context) =>
    `epoch_us(${clockSql(end, context)}) - epoch_us(${clockSql(start, context)})`,
  label: infix('-'),
});

function scaledSql(operator: string, span: SqlArg, factor: SqlArg, isTry: boolean): string {
  const number =
    operator === '*' ? factor : nonZeroSql(span, factor, 'INTERVAL_DIVIDED_BY_ZERO', isTry ? 'try' : 'ansi');
  if (!isIntegral(factor.dataType)) return `round(${span} ${operator} CAST(${number} AS DOUBLE))`;
  if (operator === '*') return `CAST(${span} AS HUGEINT) * ${number}`;
  const halves = `(CAST(${span} AS HUGEINT) * 2 // ${number})`;
  return `${halves} - ${halves} // 2`;
}

for (const operator of ['*', '/']) {
  for (const isTry of [false, true]) {
    scalar({
      name: `[${isTry ? 'try ' : ''}interval ${operator}]`,
      args: [anything, numeric],
      returns: ([span]) => (span.dataType.kind === 'daytime' ? DAY_TO_SECOND : new YearMonthIntervalType()),
      sql: (args, context) =>
        checkedIntervalSql(
          args,
          (span, factor) => scaledSql(operator, span, factor, isTry),
          isTry ? 'try' : 'ansi',
          context,
        ),
      label: infix(operator),
    });
  }
}

function moveByInterval(
  operator: string,
  time: Expression,
  span: Expression,
  context: CallContext,
): Call | undefined {
  const [from, by] = [time.dataType, span.dataType];
  const signed = (amount: Expression): Expression =>
    operator === '-' ? context.call('unary -', amount) : amount;
  const named = (result: Expression): Call =>
    context.standIn(result, `${columnName(time)} ${operator} ${columnName(span)}`);
  if (by.kind === 'yearmonth')
    return isDatetime(from) ? named(context.call('[plus months]', time, signed(span))) : undefined;
  if (from.kind === 'date' && by.kind === 'daytime' && by.endField === 0)
    return context.call('date_add', time, signed(context.call('extractansiintervaldays', span)));
  const isCalendar = by.kind === 'interval';
  const start =
    from.kind === 'timestamp_ntz' || (isCalendar && from.kind === 'date')
      ? time
      : timestamp.accept(time, context);
  if (!start) {
    throw context.mismatch(
      'UNEXPECTED_INPUT_TYPE',
      `an interval cannot move "${columnName(time)}", which is not a time.`,
    );
  }
  const moved = isCalendar
    ? context.call('[plus interval]', start, signed(span))
    : context.call('[plus time]', start, signed(context.coerce(span, DAY_TO_SECOND)));
  return named(from.kind === 'string' ? context.coerce(moved, STRING) : moved);
}

/** An operator reads a string as a double, which is no number of days. */
function moveByDays(name: string, start: Expression, days: Expression, context: CallContext): Call {
  const isText = days.dataType.kind === 'string' && !context.settings.ansi;
  return context.call(name, start, isText ? context.coerce(days, DOUBLE) : days);
}

function sum(left: Expression, right: Expression, context: CallContext): Call | undefined {
  for (const [time, span] of [
    [left, right],
    [right, left],
  ]) {
    const [from, by] = [time.dataType, span.dataType];
    if (from.kind === by.kind || from.kind === 'daytime' || from.kind === 'void') continue;
    if (by.kind === 'interval') return moveByInterval('+', time, span, context);
    if (from.kind === 'yearmonth' && by.kind !== 'daytime') continue;
    if (isInterval(by) || (isDatetime(from) && by.kind === 'void'))
      return moveByInterval('+', time, span, context);
  }
  if (left.dataType.kind === 'date') return moveByDays('date_add', left, right, context);
  return right.dataType.kind === 'date' ? moveByDays('date_add', right, left, context) : undefined;
}

function difference(left: Expression, right: Expression, context: CallContext): Call | undefined {
  const [from, by] = [left.dataType, right.dataType];
  if (isInterval(by) || by.kind === 'interval')
    return isInterval(from) || from.kind === 'void' ? undefined : moveByInterval('-', left, right, context);
  const stamp =
    [from, by].find(({ kind }) => kind === 'timestamp') ??
    [from, by].find(({ kind }) => kind === 'timestamp_ntz');
  if (stamp) {
    const converts = (type: DataType): boolean =>
      isDatetime(type) || type.kind === 'void' || (type.kind === 'string' && context.settings.ansi);
    const times = [left, right].map((time) => (converts(time.dataType) ? context.coerce(time, stamp) : time));
    return context.call('[time difference]', ...times);
  }
  const isDateLike =
    by.kind === 'date' || by.kind === 'void' || (by.kind === 'string' && context.settings.ansi);
  if (by.kind === 'date' || (from.kind === 'date' && isDateLike))
    return context.call('[date difference]', left, context.coerce(right, DATE));
  return from.kind === 'date' ? moveByDays('date_sub', left, right, context) : undefined;
}

/** The call that an operator stands for, if an operand is a date or a timestamp, or an interval is scaled. */
export function timeOperation(
  operator: string,
  [left, right]: readonly Expression[],
  isTry: boolean,
  context: CallContext,
): Call | undefined {
  const [isLeftCalendar, isRightCalendar] = [left, right].map(({ dataType }) => dataType.kind === 'interval');
  if (isLeftCalendar && (isRightCalendar ? ['+', '-'] : ['*', '/']).includes(operator))
    return context.call(`[calendar ${operator}]`, left, right);
  if (isRightCalendar && operator === '*') return context.call('[calendar *]', right, left);
  if (operator === '+') return sum(left, right, context);
  if (operator === '-') return difference(left, right, context);
  if (operator !== '*' && operator !== '/') return undefined;
  const name = `[${isTry ? 'try ' : ''}interval ${operator}]`;
  if (isInterval(left.dataType)) return context.call(name, left, right);
  return operator === '*' && isInterval(right.dataType) ? context.call(name, right, left) : undefined;
}
