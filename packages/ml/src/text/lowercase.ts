import { asBuffer, type BytesColumn } from '@hibana/dataframe/internal';
import { ByteStrings } from './byte-strings.js';

const SPACE = 0x20;
const ASCII_LOWER = Uint8Array.from({ length: 128 }, (_, byte) =>
  byte >= 65 && byte <= 90 ? byte + 32 : byte,
);

/** Appends UTF-8 text in lower case. Only words that are not ASCII become JavaScript strings. */
export function appendLowercase(target: ByteStrings, source: Uint8Array, start: number, end: number): void {
  let at = start;
  while (at < end) {
    const bytes = target.reserve(end - at);
    let size = target.size;
    for (; at < end && source[at] < 0x80; at++) bytes[size++] = ASCII_LOWER[source[at]];
    target.size = size;
    if (at === end) return;
    // The whole word, because a sigma's lower case depends on the letters around it.
    let wordStart = at;
    while (wordStart > start && source[wordStart - 1] > SPACE) wordStart--;
    target.size -= at - wordStart;
    while (at < end && source[at] > SPACE) at++;
    target.appendText(asBuffer(source).toString('utf8', wordStart, at).toLowerCase());
  }
}

export function lowercaseColumn({ bytes, offsets, length, validity }: BytesColumn): BytesColumn {
  const lower = new ByteStrings(bytes.length, length);
  for (let row = 0; row < length; row++) {
    appendLowercase(lower, bytes, offsets[row], offsets[row + 1]);
    lower.end();
  }
  return lower.toColumn(validity);
}
