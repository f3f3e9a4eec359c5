import { ArrayType, MapType, StructField, StructType, toDataType } from '@hibana/dataframe/internal';
import type { DataType, TypeSpec } from '@hibana/dataframe/internal';
import { schemaCode } from '../as-code.js';
import { fastCheck, type Arbitrary } from '../fast-check.js';
import { checkedOptions, requireAtLeast, wholeFrom, type Rule } from '../options.js';
import { listOf, printedAs } from './shrinking.js';

/** The columns of a random schema. */
export interface SchemaOptions {
  /** 1 by default. */
  minColumns?: number;
  /** 4 by default. */
  maxColumns?: number;
  /** The types to choose from, the simplest first. By default numbers, text, booleans, bytes, dates and timestamps. */
  types?: readonly TypeSpec[];
  /** How deep arrays, maps and structs of those types may nest. 2 by default, and 0 if `types` is given. */
  maxDepth?: number;
}

const TYPES: Rule = ['a list of one or more types', (value) => Array.isArray(value) && value.length > 0];
export const SCHEMA_RULES = {
  minColumns: wholeFrom(1),
  maxColumns: wholeFrom(1),
  types: TYPES,
  maxDepth: wholeFrom(0),
};

const PLAIN_TYPES =
  'int string double boolean bigint date timestamp decimal(10,2) float smallint tinyint binary';

/** A column before it has a name. */
export interface Slot {
  readonly type: DataType;
  readonly nullable: boolean;
}

/** a to z, then aa, ab and so on. */
export function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26));
}

export function schemaOfSlots(slots: readonly Slot[]): StructType {
  return new StructType(
    slots.map(({ type, nullable }, index) => new StructField(letters(index), type, nullable)),
  );
}

function slotOf(plain: Arbitrary<DataType>, depth: number): Arbitrary<Slot> {
  const fc = fastCheck();
  const nullable = fc.nat(3).map((draw) => draw < 3);
  if (depth === 0) return fc.record({ type: plain, nullable });
  const inner = slotOf(plain, depth - 1);
  const key = fc.constantFrom('string', 'int').map(toDataType);
  const type = fc.oneof(
    { withCrossShrink: true },
    { weight: 8, arbitrary: plain },
    inner.map((item) => new ArrayType(item.type)),
    fc.tuple(key, inner).map(([keyType, item]) => new MapType(keyType, item.type)),
    listOf(inner, { minLength: 1, maxLength: 3 }).map(schemaOfSlots),
  );
  return fc.record({ type, nullable });
}

/** Lists of what `column` makes of a random type. */
export function columnsOf<Column>(
  method: string,
  options: SchemaOptions,
  column: (slot: Arbitrary<Slot>) => Arbitrary<Column>,
): Arbitrary<Column[]> {
  const fc = fastCheck();
  const { types, maxDepth = types ? 0 : 2, minColumns = 1, maxColumns = Math.max(minColumns, 4) } = options;
  requireAtLeast(method, 'maxColumns', maxColumns, minColumns);
  const choices = (types ?? PLAIN_TYPES.split(' ')).map(toDataType);
  const plain = fc.nat(choices.length - 1).map((index) => choices[index]);
  return listOf(column(slotOf(plain, maxDepth)), { minLength: minColumns, maxLength: maxColumns });
}

/** Schemas with columns named a, b, c and so on. They shrink towards `a int`. */
export function schema(options: SchemaOptions = {}): Arbitrary<StructType> {
  const given = checkedOptions<SchemaOptions>('schema', SCHEMA_RULES, [options]);
  return columnsOf('schema', given, (slot) => slot)
    .map(schemaOfSlots)
    .map((made) => printedAs(made, () => schemaCode(made)));
}
