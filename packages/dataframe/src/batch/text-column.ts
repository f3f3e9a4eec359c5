// A call into Node's UTF-8 code costs more than converting a short string does, so short strings avoid it.
import { isAscii } from 'node:buffer';
import { asBuffer, bytesColumn } from './batch.js';
import type { BytesColumn } from './batch.js';

/** Up to this many characters, a loop in JavaScript is faster than the call. */
const SHORT_TEXT = 64;

/** A slice keeps the string that it was cut from alive, so that one is kept small. */
const WINDOW_BYTES = 8192;

const encoder = new TextEncoder();

function isAsciiRange(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] > 0x7f) return false;
  return true;
}

/** Decodes a window of bytes at a time, and cuts short ASCII rows out of it. */
export function textReader({ offsets, bytes }: BytesColumn): (row: number) => string {
  const buffer = asBuffer(bytes);
  let window = '';
  let windowStart = 0;
  let isWindowAscii = true;
  return (row) => {
    const start = offsets[row];
    const end = offsets[row + 1];
    const isPastWindow = end > windowStart + window.length;
    // Rows that are read backwards would each cost a window.
    if (end - start > SHORT_TEXT || start < windowStart) return buffer.toString('utf8', start, end);
    if (isPastWindow) {
      const part = buffer.subarray(start, start + WINDOW_BYTES);
      window = part.toString('latin1');
      windowStart = start;
      isWindowAscii = isAscii(part);
    }
    if (!isWindowAscii && !isAsciiRange(bytes, start, end)) return buffer.toString('utf8', start, end);
    return window.slice(start - windowStart, end - windowStart);
  };
}

/** Encodes all the strings in one call, if that gives a byte for each character. */
function asciiColumn(
  values: ArrayLike<unknown>,
  characters: number,
  validity: Uint8Array | null,
): BytesColumn | undefined {
  const joined = Array.prototype.join.call(values, '');
  const bytes = new Uint8Array(characters);
  if (encoder.encodeInto(joined, bytes).read !== characters) return undefined;
  const offsets = new Int32Array(values.length + 1);
  for (let index = 0; index < values.length; index++)
    offsets[index + 1] = offsets[index] + ((values[index] ?? '') as string).length;
  return bytesColumn(offsets, bytes, validity);
}

/** A column of strings and nulls that are short on average; undefined for any other values. */
export function shortTextColumn(
  values: ArrayLike<unknown>,
  validity: Uint8Array | null,
): BytesColumn | undefined {
  let characters = 0;
  for (let index = 0; index < values.length; index++) {
    const text = values[index] ?? '';
    if (typeof text !== 'string') return undefined;
    characters += text.length;
  }
  // A UTF-16 unit takes at most three bytes.
  if (characters > SHORT_TEXT * values.length || 3 * characters >= 2 ** 31) return undefined;
  const ascii = asciiColumn(values, characters, validity);
  if (ascii) return ascii;
  const buffer = Buffer.allocUnsafe(3 * characters);
  const offsets = new Int32Array(values.length + 1);
  let size = 0;
  for (let index = 0; index < values.length; index++) {
    const text = (values[index] ?? '') as string;
    let at = 0;
    for (let unit; at < text.length && (unit = text.charCodeAt(at)) <= 0x7f; at++) buffer[size + at] = unit;
    size += at === text.length ? at : buffer.write(text, size);
    offsets[index + 1] = size;
  }
  return bytesColumn(offsets, new Uint8Array(buffer.subarray(0, size)), validity);
}
