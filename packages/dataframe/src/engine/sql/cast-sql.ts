import { failureMode } from '../../analysis/cast-rules.js';
import type { FailureMode } from '../../analysis/cast-rules.js';
import { SqlArg } from '../../functions/definition.js';
import type { SqlContext } from '../../functions/definition.js';
import { endUnitOf } from '../../time/parse-interval.js';
import { BYTE, DOUBLE, LONG, mapEntryType } from '../../types/common-types.js';
import { DecimalType } from '../../types/data-type.js';
import type {
  DataType,
  DayTimeIntervalType,
  StructType,
  YearMonthIntervalType,
} from '../../types/data-type.js';
import { bitsOf } from '../../types/number-ranges.js';
import { isDatetime, isFloating, isIntegral, isInterval, sameType } from '../../types/type-families.js';
import { castFromTextSql, invalidCastError } from './cast-from-text-sql.js';
import { castNumberSql, castOverflowError } from './cast-number-sql.js';
import { castToTextSql } from './cast-to-text-sql.js';
import { fromUnscaledSql } from './decimal-sql.js';
import { attemptSql } from './failure-sql.js';
import { clockSql, epochSecondsSql, fromClockSql } from './time-sql.js';
import { duckType, fieldSql, structSql } from './type-sql.js';

type IntervalType = DayTimeIntervalType | YearMonthIntervalType;
type Caster<To = DataType> = (value: SqlArg, type: To, mode: FailureMode, context: SqlContext) => string;

/** The widest span of seconds that DuckDB's timestamps hold. */
const MOST_SECONDS = 9_223_372_022_400;

const fromTimestampSql: Caster = (value, type, mode, context) => {
  if (type.kind === 'boolean') return `(epoch_us(${value}) <> 0)`;
  if (!isIntegral(type))
    return convert(new SqlArg(`(epoch_us(${value}) / 1e6)`, DOUBLE), type, mode, context);
  return convert(new SqlArg(epochSecondsSql(value), LONG), type, mode === 'legacy' ? 'try' : mode, context);
};

const toTimestampSql: Caster = (value, type, mode, context) => {
  const from = value.dataType;
  if (from.kind === 'boolean') return `make_timestamp(CAST(${value} AS BIGINT))`;
  const sql = (seconds: SqlArg): string => {
    const limited = `CASE WHEN ${seconds} > ${MOST_SECONDS} THEN ${MOST_SECONDS}
      WHEN ${seconds} < -${MOST_SECONDS} THEN -${MOST_SECONDS} ELSE ${seconds} END`;
    if (isIntegral(from)) return `make_timestamp(CAST(${limited} AS BIGINT) * 1000000)`;
    if (isFloating(from)) {
      const micros = `CAST(trunc(CAST(${limited} AS DOUBLE) * 1e6) AS BIGINT)`;
      return `CASE WHEN isfinite(${seconds}) THEN make_timestamp(${micros}) END`;
    }
    return `make_timestamp(TRY_CAST(trunc(TRY_CAST(${seconds} AS DECIMAL(32, 18)) * 1000000) AS BIGINT))`;
  };
  return attemptSql(
    { args: [value], sql, error: (seconds) => invalidCastError(seconds, type) },
    mode,
    context,
  );
};

/** A number stands for so many of the interval's last field. Overflow is an error even outside ANSI mode. */
const toIntervalSql: Caster<IntervalType> = (value, type, mode, context) => {
  const unit = endUnitOf(type);
  if (isInterval(value.dataType)) return `CAST((${value} // ${unit}) * ${unit} AS ${duckType(type)})`;
  const sql = (count: SqlArg): string =>
    `TRY_CAST(TRY_CAST(${count} AS DECIMAL(26, 11)) * CAST(${unit} AS DECIMAL(12, 0)) AS ${duckType(type)})`;
  const error = (count: SqlArg): string => castOverflowError(count, type);
  return attemptSql({ args: [value], sql, error }, mode === 'try' ? 'try' : 'ansi', context);
};

const fromIntervalSql: Caster = (value, type, mode, context) => {
  const from = value.dataType as IntervalType;
  const count =
    type.kind === 'decimal' && from.kind === 'daytime' && from.endField === 3
      ? new SqlArg(fromUnscaledSql(value, 6), new DecimalType(38, 6))
      : new SqlArg(`CAST(${value} // ${endUnitOf(from)} AS BIGINT)`, LONG);
  return convert(count, type, mode === 'try' ? 'try' : 'ansi', context);
};

const toStructSql: Caster<StructType> = (value, type, mode, context) =>
  context.once([value], (struct) => {
    const fields = (value.dataType as StructType).fields.map(({ dataType }, index) => {
      const field = new SqlArg(`struct_extract(${struct}, '${fieldSql(index)}')`, dataType);
      return convert(field, type.fields[index].dataType, mode, context);
    });
    return `CASE WHEN ${struct} IS NOT NULL THEN ${structSql(fields)} END`;
  });

const toCollectionSql: Caster = (value, type, mode, context) => {
  const from = value.dataType;
  if (from.kind === 'array' && type.kind === 'array') {
    const item = context.variable(from.elementType);
    return `list_transform(${value}, lambda ${item}: ${convert(item, type.elementType, mode, context)})`;
  }
  if (from.kind !== 'map' || type.kind !== 'map') return value.sql;
  const entry = context.variable(mapEntryType(from));
  const key = convert(
    new SqlArg(`struct_extract(${entry}, 'key')`, from.keyType),
    type.keyType,
    mode,
    context,
  );
  const item = convert(
    new SqlArg(`struct_extract(${entry}, 'value')`, from.valueType),
    type.valueType,
    mode,
    context,
  );
  return `map_from_entries(list_transform(map_entries(${value}), lambda ${entry}: {key: ${key}, value: ${item}}))`;
};

const convert: Caster = (value, type, mode, context) => {
  const from = value.dataType;
  if (sameType(from, type)) return value.sql;
  // The value is still computed, as it may be a `raise_error`.
  if (from.kind === 'void') return `CAST(CAST(${value} AS VARCHAR) AS ${duckType(type)})`;
  if (type.kind === 'string') return castToTextSql(value, context);
  if (from.kind === 'string') return castFromTextSql(value, type, mode, context);
  if (type.kind === 'struct') return toStructSql(value, type, mode, context);
  if (type.kind === 'array' || type.kind === 'map') return toCollectionSql(value, type, mode, context);
  if (isDatetime(from) && isDatetime(type)) return fromClockSql(clockSql(value, context), context, type);
  if (from.kind === 'date') return `CAST(NULL AS ${duckType(type)})`;
  if (from.kind === 'timestamp') return fromTimestampSql(value, type, mode, context);
  if (type.kind === 'timestamp') return toTimestampSql(value, type, mode, context);
  if (isInterval(type)) return toIntervalSql(value, type, mode, context);
  if (isInterval(from)) return fromIntervalSql(value, type, mode, context);
  if (type.kind === 'boolean') return `(${value} <> 0)`;
  if (from.kind === 'boolean')
    return convert(new SqlArg(`CAST(${value} AS TINYINT)`, BYTE), type, mode, context);
  if (type.kind === 'binary')
    return `unhex(right(repeat('0', 16) || hex(CAST(${value} AS BIGINT)), ${bitsOf(from) / 4}))`;
  return castNumberSql(value, type, mode, context);
};

/** Spark's cast, in DuckDB's SQL. */
export function castSql(value: SqlArg, type: DataType, context: SqlContext, isTry: boolean): string {
  const sql = convert(value, type, failureMode(context.settings, isTry), context);
  return sql === value.sql ? sql : `(${sql})`;
}
