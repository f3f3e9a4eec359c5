import { commonType } from '../../analysis/coercion.js';
import { message } from '../../engine/sql/failure-sql.js';
import { errorSql } from '../../engine/sql/literal-sql.js';
import { clockSql, fromClockSql, plusMicrosSql } from '../../engine/sql/time-sql.js';
import type { Expression } from '../../plan/expression.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { LONG, TIMESTAMP_NTZ } from '../../types/common-types.js';
import { ArrayType, DayTimeIntervalType } from '../../types/data-type.js';
import { isDatetime, isIntegral, isInterval } from '../../types/type-families.js';
import { operand, optional } from '../arg-specs.js';
import { scalar } from '../define.js';
import { SqlArg } from '../definition.js';
import type { CallContext, SqlContext } from '../definition.js';
import { unlessNull } from '../null-sql.js';
import { filterSql, transformSql } from './list-sql.js';

const SHORTEST_MONTH = 28n * MICROS_PER_DAY;

function inOneType(args: readonly Expression[], context: CallContext): Expression[] {
  const hasInterval = args.length > 2 && isInterval(args[2].dataType);
  const values = hasInterval ? args.slice(0, 2) : args;
  const types = values.map((arg) => arg.dataType);
  const type = commonType(types, context.settings);
  if (type && (isDatetime(type) ? values.length === 2 : isIntegral(type) && !hasInterval)) {
    return args.map((arg) => (values.includes(arg) ? context.coerce(arg, type) : arg));
  }
  throw context.mismatch(
    'SEQUENCE_WRONG_INPUT_TYPES',
    'a sequence takes whole numbers, or two dates or timestamps and an interval.',
  );
}

/** Months and whole days pass on the clock, and what is left of a step in real time. */
function timeAfterSql(start: SqlArg, step: SqlArg, count: SqlArg, context: SqlContext): string {
  const clock = clockSql(start, context);
  const type = start.dataType.kind === 'date' ? TIMESTAMP_NTZ : start.dataType;
  const fromClock = (local: string): string => fromClockSql(local, context, type);
  if (step.dataType.kind === 'yearmonth') return fromClock(`(${clock} + to_months(${step} * ${count}))`);
  const days = `(${step} // ${MICROS_PER_DAY} * ${count})`;
  const afterDays = `CASE WHEN ${days} = 0 THEN ${start} ELSE ${fromClock(`(${clock} + to_days(${days}))`)} END`;
  return plusMicrosSql(afterDays, `${step} % ${MICROS_PER_DAY} * ${count}`);
}

function timesSql(start: SqlArg, stop: SqlArg, step: SqlArg, context: SqlContext): string {
  const shortestStep = step.dataType.kind === 'yearmonth' ? `(${step}::BIGINT * ${SHORTEST_MONTH})` : step;
  // Enough steps to pass the end, whatever the months' lengths and the clocks' changes.
  const counts = `range((epoch_us(${stop}) - epoch_us(${start})) // ${shortestStep} + 2)`;
  const times = transformSql(counts, context, (count) => timeAfterSql(start, step, count, context));
  return filterSql(
    times,
    context,
    (time) => `CASE WHEN ${step} > 0 THEN ${time} <= ${stop} ELSE ${time} >= ${stop} END`,
  );
}

function unitStep(start: SqlArg, stop: SqlArg): SqlArg {
  const [unit, type] = isIntegral(start.dataType) ? [1n, LONG] : [MICROS_PER_DAY, new DayTimeIntervalType()];
  return new SqlArg(`(CASE WHEN ${start} <= ${stop} THEN ${unit} ELSE -${unit} END)`, type, false);
}

function sequenceSql(start: SqlArg, stop: SqlArg, given: SqlArg | undefined, context: SqlContext): string {
  const step = given ?? unitStep(start, stop);
  const items = isIntegral(start.dataType)
    ? `generate_series(${start}::BIGINT, ${stop}::BIGINT, ${step}::BIGINT)`
    : timesSql(start, stop, step, context);
  if (!given) return items;
  const isTooFine = start.dataType.kind === 'date' && step.dataType.kind === 'daytime';
  const least = isTooFine ? MICROS_PER_DAY : 1;
  const leadsThere = `CASE WHEN ${start} < ${stop} THEN ${step} >= ${least} ELSE ${step} <= -${least} END`;
  const failure = errorSql(
    'INVALID_PARAMETER_VALUE.STEP',
    message`The step does not lead from ${start} to ${stop}. Check its sign; between dates it is a day or more.`,
  );
  const checked = `CASE WHEN ${start} = ${stop} THEN [${start}] WHEN ${leadsThere} THEN ${items} ELSE ${failure} END`;
  return unlessNull([start, stop, step], checked);
}

/** The whole numbers, dates or timestamps from `start` to `stop`, both included. The usual step is 1, or a day. */
export const sequence = scalar({
  name: 'sequence',
  keywords: ['start', 'stop', 'step'],
  args: [operand, operand, optional(operand)],
  unify: inOneType,
  returns: ([start]) => new ArrayType(start.dataType, false),
  sql: (args, context) => context.once(args, (start, stop, step) => sequenceSql(start, stop, step, context)),
});
