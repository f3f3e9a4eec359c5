// Parses JSON into a flat list of nodes that point into its bytes. Unlike `JSON.parse`, that keeps every number as
// it was written, tells 1 from 1.0, and makes no object or string.
import { MAX_DATA_NESTING } from '../read/limits.js';
import { grown, matchesAt } from '../values/cells.js';
import type { JsonSyntax } from './json-options.js';
import { FAILED, JsonStrings } from './json-strings.js';

export const NULL = 0;
export const FALSE = 1;
export const TRUE = 2;
export const INTEGER = 3;
export const FRACTION = 4;
/** `NaN`, `Infinity` and their like, without quotes. */
export const NON_FINITE = 5;
export const STRING = 6;
export const ARRAY = 7;
export const OBJECT = 8;

const MAX_NUMBER_LENGTH = 1000;

const [QUOTE, APOSTROPHE, COMMA, COLON, SLASH, STAR] = Buffer.from(`"',:/*`);
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Buffer.from('{}[]');
const [SPACE, TAB, LF, CR, PLUS, MINUS, POINT, ZERO, NINE, SMALL_E] = Buffer.from(' \t\n\r+-.09e');

export const NON_FINITE_NUMBERS = new Map([
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['+Infinity', Infinity],
  ['+INF', Infinity],
  ['-Infinity', -Infinity],
  ['-INF', -Infinity],
]);
const KEYWORDS = ['null', 'false', 'true', ...NON_FINITE_NUMBERS.keys()].map((word) => Buffer.from(word));

function isNamePart(byte: number): boolean {
  return byte >= 0x80 || /[\w$@#*+-]/.test(String.fromCharCode(byte));
}

/**
 * The values of a text, in the order written. An array's items follow it; an object's follow it in pairs, a
 * STRING node for the key and then the value.
 */
export class JsonTape {
  private readonly strings: JsonStrings;
  /** Four numbers for each node: its kind, its start, its end, and the node after all that it holds. */
  private nodes = new Int32Array(4 * 1024);
  private count = 0;
  private limit = 0;

  constructor(
    readonly text: Buffer,
    private readonly syntax: JsonSyntax,
  ) {
    this.strings = new JsonStrings(text, syntax);
  }

  /** The text, with the escapes of its strings taken out. */
  get values(): Buffer {
    return this.strings.values;
  }

  kindOf(node: number): number {
    return this.nodes[4 * node];
  }

  /** A string's range is its content in `values`; any other's is its source in `text`. */
  startOf(node: number): number {
    return this.nodes[4 * node + 1];
  }

  endOf(node: number): number {
    return this.nodes[4 * node + 2];
  }

  after(node: number): number {
    return this.nodes[4 * node + 3];
  }

  stringOf(node: number): string {
    return this.values.toString('utf8', this.startOf(node), this.endOf(node));
  }

  /** Whether a range holds no value at all. */
  isBlank(start: number, end: number): boolean {
    this.limit = end;
    return this.skipSpace(start) === end;
  }

  /** The node of the first value in a range, or undefined if that is not JSON. What follows it is not read. */
  parse(start: number, end: number): number | undefined {
    const root = this.count;
    this.limit = end;
    if (this.value(this.skipSpace(start), 0) !== FAILED) return root;
    this.count = root;
    return undefined;
  }

  private add(kind: number, start: number, end: number): number {
    if (4 * this.count === this.nodes.length) this.nodes = grown(this.nodes);
    const slot = 4 * this.count++;
    this.nodes[slot] = kind;
    this.nodes[slot + 1] = start;
    this.nodes[slot + 2] = end;
    this.nodes[slot + 3] = this.count;
    return end;
  }

  private byteAt(at: number): number {
    return at < this.limit ? this.text[at] : -1;
  }

  private skipSpace(start: number): number {
    for (let at = start; ; at++) {
      const byte = this.byteAt(at);
      if (byte === SPACE || byte === LF || byte === CR || byte === TAB) continue;
      const end = byte === SLASH && this.syntax.allowComments ? this.endOfComment(at) : FAILED;
      if (end === FAILED) return at;
      at = end - 1;
    }
  }

  private endOfComment(start: number): number {
    let at = start + 2;
    if (this.byteAt(start + 1) === SLASH) {
      while (at < this.limit && this.text[at] !== LF && this.text[at] !== CR) at++;
      return at;
    }
    if (this.byteAt(start + 1) !== STAR) return FAILED;
    for (; at < this.limit; at++) if (this.text[at] === STAR && this.byteAt(at + 1) === SLASH) return at + 2;
    return FAILED;
  }

  private startsString(at: number): boolean {
    const byte = this.byteAt(at);
    return byte === QUOTE || (byte === APOSTROPHE && this.syntax.allowSingleQuotes);
  }

  /** Like the methods that it calls, gives the place after what it parsed, or FAILED. */
  private value(at: number, depth: number): number {
    if (this.startsString(at)) return this.string(at);
    const byte = this.byteAt(at);
    if (byte === OPEN_BRACE) return this.container(OBJECT, CLOSE_BRACE, at, depth);
    if (byte === OPEN_BRACKET) return this.container(ARRAY, CLOSE_BRACKET, at, depth);
    const firstDigit = this.byteAt(byte === MINUS ? at + 1 : at);
    return firstDigit >= ZERO && firstDigit <= NINE ? this.number(at) : this.keyword(at);
  }

  private container(kind: number, closing: number, start: number, depth: number): number {
    if (depth >= MAX_DATA_NESTING) return FAILED;
    const node = this.count;
    this.add(kind, start, start);
    let at = this.skipSpace(start + 1);
    for (let isMore = this.byteAt(at) !== closing; isMore;) {
      if (kind === OBJECT) at = this.key(at);
      if (at !== FAILED) at = this.value(at, depth + 1);
      if (at === FAILED) return FAILED;
      at = this.skipSpace(at);
      isMore = this.byteAt(at) === COMMA;
      if (isMore) at = this.skipSpace(at + 1);
    }
    if (this.byteAt(at) !== closing) return FAILED;
    this.nodes[4 * node + 2] = at + 1;
    this.nodes[4 * node + 3] = this.count;
    return at + 1;
  }

  private key(start: number): number {
    const end = this.startsString(start) ? this.string(start) : this.bareKey(start);
    if (end === FAILED) return FAILED;
    const colon = this.skipSpace(end);
    return this.byteAt(colon) === COLON ? this.skipSpace(colon + 1) : FAILED;
  }

  private bareKey(start: number): number {
    let at = start;
    if (this.syntax.allowUnquotedFieldNames) while (isNamePart(this.byteAt(at))) at++;
    return at > start ? this.add(STRING, start, at) : FAILED;
  }

  private keyword(at: number): number {
    for (let index = 0; index < KEYWORDS.length; index++) {
      const end = at + KEYWORDS[index].length;
      if (end > this.limit || !matchesAt(this.text, at, KEYWORDS[index])) continue;
      if (index <= TRUE) return this.add(index, at, end);
      return this.syntax.allowNonNumericNumbers ? this.add(NON_FINITE, at, end) : FAILED;
    }
    return FAILED;
  }

  /** There must be one digit at least. */
  private digits(start: number): number {
    let at = start;
    while (this.byteAt(at) >= ZERO && this.byteAt(at) <= NINE) at++;
    return at > start ? at : FAILED;
  }

  private number(start: number): number {
    const first = this.text[start] === MINUS ? start + 1 : start;
    const whole = this.digits(first);
    if (this.text[first] === ZERO && whole > first + 1 && !this.syntax.allowNumericLeadingZeros)
      return FAILED;
    let at = this.byteAt(whole) === POINT ? this.digits(whole + 1) : whole;
    if (at !== FAILED && (this.byteAt(at) | 0x20) === SMALL_E) {
      const sign = this.byteAt(at + 1);
      at = this.digits(sign === PLUS || sign === MINUS ? at + 2 : at + 1);
    }
    if (at === FAILED || at - start > MAX_NUMBER_LENGTH) return FAILED;
    return this.add(at === whole ? INTEGER : FRACTION, start, at);
  }

  private string(opening: number): number {
    const end = this.strings.read(opening, this.limit);
    if (end !== FAILED) this.add(STRING, opening + 1, this.strings.valueEnd);
    return end;
  }
}
