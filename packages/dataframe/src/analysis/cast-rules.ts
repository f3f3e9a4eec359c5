import { AnalysisException } from '../errors.js';
import type { Cast, Expression, Settings } from '../plan/expression.js';
import { ArrayType, MapType, StructField, StructType } from '../types/data-type.js';
import type { DataType } from '../types/data-type.js';
import { alwaysFits, asDecimal, bitsOf } from '../types/number-ranges.js';
import {
  isDatetime,
  isFloating,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  sameType,
} from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';
import { columnName } from './column-name.js';

/** What happens where a value does not fit: Spark 3's wrapping or null, ANSI's error, or `try_`'s null. */
export type FailureMode = 'legacy' | 'ansi' | 'try';

export function failureMode({ ansi }: Settings, isTry = false): FailureMode {
  if (isTry) return 'try';
  return ansi ? 'ansi' : 'legacy';
}

function isExact(type: DataType): boolean {
  return isIntegral(type) || type.kind === 'decimal';
}

/** Whether Spark takes it that a cast may turn a value into null. */
export function castMayGiveNull(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || to.kind === 'string' || sameType(from, to)) return false;
  if (from.kind === 'string') return to.kind !== 'binary';
  if (from.kind === 'timestamp' && isIntegral(to)) return to.kind !== 'long';
  if (to.kind === 'date') return from.kind !== 'timestamp';
  if (from.kind === 'date') return to.kind !== 'timestamp';
  if (to.kind === 'decimal') return !alwaysFits(from, to);
  if (to.kind === 'timestamp') return isFloating(from);
  return isIntegral(to) && (isFloating(from) || from.kind === 'decimal');
}

function nestedPairs(from: DataType, to: DataType): [DataType, DataType][] | undefined {
  if (from.kind === 'array' && to.kind === 'array') return [[from.elementType, to.elementType]];
  if (from.kind === 'map' && to.kind === 'map') {
    return [
      [from.keyType, to.keyType],
      [from.valueType, to.valueType],
    ];
  }
  if (from.kind !== 'struct' || to.kind !== 'struct' || from.fields.length !== to.fields.length)
    return undefined;
  return from.fields.map((field, index) => [field.dataType, to.fields[index].dataType]);
}

/** Whether a cast only widens, and so cannot fail. */
function isUpCast(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || sameType(from, to)) return true;
  if (isNested(from)) return nestedPairs(from, to)?.every((pair) => isUpCast(...pair)) ?? false;
  if (to.kind === 'string') return true;
  if (to.kind === 'decimal')
    return isExact(from) && alwaysFits(from, to) && to.scale >= asDecimal(from).scale;
  if (from.kind === 'decimal')
    return isIntegral(to) && from.scale === 0 && from.precision < asDecimal(to).precision;
  if (isIntegral(from) && isNumeric(to)) return isFloating(to) || bitsOf(from) < bitsOf(to);
  if (isDatetime(from) && isDatetime(to)) return to.kind !== 'date';
  const kinds = `${from.kind} ${to.kind}`;
  return from.kind === to.kind || ['float double', 'timestamp long', 'long timestamp'].includes(kinds);
}

function canCastScalar(from: DataType, to: DataType, mode: FailureMode): boolean {
  if (from.kind === 'string') return to.kind !== 'void';
  const both = (matches: (type: DataType) => boolean): boolean => matches(from) && matches(to);
  const either = (matches: (type: DataType) => boolean): boolean => matches(from) || matches(to);
  if (from.kind === to.kind || both(isDatetime)) return true;
  if (both((type) => isNumeric(type) || type.kind === 'boolean')) return true;
  if (both((type) => isNumeric(type) || type.kind === 'timestamp')) return true;
  if (either(isInterval)) return either(isExact);
  if (mode !== 'legacy') return false;
  if (to.kind === 'binary') return isIntegral(from);
  if (from.kind === 'date') return isNumeric(to) || to.kind === 'boolean';
  return both((type) => type.kind === 'boolean' || type.kind === 'timestamp');
}

/** For each part of a nested type: whether it may be null. A map's key may not. */
function partsAllowNull(type: DataType): boolean[] {
  if (type.kind === 'array') return [type.containsNull];
  if (type.kind === 'map') return [false, type.valueContainsNull];
  return (type as StructType).fields.map((field) => field.nullable);
}

function canCast(from: DataType, to: DataType, mode: FailureMode): boolean {
  if (from.kind === 'void' || to.kind === 'string') return true;
  if (!isNested(from) && !isNested(to)) return canCastScalar(from, to, mode);
  const pairs = nestedPairs(from, to);
  if (!pairs) return sameType(from, to);
  const [sourceNulls, targetNulls] = [partsAllowNull(from), partsAllowNull(to)];
  return pairs.every(([source, target], index) => {
    const mayBeNull = sourceNulls[index] || (mode === 'legacy' && castMayGiveNull(source, target));
    return canCast(source, target, mode) && (targetNulls[index] || !mayBeNull);
  });
}

/** `try_cast` puts null in place of just the part that fails. */
function withNullableParts(type: DataType): DataType {
  if (type.kind === 'array') return new ArrayType(withNullableParts(type.elementType));
  if (type.kind === 'map') return new MapType(type.keyType, withNullableParts(type.valueType));
  if (type.kind !== 'struct') return type;
  return new StructType(
    type.fields.map(
      ({ name, dataType, metadata }) => new StructField(name, withNullableParts(dataType), true, metadata),
    ),
  );
}

function refusal(child: Expression, to: DataType, mode: FailureMode): AnalysisException {
  const from = child.dataType;
  const problem = `Cannot cast "${columnName(child)}" from "${typeSql(from)}" to "${typeSql(to)}".`;
  const refuse = (subclass: string, remedy: string): AnalysisException =>
    new AnalysisException(`DATATYPE_MISMATCH.${subclass}`, `${problem} ${remedy}`.trim());
  if (mode !== 'legacy' && isNumeric(from) && to.kind === 'date')
    return refuse('CAST_WITH_FUNC_SUGGESTION', 'Use date_from_unix_date.');
  if (mode !== 'legacy' && from.kind === 'date' && isNumeric(to))
    return refuse('CAST_WITH_FUNC_SUGGESTION', 'Use unix_date.');
  if (mode === 'ansi' && canCast(from, to, 'legacy'))
    return refuse('CAST_WITH_CONF_SUGGESTION', 'This cast needs spark.sql.ansi.enabled set to false.');
  return refuse('CAST_WITHOUT_SUGGESTION', '');
}

export function resolveCast(
  child: Expression,
  dataType: DataType,
  origin: Cast['origin'],
  settings: Settings,
): Cast {
  const from = child.dataType;
  const mode = failureMode(settings, origin === 'try');
  // The type of an implicit cast comes from the rules of coercion, which have allowed for nulls.
  const checked = origin === 'implicit' ? withNullableParts(dataType) : dataType;
  if (!canCast(from, checked, mode)) throw refusal(child, dataType, mode);
  const isSafe = isUpCast(from, dataType) || (from.kind === 'string' && dataType.kind === 'binary');
  const mayFail = mode === 'try' ? !isSafe : castMayGiveNull(from, dataType);
  return {
    kind: 'cast',
    args: [child],
    dataType: mode === 'try' ? withNullableParts(dataType) : dataType,
    nullable: child.nullable || mayFail,
    origin,
    settings,
  };
}
