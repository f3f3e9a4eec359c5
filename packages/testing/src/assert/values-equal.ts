import { isDeepStrictEqual } from 'node:util';
import {
  DenseMatrix,
  isPlainObject,
  isVector,
  SparseVector,
  unscaledFromText,
} from '@hibana/dataframe/internal';
import type { DataType, Loose, Vector } from '@hibana/dataframe/internal';

export interface Tolerance {
  readonly rtol: number;
  readonly atol: number;
}

const DECIMAL_SCALE = 38;

function isClose(actual: number, expected: number, { rtol, atol }: Tolerance): boolean {
  if (!Number.isFinite(actual) || !Number.isFinite(expected)) return Object.is(actual, expected);
  return actual === expected || Math.abs(actual - expected) <= atol + rtol * Math.abs(expected);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function numbersEqual(actual: Loose, expected: Loose, tolerance: Tolerance, type?: DataType): boolean {
  const isWhole = (value: Loose): boolean => typeof value === 'bigint' || Number.isSafeInteger(value);
  const isFloating = type
    ? type.kind === 'double' || type.kind === 'float'
    : !(isWhole(actual) && isWhole(expected));
  if (isFloating) return isClose(Number(actual), Number(expected), tolerance);
  // Loose equality, so that a bigint equals the same number.
  return actual == expected;
}

/** The difference is taken exactly, as a double holds fewer digits than a decimal. */
function decimalsEqual(actual: unknown, expected: unknown, { rtol, atol }: Tolerance): boolean {
  const [left, right] = [actual, expected].map((value) => unscaledFromText(String(value), DECIMAL_SCALE));
  if (left === undefined || right === undefined) return false;
  return Math.abs(Number(left - right)) / 10 ** DECIMAL_SCALE <= atol + rtol * Math.abs(Number(expected));
}

function vectorsEqual(actual: Vector, expected: Vector, tolerance: Tolerance): boolean {
  const stored = (vector: Vector): number[] => [
    ...(vector instanceof SparseVector ? vector.indices : vector.values.keys()),
  ];
  const agreesAt = (index: number): boolean => isClose(actual.get(index), expected.get(index), tolerance);
  return actual.size === expected.size && stored(actual).every(agreesAt) && stored(expected).every(agreesAt);
}

function matricesEqual(actual: DenseMatrix, expected: DenseMatrix, tolerance: Tolerance): boolean {
  if (actual.numRows !== expected.numRows || actual.numCols !== expected.numCols) return false;
  const wanted = expected.toArray();
  return actual.toArray().every((value, index) => isClose(value, wanted[index], tolerance));
}

function mapsEqual(actual: Loose, expected: Loose, tolerance: Tolerance, valueType?: DataType): boolean {
  const [left, right] = [actual, expected].map((map) =>
    map instanceof Map ? map : new Map(Object.entries(map)),
  );
  const keyFor = (key: unknown): unknown =>
    right.has(key) ? key : [...right.keys()].find((other) => valuesEqual(key, other, { rtol: 0, atol: 0 }));
  return (
    left.size === right.size &&
    [...left].every(([key, value]) => {
      const match = keyFor(key);
      return match !== undefined && valuesEqual(value, right.get(match), tolerance, valueType);
    })
  );
}

/** A struct's values: in the order of `names` if those are its keys, and else by position, as PySpark takes them. */
export function fieldValues(struct: object, names: readonly string[]): Loose[] {
  if (Array.isArray(struct)) return struct;
  const keys = Object.keys(struct);
  const hasNames = keys.length === new Set(names).size && names.every((name) => Object.hasOwn(struct, name));
  return hasNames ? names.map((name) => (struct as Loose)[name]) : Object.values(struct);
}

function listsEqual(actual: Loose[], expected: Loose[], tolerance: Tolerance, type?: DataType): boolean {
  const typeAt = (index: number): DataType | undefined => {
    if (type?.kind === 'struct') return type.fields[index]?.dataType;
    return type?.kind === 'array' ? type.elementType : undefined;
  };
  return (
    actual.length === expected.length &&
    actual.every((item, index) => valuesEqual(item, expected[index], tolerance, typeAt(index)))
  );
}

/** Whether two values of a row are equal. `type` tells a whole double from an integer, and a decimal from text. */
export function valuesEqual(actual: Loose, expected: Loose, tolerance: Tolerance, type?: DataType): boolean {
  if ((actual ?? null) === null || (expected ?? null) === null)
    return (actual ?? null) === (expected ?? null);
  if (actual === expected) return true;
  if (type?.kind === 'decimal') return decimalsEqual(actual, expected, tolerance);
  if (isNumeric(actual) && isNumeric(expected)) return numbersEqual(actual, expected, tolerance, type);
  const both = (test: (value: unknown) => boolean): boolean => test(actual) && test(expected);
  if (both(isVector)) return vectorsEqual(actual, expected, tolerance);
  if (both((value) => value instanceof DenseMatrix)) return matricesEqual(actual, expected, tolerance);
  if (both((value) => value instanceof Uint8Array)) return Buffer.compare(actual, expected) === 0;
  if (both(Array.isArray)) return listsEqual(actual, expected, tolerance, type);
  if (type?.kind === 'struct' && both((value) => Array.isArray(value) || isPlainObject(value)))
    return listsEqual(fieldValues(actual, type.names), fieldValues(expected, type.names), tolerance, type);
  if (both((value) => value instanceof Map || isPlainObject(value)))
    return mapsEqual(actual, expected, tolerance, type?.kind === 'map' ? type.valueType : undefined);
  return isDeepStrictEqual(actual, expected);
}
