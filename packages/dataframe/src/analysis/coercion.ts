import type { CallContext } from '../functions/definition.js';
import type { Expression, Settings } from '../plan/expression.js';
import { DOUBLE, LONG, STRING, TIMESTAMP, TIMESTAMP_NTZ, VOID } from '../types/common-types.js';
import {
  ArrayType,
  DayTimeIntervalType,
  DecimalType,
  MapType,
  MAX_DECIMAL_PRECISION,
  StructField,
  StructType,
  YearMonthIntervalType,
} from '../types/data-type.js';
import type { DataType, TypeKind } from '../types/data-type.js';
import { asDecimal, wholeDigits } from '../types/number-ranges.js';
import {
  INTEGRAL_KINDS,
  isDatetime,
  isFloating,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  sameType,
} from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';
import { castMayGiveNull, resolveCast } from './cast-rules.js';

const NUMERIC_ORDER: readonly TypeKind[] = [...INTEGRAL_KINDS, 'float', 'double'];

/** How two types widen. Without `promoteStrings`, a string goes only with another string. */
export interface Widening {
  readonly ansi?: boolean;
  readonly caseSensitive?: boolean;
  readonly promoteStrings?: boolean;
}

/** Adds the cast that Spark would add, if one is needed. */
export function coerceTo(expression: Expression, type: DataType, settings: Settings): Expression {
  return sameType(expression.dataType, type)
    ? expression
    : resolveCast(expression, type, 'implicit', settings);
}

function widerNumber(left: DataType, right: DataType, { ansi }: Widening): DataType {
  if (left.kind !== 'decimal' && right.kind !== 'decimal') {
    const wider = NUMERIC_ORDER.indexOf(left.kind) > NUMERIC_ORDER.indexOf(right.kind) ? left : right;
    return ansi && wider.kind === 'float' ? DOUBLE : wider;
  }
  if (isFloating(left) || isFloating(right)) return DOUBLE;
  const decimals = [asDecimal(left), asDecimal(right)];
  const whole = Math.max(...decimals.map(wholeDigits));
  const scale = Math.min(Math.max(...decimals.map((type) => type.scale)), MAX_DECIMAL_PRECISION - whole);
  return new DecimalType(whole + scale, scale);
}

function widerWithString(other: DataType, { ansi }: Widening): DataType | undefined {
  if (isNested(other)) return undefined;
  if (!ansi) return other.kind === 'boolean' || other.kind === 'binary' ? undefined : STRING;
  if (isNumeric(other)) return isIntegral(other) ? LONG : DOUBLE;
  return isInterval(other) ? undefined : other;
}

function widerNested(left: DataType, right: DataType, rules: Widening): DataType | undefined {
  const widen = (one: DataType, other: DataType): { type: DataType; addsNull: boolean } | undefined => {
    const type = widerType(one, other, rules);
    return type && { type, addsNull: castMayGiveNull(one, type) || castMayGiveNull(other, type) };
  };
  if (left.kind === 'array' && right.kind === 'array') {
    const item = widen(left.elementType, right.elementType);
    return item && new ArrayType(item.type, left.containsNull || right.containsNull || item.addsNull);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const key = widen(left.keyType, right.keyType);
    const value = widen(left.valueType, right.valueType);
    if (!key || key.addsNull || !value) return undefined;
    return new MapType(
      key.type,
      value.type,
      left.valueContainsNull || right.valueContainsNull || value.addsNull,
    );
  }
  if (left.kind !== 'struct' || right.kind !== 'struct') return sameType(left, right) ? left : undefined;
  if (left.fields.length !== right.fields.length) return undefined;
  const folded = (name: string): string => (rules.caseSensitive ? name : name.toLowerCase());
  const fields: StructField[] = [];
  for (const [index, field] of left.fields.entries()) {
    const other = right.fields[index];
    const wider = folded(field.name) === folded(other.name) && widen(field.dataType, other.dataType);
    if (!wider) return undefined;
    fields.push(new StructField(field.name, wider.type, field.nullable || other.nullable || wider.addsNull));
  }
  return new StructType(fields);
}

/** The type that holds the values of both, if there is one. A session's settings will do as the rules. */
export function widerType(left: DataType, right: DataType, rules: Widening = {}): DataType | undefined {
  if (left === right || right.kind === 'void') return left;
  if (left.kind === 'void') return right;
  if (isNested(left) && isNested(right)) return widerNested(left, right, rules);
  if (sameType(left, right)) return left;
  if (isNumeric(left) && isNumeric(right)) return widerNumber(left, right, rules);
  if (isDatetime(left) && isDatetime(right))
    return left.kind === 'timestamp' || right.kind === 'timestamp' ? TIMESTAMP : TIMESTAMP_NTZ;
  if (isInterval(left) && isInterval(right) && left.kind === right.kind) {
    const Interval = left.kind === 'daytime' ? DayTimeIntervalType : YearMonthIntervalType;
    return new Interval(Math.min(left.startField, right.startField), Math.max(left.endField, right.endField));
  }
  if (rules.promoteStrings === false || (left.kind !== 'string' && right.kind !== 'string')) return undefined;
  return widerWithString(left.kind === 'string' ? right : left, rules);
}

function holdsStrings(type: DataType): boolean {
  return type.kind === 'array' ? holdsStrings(type.elementType) : type.kind === 'string';
}

/** The type that holds the values of all, if there is one. For no types it is void. */
export function commonType(types: readonly DataType[], rules: Widening = {}): DataType | undefined {
  // A number and a date have no wider type, but each has one with a string, so strings go first.
  const ordered = rules.ansi
    ? types
    : [...types.filter(holdsStrings), ...types.filter((type) => !holdsStrings(type))];
  return ordered.reduce<DataType | undefined>((wider, type) => wider && widerType(wider, type, rules), VOID);
}

/** The rules of functions such as `greatest` and `array_contains`, which do not mix strings with other types. */
export function withoutStringPromotion({ ansi, caseSensitive }: Settings): Widening {
  return { ansi, caseSensitive, promoteStrings: false };
}

/** The common type of a call's arguments, or Spark's error for their having none. */
export function commonTypeOf(
  args: readonly Expression[],
  context: CallContext,
  rules: Widening = context.settings,
): DataType {
  const types = args.map((arg) => arg.dataType);
  const type = commonType(types, rules);
  if (type) return type;
  const listed = [...new Set(types.map(typeSql))].join('", "');
  throw context.mismatch(
    'DATA_DIFF_TYPES',
    `the values must have one type, but have "${listed}". Cast them.`,
  );
}

/** Casts a call's arguments to their common type. It will do as a definition's `unify`. */
export function unifyTypes(
  args: readonly Expression[],
  context: CallContext,
  rules?: Widening,
): Expression[] {
  const type = commonTypeOf(args, context, rules);
  return args.map((arg) => context.coerce(arg, type));
}

/** Structs compare by position, whatever their fields are called. */
export function sameShape(left: DataType, right: DataType): boolean {
  if (left.kind === 'array' && right.kind === 'array') return sameShape(left.elementType, right.elementType);
  if (left.kind !== 'struct' || right.kind !== 'struct') return sameType(left, right);
  return (
    left.fields.length === right.fields.length &&
    left.fields.every((field, index) => sameShape(field.dataType, right.fields[index].dataType))
  );
}

/** The type in which two values are compared. Outside ANSI mode a string takes the type of the other side. */
export function comparisonType(left: DataType, right: DataType, rules: Widening = {}): DataType | undefined {
  if (sameShape(left, right)) return left;
  const { ansi, caseSensitive } = rules;
  if (left.kind !== 'string' && right.kind !== 'string')
    return widerType(left, right, { ansi, caseSensitive, promoteStrings: false });
  const other = left.kind === 'string' ? right : left;
  if (ansi || other.kind === 'void' || isNested(other)) return widerType(left, right, rules);
  return other.kind === 'decimal' ? DOUBLE : other;
}
