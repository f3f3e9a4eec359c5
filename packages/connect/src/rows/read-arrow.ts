import {
  ArrayType,
  batchesFromArrow,
  mapEntryType,
  MapType,
  StructField,
  StructType,
} from '@hibana/dataframe/internal';
import type { Batch, DataType } from '@hibana/dataframe/internal';
import { tableFromIPC, type DataType as ArrowType } from 'apache-arrow';
import { mendText } from './mend-text.js';

/** The type with Arrow's names, as Spark renames repeated fields, and with nulls allowed everywhere. */
function asReceived(type: DataType, { children }: Pick<ArrowType, 'children'>): DataType {
  if (!children) return type;
  if (type.kind === 'array') return new ArrayType(asReceived(type.elementType, children[0].type));
  if (type.kind === 'map') {
    const [key, value] = (asReceived(mapEntryType(type), children[0].type) as StructType).fields;
    return new MapType(key.dataType, value.dataType);
  }
  if (type.kind !== 'struct') return type;
  return new StructType(
    type.fields.map(
      ({ dataType }, at) => new StructField(children[at].name, asReceived(dataType, children[at].type)),
    ),
  );
}

/** One of Spark's Arrow streams as batches. Its first columns are those of `schema`, by position. */
export function readArrow(stream: Uint8Array, schema: StructType): Batch[] {
  const table = tableFromIPC(stream);
  const received = asReceived(schema, { children: table.schema.fields }) as StructType;
  for (const { data } of table.batches) mendText(data);
  return batchesFromArrow(table, received);
}
