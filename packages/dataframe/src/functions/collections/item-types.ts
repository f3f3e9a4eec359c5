// The types that arrays and maps take when items meet.
import { widerType } from '../../analysis/coercion.js';
import type { Expression } from '../../plan/expression.js';
import { VOID } from '../../types/common-types.js';
import { ArrayType, MapType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isOrderable } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import type { CallContext, Parameter } from '../definition.js';

interface Typed {
  readonly dataType: DataType;
}

export function arrayTypeOf({ dataType }: Typed): ArrayType {
  return dataType as ArrayType;
}

export function mapTypeOf({ dataType }: Typed): MapType {
  return dataType as MapType;
}

export function itemOf(items: Typed): Parameter {
  const { elementType, containsNull } = arrayTypeOf(items);
  return { dataType: elementType, nullable: containsNull };
}

function listed(args: readonly Typed[]): string {
  return args.map((arg) => `"${typeSql(arg.dataType)}"`).join(', ');
}

/** The type that holds all the arguments' values. */
export function commonTypeOf(
  args: readonly Typed[],
  context: CallContext,
  subclass = 'DATA_DIFF_TYPES',
): DataType {
  const type = args.reduce<DataType | undefined>((wide, arg) => wide && widerType(wide, arg.dataType), VOID);
  if (type) return type;
  throw context.mismatch(subclass, `the types ${listed(args)} have none in common. Cast them to one.`);
}

export function inCommonType(
  args: readonly Expression[],
  context: CallContext,
  subclass?: string,
): Expression[] {
  const type = commonTypeOf(args, context, subclass);
  return args.map((arg) => context.coerce(arg, type));
}

function mixesText(left: DataType, right: DataType): boolean {
  if (left.kind === 'array' && right.kind === 'array') return mixesText(left.elementType, right.elementType);
  return (
    left.kind !== 'void' && right.kind !== 'void' && (left.kind === 'string') !== (right.kind === 'string')
  );
}

/** The type in which an item meets a value. Unlike elsewhere, a string meets only strings. */
export function meetingType(
  left: DataType,
  right: DataType,
  context: CallContext,
  subclass: string,
): DataType {
  const both = [{ dataType: left }, { dataType: right }];
  if (!mixesText(left, right)) return commonTypeOf(both, context, subclass);
  throw context.mismatch(subclass, `the types ${listed(both)} do not go together. Cast one of them.`);
}

export function withItemType(items: Expression, type: DataType, context: CallContext): Expression {
  return context.coerce(items, new ArrayType(type, arrayTypeOf(items).containsNull));
}

/** An array and a value, converted so that the value could be one of its items. */
export function arrayAndItem([items, item]: readonly Expression[], context: CallContext): Expression[] {
  const type = meetingType(itemOf(items).dataType, item.dataType, context, 'ARRAY_FUNCTION_DIFF_TYPES');
  return [withItemType(items, type, context), context.coerce(item, type)];
}

export function withKeyType(entries: Expression, type: DataType, context: CallContext): Expression {
  const { valueType, valueContainsNull } = mapTypeOf(entries);
  return context.coerce(entries, new MapType(type, valueType, valueContainsNull));
}

/** A map and a value, converted so that the value could be one of its keys. */
export function mapAndKey([entries, key]: readonly Expression[], context: CallContext): Expression[] {
  const type = meetingType(mapTypeOf(entries).keyType, key.dataType, context, 'MAP_FUNCTION_DIFF_TYPES');
  return [withKeyType(entries, type, context), context.coerce(key, type)];
}

/** Items can be compared only if they hold no map. */
export function checkOrderable(args: readonly Expression[], context: CallContext): readonly Expression[] {
  if (isOrderable(args[0].dataType)) return args;
  throw context.mismatch('INVALID_ORDERING_TYPE', `the items of ${listed([args[0]])} cannot be compared.`);
}

export function refuseNullType(args: readonly Expression[], context: CallContext): void {
  if (args.every((arg) => arg.dataType.kind !== 'void')) return;
  throw context.mismatch('NULL_TYPE', 'a null without a type cannot be an argument. Cast it, or use isNull.');
}
