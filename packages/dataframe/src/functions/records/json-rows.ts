// JSON texts in a column, parsed by the readers' parser.
import { asBuffer, isValid } from '../../batch/batch.js';
import type { BytesColumn, ColumnData } from '../../batch/batch.js';
import type { JsonSyntax } from '../../io/json/json-options.js';
import * as Json from '../../io/json/json-tape.js';
import { matchesAt } from '../../io/values/cells.js';
import { javaDouble } from '../../java-number.js';

export interface JsonRows {
  readonly tape: Json.JsonTape;
  /** For each row its node; null if it is null or blank; undefined if it is not JSON. */
  readonly roots: readonly (number | null | undefined)[];
}

export function parseRows(column: ColumnData, syntax: JsonSyntax): JsonRows {
  const { offsets, bytes, length } = column as BytesColumn;
  const tape = new Json.JsonTape(asBuffer(bytes), syntax);
  const roots = Array.from({ length }, (_, row) => {
    const [start, end] = [offsets[row], offsets[row + 1]];
    return isValid(column, row) && !tape.isBlank(start, end) ? tape.parse(start, end) : null;
  });
  return { tape, roots };
}

/** The items of an array; for an object, its keys, each of whose values is the node after it. */
export function childrenOf(tape: Json.JsonTape, node: number): number[] {
  const skip = tape.kindOf(node) === Json.OBJECT ? 1 : 0;
  const children = [];
  for (let child = node + 1; child < tape.after(node); child = tape.after(child + skip)) children.push(child);
  return children;
}

/** A string in quotes. Jackson, which Spark writes with, spells escapes in capitals. */
export function quoted(text: string): string {
  const json = JSON.stringify(text);
  if (json.length === text.length + 2) return json;
  return json.replace(/\\(?:u(....)|.)/g, (escape, hex) => (hex ? `\\u${hex.toUpperCase()}` : escape));
}

/** JSON has no NaN or infinity, so those are strings. */
export function numberJson(written: string): string {
  return /\d/.test(written) ? written : `"${written}"`;
}

/** A node as Spark writes it out again: without spaces, and with numbers in Java's form. */
export function nodeJson(tape: Json.JsonTape, node: number): string {
  const kind = tape.kindOf(node);
  if (kind === Json.ARRAY)
    return `[${childrenOf(tape, node)
      .map((item) => nodeJson(tape, item))
      .join(',')}]`;
  if (kind === Json.OBJECT) {
    const members = childrenOf(tape, node).map((key) => `${nodeJson(tape, key)}:${nodeJson(tape, key + 1)}`);
    return `{${members.join(',')}}`;
  }
  const written = tape.stringOf(node);
  if (kind === Json.STRING) return quoted(written);
  if (kind === Json.INTEGER) return /^-?0/.test(written) ? String(BigInt(written)) : written;
  if (kind < Json.INTEGER) return written;
  return numberJson(javaDouble(Json.NON_FINITE_NUMBERS.get(written) ?? Number(written)));
}

/** A string's content, or any other node's JSON. */
export function nodeText(tape: Json.JsonTape, node: number): string {
  return tape.kindOf(node) === Json.STRING ? tape.stringOf(node) : nodeJson(tape, node);
}

/** The values, other than null, that an object has for a key. */
export function membersNamed(tape: Json.JsonTape, object: number, name: Buffer): number[] {
  const members = [];
  for (let key = object + 1; key < tape.after(object); key = tape.after(key + 1)) {
    const start = tape.startOf(key);
    const isNamed = tape.endOf(key) - start === name.length && matchesAt(tape.values, start, name);
    if (isNamed && tape.kindOf(key + 1) !== Json.NULL) members.push(key + 1);
  }
  return members;
}
