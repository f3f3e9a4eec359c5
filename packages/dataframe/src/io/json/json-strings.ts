import type { JsonSyntax } from './json-options.js';

/** In place of the position after something that did not parse. */
export const FAILED = -1;

const [QUOTE, APOSTROPHE, BACKSLASH, SMALL_U, QUESTION_MARK, SPACE] = Buffer.from(`"'\\u? `);

/** The bytes that stand for themselves in any string. */
const PLAIN = new Uint8Array(256).fill(1, SPACE);
for (const byte of [QUOTE, APOSTROPHE, BACKSLASH]) PLAIN[byte] = 0;

const UNESCAPED = new Uint8Array(256);
for (const [letter, byte] of Object.entries({
  b: 8,
  t: 9,
  n: 10,
  f: 12,
  r: 13,
  '"': 34,
  '/': 47,
  '\\': 92,
})) {
  UNESCAPED[letter.charCodeAt(0)] = byte;
}

const HEX_DIGITS = new Int8Array(256).fill(-1);
for (const digit of '0123456789abcdefABCDEF') HEX_DIGITS[digit.charCodeAt(0)] = parseInt(digit, 16);

function writeUtf8(bytes: Buffer, at: number, point: number): number {
  const length = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
  bytes[at] = length === 1 ? point : (0xff00 >> length) | (point >> (6 * (length - 1)));
  for (let index = 1; index < length; index++) {
    bytes[at + index] = 0x80 | ((point >> (6 * (length - 1 - index))) & 0x3f);
  }
  return length;
}

/** Reads the strings of a JSON text. A value is never longer than its source, so it is written over a copy. */
export class JsonStrings {
  /** The text itself, until a string has an escape. */
  values: Buffer;
  /** Where the last string's value ends in `values`. It starts after the opening quote. */
  valueEnd = 0;

  constructor(
    private readonly text: Buffer,
    private readonly syntax: JsonSyntax,
  ) {
    this.values = text;
  }

  /** Gives the place after the closing quote. */
  read(opening: number, limit: number): number {
    const { text } = this;
    const plain = PLAIN;
    let at = opening + 1;
    while (at < limit && plain[text[at]] === 1) at++;
    if (at === limit) return FAILED;
    if (text[at] !== text[opening]) return this.unescape(text[opening], at, limit);
    this.valueEnd = at;
    return at + 1;
  }

  private unescape(closing: number, start: number, limit: number): number {
    if (this.values === this.text) this.values = Buffer.from(this.text);
    const { text, values, syntax } = this;
    const plain = PLAIN;
    let to = start;
    for (let from = start; from < limit; from++) {
      const byte = text[from];
      if (plain[byte] === 1) {
        values[to++] = byte;
      } else if (byte === closing) {
        this.valueEnd = to;
        return from + 1;
      } else if (byte !== BACKSLASH) {
        if (byte < SPACE && !syntax.allowUnquotedControlChars) return FAILED;
        values[to++] = byte;
      } else if (text[++from] === SMALL_U) {
        const point = this.codePointAt(from - 1, limit);
        if (point === FAILED) return FAILED;
        from += point > 0xffff ? 10 : 4;
        to += writeUtf8(values, to, point);
      } else {
        const escaped = text[from];
        const isAllowed = UNESCAPED[escaped] > 0 || (escaped === APOSTROPHE && syntax.allowSingleQuotes);
        if (!isAllowed && !syntax.allowBackslashEscapingAnyCharacter) return FAILED;
        values[to++] = UNESCAPED[escaped] || escaped;
      }
    }
    return FAILED;
  }

  /** The unit of a `\uXXXX` that starts here. */
  private unitAt(start: number, limit: number): number {
    const { text } = this;
    if (start + 6 > limit || text[start] !== BACKSLASH || text[start + 1] !== SMALL_U) return FAILED;
    let unit = 0;
    for (let at = start + 2; at < start + 6; at++) {
      const digit = HEX_DIGITS[text[at]];
      if (digit < 0) return FAILED;
      unit = 16 * unit + digit;
    }
    return unit;
  }

  private codePointAt(start: number, limit: number): number {
    const unit = this.unitAt(start, limit);
    if (unit < 0xd800 || unit > 0xdfff) return unit;
    const low = unit < 0xdc00 ? this.unitAt(start + 6, limit) : FAILED;
    // Java writes half of a pair as a question mark.
    return low >= 0xdc00 && low <= 0xdfff ? String.fromCharCode(unit, low).codePointAt(0)! : QUESTION_MARK;
  }
}
