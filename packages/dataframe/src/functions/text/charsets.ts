// The character sets that Spark's `encode` and `decode` know.
import { isAscii, isUtf8 } from 'node:buffer';
import { asBuffer } from '../../batch/batch.js';
import { describeValue } from '../../describe-value.js';
import { HibanaError, IllegalArgumentException } from '../../errors.js';

/** Each way gives undefined for what does not fit. */
interface Charset {
  encode(text: string): Buffer | undefined;
  decode(bytes: Buffer): string | undefined;
}

const BYTE_ORDER_MARK = '\ufeff';
const HALF_PAIR = /\p{Cs}/u;

const utf16Little: Charset = {
  encode: (text) => Buffer.from(text, 'utf16le'),
  decode(bytes) {
    const text = bytes.toString('utf16le');
    return bytes.length % 2 === 0 && !HALF_PAIR.test(text) ? text : undefined;
  },
};

const utf16Big: Charset = {
  encode: (text) => Buffer.from(text, 'utf16le').swap16(),
  decode: (bytes) => (bytes.length % 2 === 0 ? utf16Little.decode(Buffer.from(bytes).swap16()) : undefined),
};

function withoutMark(text: string | undefined): string | undefined {
  return text?.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

const utf32: Charset = {
  encode(text) {
    const points = [...text].map((character) => character.codePointAt(0)!);
    const bytes = Buffer.alloc(4 * points.length);
    for (const [index, point] of points.entries()) bytes.writeUInt32BE(point, 4 * index);
    return bytes;
  },
  decode(bytes) {
    if (bytes.length % 4 !== 0) return undefined;
    const big = bytes.length > 0 && bytes.readUInt32LE() === 0xfeff ? Buffer.from(bytes).swap32() : bytes;
    const points = Array.from({ length: big.length / 4 }, (_, index) => big.readUInt32BE(4 * index));
    if (points.some((point) => point > 0x10ffff)) return undefined;
    return withoutMark(points.map((point) => String.fromCodePoint(point)).join(''));
  },
};

const CHARSETS: Record<string, Charset> = {
  'utf-8': {
    encode: (text) => Buffer.from(text),
    decode: (bytes) => (isUtf8(bytes) ? bytes.toString() : undefined),
  },
  'us-ascii': {
    encode: (text) => (/[\x80-\uffff]/.test(text) ? undefined : Buffer.from(text)),
    decode: (bytes) => (isAscii(bytes) ? bytes.toString() : undefined),
  },
  'iso-8859-1': {
    encode: (text) => (/[\u0100-\uffff]/.test(text) ? undefined : Buffer.from(text, 'latin1')),
    decode: (bytes) => bytes.toString('latin1'),
  },
  'utf-16le': utf16Little,
  'utf-16be': utf16Big,
  'utf-16': {
    encode: (text) => utf16Big.encode(text && BYTE_ORDER_MARK + text),
    decode: (bytes) =>
      withoutMark((bytes[0] === 0xff && bytes[1] === 0xfe ? utf16Little : utf16Big).decode(bytes)),
  },
  'utf-32': utf32,
};

function charsetNamed(name: string): Charset {
  if (Object.hasOwn(CHARSETS, name.toLowerCase())) return CHARSETS[name.toLowerCase()];
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE.CHARSET',
    `There is no character set ${describeValue(name)}. Use one of ${Object.keys(CHARSETS).join(', ')}.`,
  );
}

function malformed(given: unknown, name: string): never {
  throw new HibanaError(
    'MALFORMED_CHARACTER_CODING',
    `${describeValue(given)} does not fit the character set ${name}. Use another, or filter such rows out.`,
  );
}

export function encodeText(text: string, name: string): Buffer {
  return charsetNamed(name).encode(text) ?? malformed(text, name);
}

export function decodeBytes(bytes: Uint8Array, name: string): string {
  return charsetNamed(name).decode(asBuffer(bytes)) ?? malformed(bytes, name);
}
