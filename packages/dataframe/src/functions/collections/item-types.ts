// The types that arrays and maps take when items meet.
import { commonType, withoutStringPromotion } from '../../analysis/coercion.js';
import type { Widening } from '../../analysis/coercion.js';
import type { Expression } from '../../plan/expression.js';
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

export function holdsNull(items: Typed): boolean {
  return arrayTypeOf(items).containsNull;
}

function listed(args: readonly Typed[]): string {
  return args.map((arg) => `"${typeSql(arg.dataType)}"`).join(', ');
}

/** The type that holds all the arguments' values. `subclass` names Spark's error for there being none. */
function sharedType(
  args: readonly Typed[],
  context: CallContext,
  subclass: string,
  rules: Widening = context.settings,
): DataType {
  const type = commonType(
    args.map((arg) => arg.dataType),
    rules,
  );
  if (type) return type;
  throw context.mismatch(subclass, `the types ${listed(args)} do not go together. Cast them to one.`);
}

export function inSharedType(
  args: readonly Expression[],
  context: CallContext,
  subclass: string,
): Expression[] {
  const type = sharedType(args, context, subclass);
  return args.map((arg) => context.coerce(arg, type));
}

/** The type in which an item meets a value. Unlike elsewhere, a string meets only strings. */
export function meetingType(
  left: DataType,
  right: DataType,
  context: CallContext,
  subclass: string,
): DataType {
  const both = [{ dataType: left }, { dataType: right }];
  return sharedType(both, context, subclass, withoutStringPromotion({ ...context.settings, ansi: false }));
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
