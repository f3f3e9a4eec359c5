import { isPlainObject } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { AnalysisException } from '../errors.js';
import { DenseMatrix } from '../linalg/matrix.js';
import { isVector } from '../linalg/vector.js';
import {
  BINARY,
  BOOLEAN,
  DOUBLE,
  LONG,
  MATRIX,
  STRING,
  TIMESTAMP,
  VECTOR,
  VOID,
} from '../types/common-types.js';
import { ArrayType, MapType, StructField, StructType } from '../types/data-type.js';
import type { DataType } from '../types/data-type.js';

type Shape = DataType | 'array' | 'map' | 'struct';

function shapeOf(value: unknown, path: string): Shape {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? LONG : DOUBLE;
  if (typeof value === 'bigint') return LONG;
  if (typeof value === 'boolean') return BOOLEAN;
  if (value instanceof Uint8Array) return BINARY;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'array';
  if (value instanceof Map) return 'map';
  if (value instanceof Date) return TIMESTAMP;
  if (isVector(value)) return VECTOR;
  if (value instanceof DenseMatrix) return MATRIX;
  if (isPlainObject(value) || String(value) === '[object Object]') return 'struct';
  throw new AnalysisException(
    'CANNOT_INFER_TYPE_FOR_FIELD',
    `\`${path}\` has the value ${describeValue(value)}, which no Spark type holds. Convert it first.`,
  );
}

function sharedShape(values: readonly unknown[], path: string): Shape {
  let shared = shapeOf(values[0], path);
  for (const value of values) {
    const shape = shapeOf(value, path);
    if (shape === shared || (shape === LONG && shared === DOUBLE)) continue;
    if (shape !== DOUBLE || shared !== LONG) {
      throw new AnalysisException(
        'CANNOT_MERGE_TYPE',
        `\`${path}\` has values of different types: ${describeValue(values[0])} and ${describeValue(value)}. ` +
          'Convert them to one type.',
      );
    }
    shared = DOUBLE;
  }
  return shared;
}

function structOf(records: readonly Record<string, unknown>[], prefix: string): StructType {
  const names = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) names.add(name);
  const valuesOf = (name: string): unknown[] =>
    records.map((record) => (Object.hasOwn(record, name) ? record[name] : null));
  return new StructType(
    [...names].map((name) => new StructField(name, inferType(valuesOf(name), prefix + name))),
  );
}

/** The type that holds all the values: whole numbers are bigint, and any fraction makes them double. */
export function inferType(given: readonly unknown[], path: string): DataType {
  const values = given.filter((value) => value !== null && value !== undefined);
  if (values.length === 0) return VOID;
  const shape = sharedShape(values, path);
  if (shape === 'struct') return structOf(values as Record<string, unknown>[], `${path}.`);
  if (shape === 'array') {
    return new ArrayType(
      inferType(
        values.flatMap((items) => Array.from(items as ArrayLike<unknown>)),
        `${path}[]`,
      ),
    );
  }
  if (shape !== 'map') return shape;
  const maps = values as Map<unknown, unknown>[];
  const keyType = inferType(
    maps.flatMap((map) => [...map.keys()]),
    `${path} keys`,
  );
  return new MapType(
    keyType,
    inferType(
      maps.flatMap((map) => [...map.values()]),
      `${path} values`,
    ),
  );
}

/** Whether a value is a row, as opposed to the one value of a row. */
export function isRowLike(value: unknown): boolean {
  return (
    value !== null && value !== undefined && (Array.isArray(value) || shapeOf(value, 'value') === 'struct')
  );
}

/** The schema of rows that are all objects or all arrays. Columns of arrays are `_1`, `_2` and so on. */
export function inferSchema(rows: readonly unknown[]): StructType {
  if (rows.length === 0) {
    throw new AnalysisException(
      'CANNOT_INFER_EMPTY_SCHEMA',
      "There are no rows to infer a schema from. Give one, such as 'id int, text string'.",
    );
  }
  const [first] = rows;
  const odd = rows.findIndex(
    (row) =>
      !isRowLike(row) ||
      (Array.isArray(first) ? (row as unknown[]).length !== first.length : Array.isArray(row)),
  );
  if (odd >= 0) {
    throw new AnalysisException(
      'CANNOT_INFER_SCHEMA_FOR_TYPE',
      `Row ${odd}, ${describeValue(rows[odd])}, is not like row 0, ${describeValue(first)}. ` +
        'Give objects, or arrays of one length.',
    );
  }
  if (!Array.isArray(first)) return structOf(rows as Record<string, unknown>[], '');
  const column = (index: number): unknown[] => rows.map((row) => (row as unknown[])[index]);
  return new StructType(
    first.map((_, index) => new StructField(`_${index + 1}`, inferType(column(index), `_${index + 1}`))),
  );
}
