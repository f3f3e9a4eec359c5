import { asBuffer, type BytesColumn } from '@hibana/dataframe/internal';
import { ByteStrings } from './byte-strings.js';

const SPACE = 0x20;
const CAPITAL_SIGMA = 0x3a3;
export const HIGH_BITS = 0x80808080 | 0;

/** Lowercases four ASCII bytes at once: the two sums differ in a byte's high bit just for A to Z. */
export function lowercaseAscii(word: number): number {
  return word | ((((word + 0x3f3f3f3f) ^ (word + 0x25252525)) & HIGH_BITS) >>> 2);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

const UNTESTED = 0;
/** Its lower case has another length in bytes, or depends on the letters around it. */
const IRREGULAR = 1;
const lowerOfWide = new Uint16Array(0x10000);

function learnLower(point: number): number {
  const char = String.fromCharCode(point);
  const lower = char.toLowerCase();
  const isRegular = lower.length === 1 && Buffer.byteLength(lower) === Buffer.byteLength(char);
  return (lowerOfWide[point] = isRegular && point !== CAPITAL_SIGMA ? lower.charCodeAt(0) : IRREGULAR);
}

/** Writes the lower case of the character at `at` and returns its width, which is unchanged; 0 if it cannot. */
function writeLower(source: Uint8Array, at: number, target: Uint8Array, to: number): number {
  const lead = source[at];
  if (lead < 0x80) {
    target[to] = lowercaseAscii(lead);
    return 1;
  }
  if (lead >= 0xf0) return 0;
  const width = lead < 0xe0 ? 2 : 3;
  let point = lead & (0x7f >> width);
  for (let next = 1; next < width; next++) point = (point << 6) | (source[at + next] & 0x3f);
  let lower = lowerOfWide[point] === UNTESTED ? learnLower(point) : lowerOfWide[point];
  if (lower === IRREGULAR) return 0;
  for (let last = width - 1; last > 0; last--, lower >>= 6) target[to + last] = 0x80 | (lower & 0x3f);
  target[to] = (width === 2 ? 0xc0 : 0xe0) | lower;
  return width;
}

/** Lowercases parts of some UTF-8 into `target`. Only words with an irregular letter become JavaScript strings. */
export class Lowercaser {
  private readonly view: DataView;
  private targetBytes: Uint8Array;
  private targetView: DataView;

  constructor(
    private readonly source: Uint8Array,
    readonly target: ByteStrings,
  ) {
    this.view = viewOf(source);
    this.targetBytes = target.bytes;
    this.targetView = viewOf(target.bytes);
  }

  append(start: number, end: number): void {
    const { source, target } = this;
    let at = this.appendRegular(start, end);
    while (at < end) {
      let wordStart = at;
      while (wordStart > start && source[wordStart - 1] > SPACE) wordStart--;
      target.size -= at - wordStart;
      while (at < end && source[at] > SPACE) at++;
      target.appendText(asBuffer(source).toString('utf8', wordStart, at).toLowerCase());
      at = this.appendRegular(at, end);
    }
  }

  /** Goes as far as the first irregular character, and returns its place. */
  private appendRegular(start: number, end: number): number {
    const bytes = this.target.reserve(end - start);
    if (bytes !== this.targetBytes) [this.targetBytes, this.targetView] = [bytes, viewOf(bytes)];
    const { source, view, targetView } = this;
    const shift = this.target.size - start;
    let at = start;
    while (at < end) {
      const word = at + 4 <= end ? view.getInt32(at, true) : HIGH_BITS;
      if ((word & HIGH_BITS) === 0) {
        targetView.setInt32(at + shift, lowercaseAscii(word), true);
        at += 4;
        continue;
      }
      const width = writeLower(source, at, bytes, at + shift);
      if (width === 0) break;
      at += width;
    }
    this.target.size = at + shift;
    return at;
  }
}

export function lowercaseColumn({ bytes, offsets, length, validity }: BytesColumn): BytesColumn {
  const lowercaser = new Lowercaser(bytes, new ByteStrings(bytes.length, length));
  for (let row = 0; row < length; row++) {
    lowercaser.append(offsets[row], offsets[row + 1]);
    lowercaser.target.end();
  }
  return lowercaser.target.toColumn(validity);
}
