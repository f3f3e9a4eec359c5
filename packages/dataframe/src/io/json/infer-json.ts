import * as Types from '../../types/common-types.js';
import { ArrayType, StructField, StructType, type DataType } from '../../types/data-type.js';
import { datetimeParsers, type DatetimeParsers } from '../values/datetime-formats.js';
import { decimalTypeOf, parseLong } from '../values/number-text.js';
import { widerNumber } from '../values/wider-number.js';
import type { JsonOptions } from './json-options.js';
import * as Json from './json-tape.js';
import { KeyIndex } from './key-index.js';

const DIGITS_THAT_FIT_A_LONG = 18;

/** What has been seen at one place of some JSON values. */
export class Shape {
  /** For an array or an object, just the kind; the rest is in `items` and `fields`. */
  private type: DataType = Types.VOID;
  private items: Shape | undefined;
  private keys: KeyIndex | undefined;
  private readonly fields: Shape[] = [];

  /** Nothing more can change it. */
  get isString(): boolean {
    return this.type.kind === 'string';
  }

  see(type: DataType): void {
    const known = this.type;
    if (type.kind === 'void' || (type.kind === known.kind && type.kind !== 'decimal')) return;
    this.type = known.kind === 'void' ? type : (widerNumber(known, type) ?? Types.STRING);
  }

  itemShape(): Shape {
    this.see(ANY_ARRAY);
    return (this.items ??= new Shape());
  }

  keyIndex(): KeyIndex {
    this.see(ANY_STRUCT);
    return (this.keys ??= new KeyIndex());
  }

  fieldAt(position: number): Shape {
    return (this.fields[position] ??= new Shape());
  }

  field(name: string): Shape {
    const keys = this.keyIndex();
    return this.fieldAt(keys.positionOf(name) ?? keys.add(name));
  }

  /** Adds what another shape saw, given as its `seenType`. */
  merge(type: DataType): void {
    if (type.kind === 'array') return this.itemShape().merge(type.elementType);
    this.see(type);
    if (type.kind === 'struct')
      for (const { name, dataType } of type.fields) this.field(name).merge(dataType);
  }

  /** Void where only null was seen. Fields are sorted by name, as in Spark. */
  seenType(): DataType {
    if (this.type.kind === 'array') return new ArrayType(this.items!.seenType());
    if (this.type.kind !== 'struct') return this.type;
    const fields = this.keyIndex().names.map((name, at) => new StructField(name, this.fields[at].seenType()));
    return new StructType(fields.toSorted((left, right) => (left.name < right.name ? -1 : 1)));
  }
}

const ANY_ARRAY = new ArrayType(Types.VOID);
const ANY_STRUCT = new StructType();

/** Finds the types of JSON values as Spark does. */
export class JsonInference {
  private readonly datetimes: DatetimeParsers;

  constructor(private readonly options: JsonOptions) {
    this.datetimes = datetimeParsers(options);
  }

  observe(shape: Shape, tape: Json.JsonTape, node: number): void {
    if (shape.isString) return;
    const end = tape.after(node);
    if (tape.kindOf(node) === Json.ARRAY) {
      const items = shape.itemShape();
      for (let item = node + 1; item < end; item = tape.after(item)) this.observe(items, tape, item);
    } else if (tape.kindOf(node) === Json.OBJECT) {
      const keys = shape.keyIndex();
      let position = -1;
      for (let key = node + 1; key < end; key = tape.after(key + 1)) {
        position = keys.find(tape, key, position) ?? keys.add(tape.stringOf(key));
        this.observe(shape.fieldAt(position), tape, key + 1);
      }
    } else {
      shape.see(this.scalarType(tape, node));
    }
  }

  private scalarType(tape: Json.JsonTape, node: number): DataType {
    const kind = tape.kindOf(node);
    const length = tape.endOf(node) - tape.startOf(node);
    if (kind === Json.NULL || length === 0) return Types.VOID;
    if (kind === Json.STRING) return this.stringType(tape.stringOf(node));
    if (this.options.primitivesAsString) return Types.STRING;
    if (kind === Json.TRUE || kind === Json.FALSE) return Types.BOOLEAN;
    if (kind === Json.INTEGER) {
      if (length <= DIGITS_THAT_FIT_A_LONG || parseLong(tape.stringOf(node)) !== undefined) return Types.LONG;
    } else if (!this.options.prefersDecimal) {
      return Types.DOUBLE;
    }
    return decimalTypeOf(tape.stringOf(node)) ?? Types.DOUBLE;
  }

  private stringType(text: string): DataType {
    const { prefersDecimal, inferTimestamp } = this.options;
    const decimal = prefersDecimal ? decimalTypeOf(text.replaceAll(',', '')) : undefined;
    if (decimal) return decimal;
    return inferTimestamp && this.datetimes.timestamp(text) !== undefined ? Types.TIMESTAMP : Types.STRING;
  }
}

/** The type to read by: what was only ever null is a string, and an empty struct is left out. */
export function settledType(type: DataType, options: JsonOptions): DataType | undefined {
  if (type.kind === 'void') return options.dropFieldIfAllNull ? undefined : Types.STRING;
  if (type.kind === 'array') {
    const items = settledType(type.elementType, options);
    return items && new ArrayType(items);
  }
  if (type.kind !== 'struct') return type;
  const fields = type.fields.flatMap(({ name, dataType }) => {
    const settled = settledType(dataType, options);
    return settled ? [new StructField(name, settled)] : [];
  });
  return fields.length > 0 ? new StructType(fields) : undefined;
}
