// Converts parsed JSON to columns of given types, one column at a time.
import { isValid, listColumn, structColumn, validityOf } from '../../batch/batch.js';
import type { ColumnData, StructColumn } from '../../batch/batch.js';
import { columnFromValues } from '../../batch/write-values.js';
import { VECTOR_STORAGE } from '../../types/common-types.js';
import type { ArrayType, DataType, MapType, StructType } from '../../types/data-type.js';
import { NULL_CELL, parsedColumn, stringColumn, type Cells, type TextParser } from '../values/cells.js';
import { datetimeParsers, type DatetimeParsers } from '../values/datetime-formats.js';
import { parseDecimal, parseLong } from '../values/number-text.js';
import type { JsonOptions } from './json-options.js';
import * as Json from './json-tape.js';
import { KeyIndex } from './key-index.js';

/** In place of a node, for a value that is not there. */
export const ABSENT = -1;

/** Told of each value that does not fit its type, at any depth, with the row that holds it. */
export type OnMismatch = (row: number, node: number, type: DataType) => void;

const BASE_64 = /^[A-Za-z\d+/\s]*={0,2}$/;

function kindMask(...kinds: number[]): number {
  return kinds.reduce((mask, kind) => mask | (1 << kind), 0);
}

/** The kinds of node that a type can be read from. */
function acceptedKinds(type: DataType): number {
  switch (type.kind) {
    case 'string':
      return ~0;
    case 'boolean':
      return kindMask(Json.TRUE, Json.FALSE);
    case 'byte':
    case 'short':
    case 'integer':
    case 'long':
      return kindMask(Json.INTEGER);
    case 'float':
    case 'double':
    case 'decimal':
      return kindMask(Json.INTEGER, Json.FRACTION, Json.NON_FINITE, Json.STRING);
    case 'timestamp':
      return kindMask(Json.INTEGER, Json.STRING);
    case 'array':
      return kindMask(Json.ARRAY);
    case 'struct':
    case 'map':
    case 'vector':
      return kindMask(Json.OBJECT);
    default:
      return kindMask(Json.STRING);
  }
}

export function isReadableFromJson(type: DataType): boolean {
  if (type.kind === 'array') return isReadableFromJson(type.elementType);
  if (type.kind === 'map') return type.keyType.kind === 'string' && isReadableFromJson(type.valueType);
  if (type.kind === 'struct') return type.fields.every(({ dataType }) => isReadableFromJson(dataType));
  return !['matrix', 'daytime', 'yearmonth', 'interval'].includes(type.kind);
}

export class JsonColumns {
  private readonly datetimes: DatetimeParsers;

  constructor(
    private readonly tape: Json.JsonTape,
    private readonly options: JsonOptions,
  ) {
    this.datetimes = datetimeParsers(options);
  }

  /** A row for each of `given`. What does not fit is null; the rest of a struct around it is kept. */
  column(given: Int32Array, type: DataType, onMismatch: OnMismatch): ColumnData {
    const nodes = this.fitting(given, type, onMismatch);
    switch (type.kind) {
      case 'string':
        return stringColumn(this.stringCells(nodes));
      case 'binary':
        return this.binary(nodes, type, onMismatch);
      case 'struct':
        return this.struct(nodes, type, onMismatch);
      case 'vector':
        return this.struct(nodes, VECTOR_STORAGE, onMismatch);
      case 'array':
      case 'map':
        return this.list(nodes, type, onMismatch);
      default:
        return this.fixed(nodes, type, onMismatch);
    }
  }

  /** The nodes, with ABSENT for each that is null or of the wrong kind. */
  private fitting(given: Int32Array, type: DataType, onMismatch: OnMismatch): Int32Array {
    const { tape } = this;
    const accepted = acceptedKinds(type);
    const isFloating = type.kind === 'double' || type.kind === 'float';
    const nodes = new Int32Array(given.length).fill(ABSENT);
    for (let row = 0; row < given.length; row++) {
      const node = given[row];
      const kind = node === ABSENT ? Json.NULL : tape.kindOf(node);
      if (kind === Json.NULL) continue;
      const fits =
        isFloating && kind === Json.STRING ? this.isNonFinite(node) : (accepted & (1 << kind)) !== 0;
      if (fits) nodes[row] = node;
      else onMismatch(row, node, type);
    }
    return nodes;
  }

  private isNonFinite(node: number): boolean {
    return this.options.allowNonNumericNumbers && Json.NON_FINITE_NUMBERS.has(this.tape.stringOf(node));
  }

  private cells(nodes: Int32Array): Cells {
    const { tape } = this;
    const starts = new Int32Array(nodes.length).fill(NULL_CELL);
    const ends = new Int32Array(nodes.length);
    for (let row = 0; row < nodes.length; row++) {
      if (nodes[row] === ABSENT) continue;
      starts[row] = tape.startOf(nodes[row]);
      ends[row] = tape.endOf(nodes[row]);
    }
    return { bytes: tape.values, starts, ends };
  }

  /** An array or an object in a string column is its source text, escapes and all. */
  private stringCells(nodes: Int32Array): Cells {
    const { tape } = this;
    const cells = this.cells(nodes);
    let { bytes } = cells;
    if (bytes === tape.text) return cells;
    for (let row = 0; row < nodes.length; row++) {
      if (nodes[row] === ABSENT || tape.kindOf(nodes[row]) < Json.ARRAY) continue;
      if (bytes === tape.values) bytes = Buffer.from(bytes);
      tape.text.copy(bytes, cells.starts[row], cells.starts[row], cells.ends[row]);
    }
    return { ...cells, bytes };
  }

  private binary(nodes: Int32Array, type: DataType, onMismatch: OnMismatch): ColumnData {
    const values = Array.from(nodes, (node, row) => {
      if (node === ABSENT) return null;
      const text = this.tape.stringOf(node);
      if (BASE_64.test(text) && text.replace(/\s/g, '').length % 4 === 0) return Buffer.from(text, 'base64');
      onMismatch(row, node, type);
      return null;
    });
    return columnFromValues(values, type);
  }

  private parserFor(type: DataType, nodes: Int32Array): TextParser {
    switch (type.kind) {
      case 'boolean':
        return (text) => Number(text === 'true');
      case 'float':
      case 'double':
        return (text) => Json.NON_FINITE_NUMBERS.get(text) ?? Number(text);
      case 'decimal':
        return (text) => parseDecimal(text, type);
      case 'timestamp':
        return (text, row) =>
          this.tape.kindOf(nodes[row]) === Json.STRING
            ? this.datetimes.timestamp(text)
            : secondsAsMicros(text);
      case 'date':
        // Spark 1 wrote dates as counts of days.
        return (text) =>
          this.datetimes.date(text) ?? (/^[+-]?\d{1,9}$/.test(text) ? Number(text) : undefined);
      case 'timestamp_ntz':
        return this.datetimes.timestamp_ntz;
      default:
        return () => undefined;
    }
  }

  private fixed(nodes: Int32Array, type: DataType, onMismatch: OnMismatch): ColumnData {
    const onBad = (row: number): void => onMismatch(row, nodes[row], type);
    const column = parsedColumn(this.cells(nodes), type, this.parserFor(type, nodes), onBad);
    if (type.kind !== 'double' && type.kind !== 'float') return column;
    // A whole number has no negative zero.
    for (let row = 0; row < nodes.length; row++) {
      if (Object.is(column.values[row], -0) && this.tape.kindOf(nodes[row]) === Json.INTEGER)
        column.values[row] = 0;
    }
    return column;
  }

  /** Each of `nodes` is an object, or ABSENT. */
  struct(nodes: Int32Array, type: StructType, onMismatch: OnMismatch): StructColumn {
    const { tape } = this;
    const keys = new KeyIndex(type.fieldNames());
    const members = type.fields.map(() => new Int32Array(nodes.length).fill(ABSENT));
    for (let row = 0; row < nodes.length; row++) {
      if (nodes[row] === ABSENT) continue;
      let previous = -1;
      for (let key = nodes[row] + 1; key < tape.after(nodes[row]); key = tape.after(key + 1)) {
        const position = keys.find(tape, key, previous);
        if (position === undefined) continue;
        members[position][row] = key + 1;
        previous = position;
      }
    }
    const fields = type.fields.map(({ dataType }, position) =>
      this.column(members[position], dataType, onMismatch),
    );
    return structColumn(nodes.length, fields, presence(nodes));
  }

  private list(nodes: Int32Array, type: ArrayType | MapType, onMismatch: OnMismatch): ColumnData {
    const { tape } = this;
    const keyNodes = type.kind === 'map' ? 1 : 0;
    const offsets = new Int32Array(nodes.length + 1);
    const itemNodes: number[] = [];
    const rowOfItem: number[] = [];
    for (let row = 0; row < nodes.length; row++) {
      const end = nodes[row] === ABSENT ? 0 : tape.after(nodes[row]);
      for (let item = nodes[row] + 1 + keyNodes; item < end; item = tape.after(item) + keyNodes) {
        itemNodes.push(item);
        rowOfItem.push(row);
      }
      offsets[row + 1] = itemNodes.length;
    }
    const items = new Int32Array(itemNodes);
    const suspects = new Set<number>();
    const values = this.column(
      items,
      type.kind === 'map' ? type.valueType : type.elementType,
      (item, ...mismatch) => {
        suspects.add(item);
        onMismatch(rowOfItem[item], ...mismatch);
      },
    );
    // An item that is lost altogether takes its array or map with it.
    const lost = [...suspects].filter((item) => !isValid(values, item));
    if (lost.length > 0) {
      const remaining = nodes.slice();
      for (const item of lost) remaining[rowOfItem[item]] = ABSENT;
      return this.list(remaining, type, () => {});
    }
    if (type.kind === 'array') return listColumn(offsets, values, presence(nodes));
    const keys = stringColumn(this.cells(items.map((item) => item - 1)));
    return listColumn(offsets, structColumn(items.length, [keys, values]), presence(nodes));
  }
}

function presence(nodes: Int32Array): Uint8Array | null {
  return validityOf(nodes.length, (row) => nodes[row] !== ABSENT);
}

function secondsAsMicros(text: string): bigint | undefined {
  return parseLong(`${text}000000`);
}
