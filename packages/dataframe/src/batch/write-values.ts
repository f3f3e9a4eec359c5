import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import { DenseMatrix } from '../linalg/matrix.js';
import { isVector, SparseVector } from '../linalg/vector.js';
import type { Loose } from '../loose.js';
import { mapEntryType, INTERVAL_STORAGE, MATRIX_STORAGE, VECTOR_STORAGE } from '../types/common-types.js';
import type { DataType, DecimalType, StructType } from '../types/data-type.js';
import { INTEGER_BITS } from '../types/number-ranges.js';
import { typeString } from '../types/type-text.js';
import { asBuffer, bytesColumn, listColumn, structColumn, validityOf } from './batch.js';
import type { Batch, ColumnData, StructColumn } from './batch.js';
import { unscaledFromText, writeUnscaled } from './decimal.js';
import { MILLIS_PER_DAY } from './read-values.js';
import { storageOf } from './storage.js';
import { shortTextColumn } from './text-column.js';

/** Makes the error for a value that does not fit. `path` is the field's, or empty at the top. */
export type Refusal = (row: number, path: string, problem: string, code: string) => Error;

/** Where some values came from. Items of lists and fields of structs lead back to their row. */
interface Origin {
  readonly path: string;
  refuse(index: number, problem: string, code: string, path: string): Error;
}

function isPresent(value: unknown): boolean {
  return value !== null && value !== undefined;
}

function mismatch(origin: Origin, index: number, value: unknown, type: DataType, detail = ''): Error {
  const problem = `${describeValue(value)} does not fit the type ${typeString(type)}${detail}`;
  return origin.refuse(index, problem, 'FIELD_DATA_TYPE_UNACCEPTABLE', origin.path);
}

function refuseNull(origin: Origin, index: number): Error {
  return origin.refuse(index, 'null is not allowed there', 'FIELD_NOT_NULLABLE', origin.path);
}

function millisOf(value: unknown): number | undefined {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value.getTime() : undefined;
}

function integerConverter(bits: number): (value: unknown) => number | bigint | undefined {
  const limit = 2 ** (bits - 1);
  return (value) => {
    if (typeof value !== 'bigint' && !Number.isInteger(value)) return undefined;
    const integer = value as number | bigint;
    if (integer < -limit || integer >= limit) return undefined;
    return bits === 64 ? BigInt(integer) : Number(integer);
  };
}

function decimalConverter({ precision, scale }: DecimalType): (value: unknown) => bigint | undefined {
  const limit = 10n ** BigInt(precision);
  return (value) => {
    if (typeof value === 'object') return undefined;
    const unscaled = unscaledFromText(String(value), scale);
    return unscaled !== undefined && unscaled < limit && unscaled > -limit ? unscaled : undefined;
  };
}

/** Gives what is stored for a value, or undefined if the value does not fit. */
function fixedConverter(type: DataType): (value: unknown) => number | bigint | undefined {
  const bits = INTEGER_BITS[type.kind];
  if (bits !== undefined) return integerConverter(bits);
  switch (type.kind) {
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? Number(value) : undefined);
    case 'float':
    case 'double':
      return (value) => (typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined);
    case 'decimal':
      return decimalConverter(type);
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz':
      return (value) => {
        const millis = millisOf(value);
        if (millis === undefined) return undefined;
        return type.kind === 'date' ? Math.floor(millis / MILLIS_PER_DAY) : BigInt(millis) * 1000n;
      };
    default:
      return () => undefined;
  }
}

function writeBytes(
  values: ArrayLike<Loose>,
  type: DataType,
  origin: Origin,
  validity: Uint8Array | null,
): ColumnData {
  const isText = type.kind === 'string';
  const short = isText ? shortTextColumn(values, validity) : undefined;
  if (short) return short;
  const offsets = new Int32Array(values.length + 1);
  let size = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (isPresent(value)) {
      if (isText ? typeof value !== 'string' : !(value instanceof Uint8Array))
        throw mismatch(origin, index, value, type);
      size += isText ? Buffer.byteLength(value) : value.length;
      if (size >= 2 ** 31)
        throw mismatch(origin, index, value, type, ', as one batch holds at most 2 GiB of a column');
    }
    offsets[index + 1] = size;
  }
  const bytes = new Uint8Array(size);
  const buffer = asBuffer(bytes);
  for (let index = 0; index < values.length; index++) {
    if (offsets[index + 1] === offsets[index]) continue;
    if (isText) buffer.write(values[index], offsets[index]);
    else bytes.set(values[index], offsets[index]);
  }
  return bytesColumn(offsets, bytes, validity);
}

function itemsOf(value: Loose, type: DataType): Iterable<unknown> | undefined {
  if (type.kind === 'array')
    return Array.isArray(value) || ArrayBuffer.isView(value) ? (value as Iterable<unknown>) : undefined;
  if (value instanceof Map) return value;
  return isPlainObject(value) ? Object.entries(value) : undefined;
}

function writeList(
  values: ArrayLike<Loose>,
  type: DataType & { kind: 'array' | 'map' },
  origin: Origin,
  validity: Uint8Array | null,
): ColumnData {
  const offsets = new Int32Array(values.length + 1);
  const items: unknown[] = [];
  for (let index = 0; index < values.length; index++) {
    if (isPresent(values[index])) {
      const given = itemsOf(values[index], type);
      if (!given) throw mismatch(origin, index, values[index], type);
      for (const item of given) items.push(item);
    }
    offsets[index + 1] = items.length;
  }
  const itemOrigin: Origin = {
    path: `${origin.path}[]`,
    refuse: (item, ...rest) => origin.refuse(offsets.findIndex((offset) => offset > item) - 1, ...rest),
  };
  if (type.kind === 'array' && !type.containsNull) {
    const missing = items.findIndex((item) => !isPresent(item));
    if (missing >= 0) throw refuseNull(itemOrigin, missing);
  }
  const itemType = type.kind === 'array' ? type.elementType : mapEntryType(type);
  return listColumn(offsets, write(items, itemType, itemOrigin), validity);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isRecord(value: unknown): boolean {
  if (isPlainObject(value)) return true;
  // Instances of users' classes count; dates, maps and vectors do not.
  return typeof value === 'object' && !(value instanceof Date) && !(Symbol.iterator in value!);
}

function writeStruct(
  values: ArrayLike<Loose>,
  type: StructType,
  origin: Origin,
  validity: Uint8Array | null,
): StructColumn {
  const names = type.fields.map((field) => field.name);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!isPresent(value)) continue;
    if (Array.isArray(value)) {
      if (value.length !== names.length)
        throw mismatch(origin, index, value, type, `, which has ${names.length} fields`);
    } else if (!isRecord(value)) {
      throw mismatch(origin, index, value, type);
    } else if (!names.some((name) => name in value) && Object.keys(value).length > 0) {
      throw mismatch(origin, index, value, type, ', as it has none of those fields');
    }
  }
  const fields = type.fields.map(({ name, dataType, nullable }, position) => {
    const fieldOrigin = { path: origin.path ? `${origin.path}.${name}` : name, refuse: origin.refuse };
    // A missing `constructor` or `toString` must be null, not what every object inherits.
    const isInherited = name in Object.prototype;
    const fieldValues = [];
    for (let index = 0; index < values.length; index++) {
      const struct = values[index];
      let value = null;
      if (isPresent(struct)) {
        if (Array.isArray(struct)) value = struct[position];
        else if (!isInherited || Object.hasOwn(struct, name)) value = struct[name];
        if (!nullable && !isPresent(value)) throw refuseNull(fieldOrigin, index);
      }
      fieldValues.push(value);
    }
    return write(fieldValues, dataType, fieldOrigin);
  });
  return structColumn(values.length, fields, validity);
}

function storedForm(value: unknown, type: DataType): unknown[] | undefined {
  if (type.kind === 'matrix') {
    return value instanceof DenseMatrix
      ? [1, value.numRows, value.numCols, null, null, value.values, value.isTransposed]
      : undefined;
  }
  if (!isVector(value)) return undefined;
  return value instanceof SparseVector
    ? [0, value.size, value.indices, value.values]
    : [1, null, null, value.values];
}

function write(values: ArrayLike<Loose>, type: DataType, origin: Origin): ColumnData {
  const validity = validityOf(values.length, (index) => isPresent(values[index]));
  if (type.kind === 'array' || type.kind === 'map') return writeList(values, type, origin, validity);
  if (type.kind === 'struct') return writeStruct(values, type, origin, validity);
  if (type.kind === 'interval') return writeStruct(values, INTERVAL_STORAGE, origin, validity);
  if (type.kind === 'vector' || type.kind === 'matrix') {
    const stored = Array.from(values, (value, index) => {
      const form = isPresent(value) ? storedForm(value, type) : null;
      if (form === undefined) throw mismatch(origin, index, value, type);
      return form;
    });
    return writeStruct(stored, type.kind === 'vector' ? VECTOR_STORAGE : MATRIX_STORAGE, origin, validity);
  }
  const storage = storageOf(type);
  if (storage.layout !== 'fixed') return writeBytes(values, type, origin, validity);
  const stored = new storage.array(values.length * storage.width);
  const convert = fixedConverter(type);
  for (let index = 0; index < values.length; index++) {
    if (!isPresent(values[index])) continue;
    const converted = convert(values[index]);
    if (converted === undefined) throw mismatch(origin, index, values[index], type);
    if (type.kind === 'decimal') writeUnscaled(stored as BigInt64Array, index, converted as bigint);
    else stored[index] = converted;
  }
  return { layout: 'fixed', length: values.length, validity, values: stored };
}

const refuseRow: Refusal = (row, path, problem, code) =>
  new HibanaError(
    code,
    `In row ${row}${path && `, field \`${path}\``}: ${problem}. Correct the value or the schema.`,
  );

/** Builds a column from JavaScript values, and refuses any that does not fit the type. */
export function columnFromValues(
  values: ArrayLike<unknown>,
  type: DataType,
  refusal: Refusal = refuseRow,
): ColumnData {
  return write(values, type, {
    path: '',
    refuse: (row, problem, code, path) => refusal(row, path, problem, code),
  });
}

/** Builds a batch from rows, each an object or an array by position. */
export function batchFromRows(
  rows: readonly unknown[],
  schema: StructType,
  refusal: Refusal = refuseRow,
): Batch {
  const missing = rows.findIndex((row) => !isPresent(row));
  if (missing >= 0) throw refusal(missing, '', 'a whole row cannot be null', 'FIELD_NOT_NULLABLE');
  return { rowCount: rows.length, columns: (columnFromValues(rows, schema, refusal) as StructColumn).fields };
}
