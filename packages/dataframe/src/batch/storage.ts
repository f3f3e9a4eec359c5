import { mapEntryType, INTERVAL_STORAGE, MATRIX_STORAGE, VECTOR_STORAGE } from '../types/common-types.js';
import type { DataType, StructType } from '../types/data-type.js';
import type { FixedArray } from './batch.js';

export interface FixedArrayClass {
  new (length: number): FixedArray;
  readonly BYTES_PER_ELEMENT: number;
}

/** How a type lies in a batch. `width` is the number of array elements that one value takes. */
export type Storage =
  | { layout: 'fixed'; array: FixedArrayClass; width: number }
  | { layout: 'bytes' }
  | { layout: 'list'; items: DataType }
  | { layout: 'struct'; fields: readonly DataType[] };

function fixed(array: FixedArrayClass, width = 1): Storage {
  return { layout: 'fixed', array, width };
}

function struct(type: StructType): Storage {
  return { layout: 'struct', fields: type.fields.map((field) => field.dataType) };
}

export function storageOf(type: DataType): Storage {
  switch (type.kind) {
    case 'boolean':
      return fixed(Uint8Array);
    case 'byte':
      return fixed(Int8Array);
    case 'short':
      return fixed(Int16Array);
    case 'void':
    case 'integer':
    case 'date':
    case 'yearmonth':
      return fixed(Int32Array);
    case 'long':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'daytime':
      return fixed(BigInt64Array);
    case 'float':
      return fixed(Float32Array);
    case 'double':
      return fixed(Float64Array);
    case 'decimal':
      return fixed(BigInt64Array, 2);
    case 'string':
    case 'binary':
      return { layout: 'bytes' };
    case 'array':
      return { layout: 'list', items: type.elementType };
    case 'map':
      return { layout: 'list', items: mapEntryType(type) };
    case 'struct':
      return struct(type);
    case 'interval':
      return struct(INTERVAL_STORAGE);
    case 'vector':
      return struct(VECTOR_STORAGE);
    case 'matrix':
      return struct(MATRIX_STORAGE);
  }
}
