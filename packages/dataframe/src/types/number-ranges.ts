import { DecimalType, MAX_DECIMAL_PRECISION } from './data-type.js';
import type { DataType, TypeKind } from './data-type.js';

export const INTEGER_BITS: Partial<Record<TypeKind, number>> = {
  byte: 8,
  short: 16,
  integer: 32,
  yearmonth: 32,
  long: 64,
  daytime: 64,
};

const DECIMAL_FORMS: Partial<Record<TypeKind, readonly [precision: number, scale: number]>> = {
  boolean: [1, 0],
  byte: [3, 0],
  short: [5, 0],
  integer: [10, 0],
  long: [20, 0],
  float: [14, 7],
  double: [30, 15],
};

const LEAST_ADJUSTED_SCALE = 6;

/** The width of an integral type, or of an interval's count. */
export function bitsOf(type: DataType): number {
  return INTEGER_BITS[type.kind]!;
}

export function integerRange(type: DataType): { least: bigint; most: bigint } {
  const half = 1n << BigInt(bitsOf(type) - 1);
  return { least: -half, most: half - 1n };
}

/** The decimal type that Spark uses for a number of another type. */
export function asDecimal(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : new DecimalType(...DECIMAL_FORMS[type.kind]!);
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

/** The type of a result that may need over 38 digits: decimals give way to whole digits, down to 6 of them. */
export function adjustedDecimal(whole: number, scale: number): DecimalType {
  if (whole + scale <= MAX_DECIMAL_PRECISION) return new DecimalType(Math.max(whole + scale, 1), scale);
  const leastScale = Math.min(scale, LEAST_ADJUSTED_SCALE);
  return new DecimalType(MAX_DECIMAL_PRECISION, Math.max(MAX_DECIMAL_PRECISION - whole, leastScale));
}

/** Whether every value of a number's type fits a decimal type once it is rounded. */
export function alwaysFits(from: DataType, to: DecimalType): boolean {
  if (from.kind === 'float' || from.kind === 'double') return false;
  if (from.kind !== 'decimal' && !DECIMAL_FORMS[from.kind]) return false;
  const source = asDecimal(from);
  return wholeDigits(to) >= wholeDigits(source) + (to.scale < source.scale ? 1 : 0);
}
