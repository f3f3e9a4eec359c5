import { ArrayType, MapType, StructField, StructType } from './data-type.js';
import type { DataType, DayTimeIntervalType, TypeKind, YearMonthIntervalType } from './data-type.js';
import { typeString } from './type-text.js';

/** From narrow to wide. */
export const INTEGRAL_KINDS: readonly TypeKind[] = ['byte', 'short', 'integer', 'long'];

export function isIntegral(type: DataType): boolean {
  return INTEGRAL_KINDS.includes(type.kind);
}

export function isFloating(type: DataType): boolean {
  return type.kind === 'float' || type.kind === 'double';
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === 'decimal';
}

export function isDatetime(type: DataType): boolean {
  return type.kind === 'date' || type.kind === 'timestamp' || type.kind === 'timestamp_ntz';
}

export function isInterval(type: DataType): type is DayTimeIntervalType | YearMonthIntervalType {
  return type.kind === 'daytime' || type.kind === 'yearmonth';
}

export function isNested(type: DataType): boolean {
  return ['array', 'map', 'struct', 'vector', 'matrix'].includes(type.kind);
}

/** Maps and intervals in mixed units have no order, so they cannot be sorted or compared. */
export function isOrderable(type: DataType): boolean {
  if (type.kind === 'array') return isOrderable(type.elementType);
  if (type.kind === 'struct') return type.fields.every((field) => isOrderable(field.dataType));
  return type.kind !== 'map' && type.kind !== 'interval';
}

/** The same but for what may be null. */
export function sameType(left: DataType, right: DataType): boolean {
  return left === right || typeString(left) === typeString(right);
}

/** The type with null allowed at every depth. */
export function asNullable(type: StructType): StructType;
export function asNullable(type: DataType): DataType;
export function asNullable(type: DataType): DataType {
  switch (type.kind) {
    case 'array':
      return new ArrayType(asNullable(type.elementType));
    case 'map':
      return new MapType(asNullable(type.keyType), asNullable(type.valueType));
    case 'struct':
      return new StructType(
        type.fields.map(
          (field) => new StructField(field.name, asNullable(field.dataType), true, field.metadata),
        ),
      );
    default:
      return type;
  }
}
