import type { Expression, Settings } from '../plan/expression.js';
import { DOUBLE, STRING, TIMESTAMP } from '../types/common-types.js';
import { ArrayType, DecimalType, MAX_DECIMAL_PRECISION } from '../types/data-type.js';
import type { DataType, TypeKind } from '../types/data-type.js';
import {
  INTEGRAL_KINDS,
  isDatetime,
  isFloating,
  isNested,
  isNumeric,
  sameType,
} from '../types/type-families.js';
import { resolveCast } from './cast-rules.js';

const NUMERIC_ORDER: readonly TypeKind[] = [...INTEGRAL_KINDS, 'float', 'double'];
const INTEGRAL_DIGITS: Partial<Record<TypeKind, number>> = { byte: 3, short: 5, integer: 10, long: 20 };

/** Adds the cast that Spark would add, if one is needed. */
export function coerceTo(expression: Expression, type: DataType, settings: Settings): Expression {
  return sameType(expression.dataType, type)
    ? expression
    : resolveCast(expression, type, 'implicit', settings);
}

function asDecimal(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : new DecimalType(INTEGRAL_DIGITS[type.kind], 0);
}

function widerNumber(left: DataType, right: DataType): DataType {
  if (left.kind !== 'decimal' && right.kind !== 'decimal') {
    return NUMERIC_ORDER.indexOf(left.kind) > NUMERIC_ORDER.indexOf(right.kind) ? left : right;
  }
  if (isFloating(left) || isFloating(right)) return DOUBLE;
  const decimals = [asDecimal(left), asDecimal(right)];
  const wholeDigits = Math.max(...decimals.map(({ precision, scale }) => precision - scale));
  const scale = Math.min(
    Math.max(...decimals.map((type) => type.scale)),
    MAX_DECIMAL_PRECISION - wholeDigits,
  );
  return new DecimalType(wholeDigits + scale, scale);
}

/** The type that holds the values of both, if there is one. */
export function widerType(left: DataType, right: DataType): DataType | undefined {
  if (left.kind === 'array' && right.kind === 'array') {
    const element = widerType(left.elementType, right.elementType);
    return element && new ArrayType(element, left.containsNull || right.containsNull);
  }
  if (sameType(left, right) || right.kind === 'void') return left;
  if (left.kind === 'void') return right;
  if (isNumeric(left) && isNumeric(right)) return widerNumber(left, right);
  if (isDatetime(left) && isDatetime(right)) return TIMESTAMP;
  const other = left.kind === 'string' ? right : right.kind === 'string' ? left : undefined;
  return other && (isNumeric(other) || isDatetime(other)) ? STRING : undefined;
}

/** The type in which two values are compared: a string takes the type of the other side. */
export function comparisonType(left: DataType, right: DataType): DataType | undefined {
  const other = left.kind === 'string' ? right : right.kind === 'string' ? left : undefined;
  if (!other || other.kind === 'void' || isNested(other)) return widerType(left, right);
  return other.kind === 'decimal' ? DOUBLE : other;
}
