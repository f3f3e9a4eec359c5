// Finds the objects of a text that is one array of them, or one after another, however they are laid over lines.
// Brackets and commas between objects are passed over, so a piece may start at any object.
import { CR, LF } from '../text/lines.js';

const [QUOTE, APOSTROPHE, BACKSLASH, COMMA, SPACE] = Buffer.from(`"'\\, `);
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET] = Buffer.from('{}[]');

/** A string cannot span lines, so a stray quote spoils only its own. */
function endOfString(bytes: Buffer, opening: number): number {
  const quote = bytes[opening];
  let at = opening + 1;
  while (at < bytes.length && bytes[at] !== quote && bytes[at] !== LF) at += bytes[at] === BACKSLASH ? 2 : 1;
  return at;
}

function endOfObject(bytes: Buffer, start: number): number {
  let depth = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE || byte === APOSTROPHE) at = endOfString(bytes, at);
    else if (byte === OPEN_BRACE) depth++;
    else if (byte === CLOSE_BRACE && --depth === 0) return at + 1;
  }
  return bytes.length;
}

function endOfOtherText(bytes: Buffer, start: number): number {
  let at = start;
  for (; at < bytes.length && bytes[at] !== LF && bytes[at] !== CR && bytes[at] !== OPEN_BRACE; at++)
    if (bytes[at] === QUOTE) at = endOfString(bytes, at) - Number(bytes[endOfString(bytes, at)] !== QUOTE);
  return Math.min(at, bytes.length);
}

/** Visits each object, and each stretch of other text, which makes a malformed record. */
export function forEachDocument(bytes: Buffer, visit: (start: number, end: number) => void): void {
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at];
    if (byte <= SPACE || byte === COMMA || byte === OPEN_BRACKET || byte === CLOSE_BRACKET) {
      at++;
      continue;
    }
    const end = byte === OPEN_BRACE ? endOfObject(bytes, at) : endOfOtherText(bytes, at);
    visit(at, end);
    at = end;
  }
}

/** Where the last record starts, which may be cut off. */
export function endOfWholeDocuments(bytes: Buffer): number {
  let last = 0;
  forEachDocument(bytes, (start) => (last = start));
  return last;
}
