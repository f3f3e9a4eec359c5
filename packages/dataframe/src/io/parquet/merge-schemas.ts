import { AnalysisException } from '../../errors.js';
import {
  ArrayType,
  DecimalType,
  MapType,
  StructField,
  StructType,
  type DataType,
} from '../../types/data-type.js';
import { nameKey } from '../read/read-request.js';

/** Spark's `mergeSchema`: the fields of both, at every depth. `path` is the file that `added` came from. */
export function mergeSchemas(
  known: StructType,
  added: StructType,
  path: string,
  caseSensitive: boolean,
): StructType {
  const merge = (left: DataType, right: DataType, name: string): DataType => {
    if (left.kind === 'struct' && right.kind === 'struct')
      return mergeSchemas(left, right, path, caseSensitive);
    if (left.kind === 'array' && right.kind === 'array') {
      return new ArrayType(merge(left.elementType, right.elementType, name));
    }
    if (left.kind === 'map' && right.kind === 'map') {
      return new MapType(
        merge(left.keyType, right.keyType, name),
        merge(left.valueType, right.valueType, name),
      );
    }
    if (left.kind === 'decimal' && right.kind === 'decimal' && left.scale === right.scale) {
      return new DecimalType(Math.max(left.precision, right.precision), left.scale);
    }
    if (left.simpleString() === right.simpleString()) return left;
    throw new AnalysisException(
      'CANNOT_MERGE_SCHEMAS',
      `\`${name}\` is ${right} in ${path}, but ${left} in an earlier file. Read them apart and cast, or give a schema.`,
    );
  };
  const fields = new Map(known.fields.map((field) => [nameKey(field.name, caseSensitive), field]));
  for (const field of added.fields) {
    const key = nameKey(field.name, caseSensitive);
    const { name, dataType, metadata } = fields.get(key) ?? field;
    fields.set(key, new StructField(name, merge(dataType, field.dataType, name), true, metadata));
  }
  return new StructType([...fields.values()]);
}
