import { describeValue } from '../describe-value.js';
import { AnalysisException, IllegalArgumentException } from '../errors.js';
import { quoteName } from '../quote-name.js';
import type { DataType, StructField } from '../types/data-type.js';
import { isZodSchema, typeFromZod } from '../types/from-zod.js';
import { isDatetime, isFloating, isIntegral } from '../types/type-families.js';
import type { DataFrame } from './data-frame.js';

/** Whether values of the type `actual` come to JavaScript as values of the type `wanted` do. */
function readsAs(actual: DataType, wanted: DataType): boolean {
  if (actual.kind === 'void') return true;
  if (actual.kind === 'array' && wanted.kind === 'array')
    return readsAs(actual.elementType, wanted.elementType);
  if (actual.kind === 'map' && wanted.kind === 'map') {
    return readsAs(actual.keyType, wanted.keyType) && readsAs(actual.valueType, wanted.valueType);
  }
  if (actual.kind === 'struct' && wanted.kind === 'struct') {
    return wanted.fields.every(({ name, dataType }) =>
      actual.fields.some((field) => field.name === name && readsAs(field.dataType, dataType)),
    );
  }
  if (isIntegral(actual)) return isIntegral(wanted) || isFloating(wanted);
  if (isFloating(actual)) return isFloating(wanted);
  if (isDatetime(actual)) return isDatetime(wanted);
  return wanted.kind === (actual.kind === 'decimal' ? 'string' : actual.kind);
}

function checkField(actual: StructField, wanted: StructField): void {
  if (readsAs(actual.dataType, wanted.dataType)) return;
  const [from, to] = [actual, wanted].map(({ dataType }) => dataType.simpleString());
  throw new AnalysisException(
    'CANNOT_UP_CAST_DATATYPE',
    `The column \`${wanted.name}\` is ${from}, but the schema wants ${to}. Cast it first, or change the schema.`,
  );
}

/** The columns of a zod object, in its order and with its spelling. None is converted. */
export function asRows(frame: DataFrame, schema: unknown): DataFrame {
  const wanted = isZodSchema(schema) ? typeFromZod(schema) : undefined;
  if (wanted?.kind !== 'struct') {
    const message = `as() takes a name for the frame, or a zod object, not ${wanted ?? describeValue(schema)}.`;
    throw new IllegalArgumentException('INVALID_SCHEMA.NON_STRUCT_TYPE', message);
  }
  const selected = frame.select(wanted.names.map(quoteName));
  selected.schema.fields.forEach((field, index) => checkField(field, wanted.fields[index]));
  return selected.toDF(wanted.names);
}
