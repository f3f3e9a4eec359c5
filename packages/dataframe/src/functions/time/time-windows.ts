import { constantOf } from '../../analysis/constant.js';
import type { Column, ColumnOrName } from '../../column/column.js';
import { plusMicrosSql } from '../../engine/sql/time-sql.js';
import { structSql } from '../../engine/sql/type-sql.js';
import { AnalysisException, unsupported } from '../../errors.js';
import { literal } from '../../plan/expression.js';
import type { Expression } from '../../plan/expression.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { parseUnits } from '../../time/parse-interval.js';
import { LONG } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { anything, anyTimestamp, ofType, optional, value } from '../arg-specs.js';
import { generator, scalar } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import type { CallContext } from '../definition.js';

const duration = value<Column | string>(anything);

function microsIn(given: Expression): bigint {
  const constant = constantOf(given);
  if (typeof constant === 'bigint' || given.dataType.kind === 'integer') return BigInt(constant as number);
  const span = typeof constant === 'string' ? parseUnits(constant) : undefined;
  if (span?.months === 0) return BigInt(span.days) * MICROS_PER_DAY + span.micros;
  throw new AnalysisException(
    span ? 'INVALID_WINDOW_DURATION' : 'CANNOT_PARSE_INTERVAL',
    `'${constant}' is not a window's duration. Give weeks or smaller units, such as '10 minutes'.`,
  );
}

/** The time, then the length, the slide and the offset in microseconds. */
function withDurations([time, ...given]: readonly Expression[], context: CallContext): Expression[] {
  const [length, slide = length, offset = 0n] = given.map(microsIn);
  if (length <= 0n || slide <= 0n)
    throw context.mismatch('VALUE_OUT_OF_RANGE', 'the durations must be positive.');
  if (slide > length || offset >= slide || -offset >= slide) {
    throw context.mismatch(
      'PARAMETER_CONSTRAINT_VIOLATION',
      'the slide must not be longer than the window, and the start time must be shorter than the slide.',
    );
  }
  return [time, ...[length, slide, offset].map((micros) => literal(micros, LONG))];
}

function windowType([{ dataType }]: readonly Expression[]): StructType {
  return new StructType().add('start', dataType).add('end', dataType);
}

/** A select list or a grouping turns a time window into a column, so none that is well placed has SQL. */
function misplaced(): never {
  throw unsupported('a time window outside select and groupBy', 'Select the window as a column first.');
}

/**
 * The spans of time that hold a row, as a struct of `start` and `end`: `groupBy(F.window('time', '10 minutes'))`.
 * Windows that slide by less than their length give a row for each. A row with no time is dropped.
 */
export const window: ColumnFunction<
  | [time: ColumnOrName, length: Column | string, slide?: Column | string, start?: Column | string]
  | KeywordInputs<'timeColumn' | 'windowDuration' | 'slideDuration' | 'startTime'>,
  { start: Date; end: Date }
> = scalar({
  name: 'window',
  keywords: ['timeColumn', 'windowDuration', 'slideDuration', 'startTime'],
  defaults: ({ windowDuration }) => ({ slideDuration: windowDuration }),
  args: [anyTimestamp, duration, optional(duration), optional(duration)],
  unify: withDurations,
  returns: windowType,
  nullable: ([, length, slide]) => constantOf(length) !== constantOf(slide),
  sql: misplaced,
  label: () => 'window',
});

/** In `groupBy`: the runs of rows that follow one another within a gap, such as `'5 minutes'`. */
export const session_window = scalar({
  name: 'session_window',
  keywords: ['timeColumn', 'gapDuration'],
  args: [anyTimestamp, duration],
  returns: windowType,
  nullable: false,
  sql: misplaced,
  label: () => 'session_window',
});

generator({
  name: '[time windows]',
  args: [anything, anything, anything, anything],
  returns: (args) => new StructType().add('window', windowType(args)),
  sql: ([given, length, slide, offset], { once, variable }) =>
    once([given], (time) => {
      const micros = `epoch_us(${time})`;
      const lastStart = `(${micros} - ((${micros} - ${offset}) % ${slide} + ${slide}) % ${slide})`;
      const start = variable(LONG);
      const span = structSql([`make_timestamp(${start})`, `make_timestamp(${start} + ${length})`]);
      return `list_transform(range(${lastStart}, ${micros} - ${length}, -${slide}), lambda ${start}: ${span})`;
    }),
});

function isWindow(type: DataType): boolean {
  if (type.kind !== 'struct' || type.names.join() !== 'start,end') return false;
  return type.fields.every(
    ({ dataType }) => dataType.kind === 'timestamp' || dataType.kind === 'timestamp_ntz',
  );
}

/** The last instant that a window holds: a microsecond before its end. */
export const window_time = scalar({
  name: 'window_time',
  args: [ofType('"STRUCT<start: TIMESTAMP, end: TIMESTAMP>"', isWindow)],
  returns: ([span]) => (span.dataType as StructType).fields[1].dataType,
  nullable: true,
  sql: ([span]) => plusMicrosSql(`struct_extract_at(${span}, 2)`, -1n),
});
