import { asBuffer, javaRegex, parsePattern } from '@hibana/dataframe/internal';
import type { ByteStrings } from './byte-strings.js';

/** Finds the tokens of one text, `bytes[start..end)`, and adds them to `tokens`. */
export type TokenScanner = (bytes: Uint8Array, start: number, end: number, tokens: ByteStrings) => void;

export interface TokenRule {
  readonly pattern: string;
  /** The pattern matches what lies between tokens, and not the tokens. */
  readonly gaps: boolean;
  /** In UTF-16 units, as Java counts. */
  readonly minTokenLength: number;
}

/** Java's `split` drops empty pieces at the end, but gives an empty text one empty piece. */
function dropEmptyTail(tokens: ByteStrings, first: number): void {
  let { count } = tokens;
  while (count > first && tokens.offsets[count - 1] === tokens.offsets[count]) count--;
  tokens.truncate(count);
}

/** Serves any pattern. Tokens are still copied as bytes, by walking the text's two encodings side by side. */
export function regexScanner({ pattern, gaps, minTokenLength }: TokenRule): TokenScanner {
  const regex = javaRegex(pattern, 'g');
  return (bytes, start, end, tokens) => {
    const text = asBuffer(bytes).toString('utf8', start, end);
    const isAscii = text.length === end - start;
    let unit = 0;
    let byte = start;
    const byteAt = (index: number): number => {
      if (isAscii) return start + index;
      while (unit < index) {
        const lead = bytes[byte];
        unit += lead < 0xf0 ? 1 : 2;
        byte += lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      }
      return byte;
    };
    const add = (from: number, to: number): void => {
      if (to - from >= minTokenLength) tokens.push(bytes, byteAt(from), byteAt(to));
    };
    const first = tokens.count;
    let pieceStart = 0;
    regex.lastIndex = 0;
    for (let match = regex.exec(text); match !== null; match = regex.exec(text)) {
      const matchEnd = regex.lastIndex;
      if (matchEnd === match.index) regex.lastIndex += text.codePointAt(matchEnd)! > 0xffff ? 2 : 1;
      if (!gaps) add(match.index, matchEnd);
      else if (matchEnd > 0) add(pieceStart, match.index);
      pieceStart = matchEnd;
    }
    if (!gaps) return;
    add(pieceStart, text.length);
    if (pieceStart > 0) dropEmptyTail(tokens, first);
  };
}

const UNTESTED = 0;
const IN_TOKEN = 1;
const IN_GAP = 2;

/** Tells for each code point whether it belongs to a token, asking the pattern once for each. */
class CharClasses {
  readonly known = new Uint8Array(0x110000);

  constructor(private readonly isInToken: (char: string) => boolean) {
    for (let point = 0; point < 0x80; point++) this.learn(point);
  }

  /** The class of the character of several bytes that starts at `at`. */
  ofWide(bytes: Uint8Array, at: number, width: number): number {
    let point = bytes[at] & (0x7f >> width);
    for (let next = 1; next < width; next++) point = (point << 6) | (bytes[at + next] & 0x3f);
    return this.known[point] === UNTESTED ? this.learn(point) : this.known[point];
  }

  private learn(point: number): number {
    return (this.known[point] = this.isInToken(String.fromCodePoint(point)) ? IN_TOKEN : IN_GAP);
  }
}

/** Tokens are the longest runs of one class. With `minLength` 0, each gap character ends one, even if empty. */
function runScanner(classes: CharClasses, minLength: number): TokenScanner {
  const { known } = classes;
  return (bytes, start, end, tokens) => {
    const first = tokens.count;
    const out = tokens.reserve(end - start + 1);
    const offsets = tokens.reserveStrings(Math.ceil((end - start) / (minLength + 1)) + 2);
    let { size, count } = tokens;
    let tokenStart = size;
    let units = 0;
    // Word ends cannot be predicted, so masks of all ones or all zeros take the place of branches.
    for (let at = start; at <= end; at++) {
      let inToken = 0;
      if (at < end) {
        const lead = bytes[at];
        out[size] = lead;
        if (lead < 0x80) {
          inToken = known[lead] & IN_TOKEN;
        } else {
          const width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
          inToken = classes.ofWide(bytes, at, width) & IN_TOKEN;
          for (let rest = 1; rest < width; rest++) out[(size += inToken)] = bytes[++at];
          units += inToken & (width >> 2);
        }
      }
      size += inToken;
      const inGap = inToken - 1;
      const isKept = inGap & ((minLength - 1 - units) >> 31);
      offsets[count + 1] = size;
      count -= isKept;
      tokenStart += (size - tokenStart) & isKept;
      size -= (size - tokenStart) & inGap;
      units = (units + 1) & ~inGap;
    }
    tokens.truncate(count);
    if (minLength === 0 && end > start) dropEmptyTail(tokens, first);
  };
}

/** A scanner without a regular expression, for the patterns that most scripts use: `\s+`, `\W`, `[a-z]{3,}`. */
export function charClassScanner({ pattern, gaps, minTokenLength }: TokenRule): TokenScanner | undefined {
  let { root } = parsePattern(pattern);
  while (root.kind === 'sequence' && root.items.length === 1) [root] = root.items;
  const { body, min, max, lazy } =
    root.kind === 'repeat' ? root : { body: root, min: 1, max: 1, lazy: false };
  if (body.kind !== 'char' || lazy || min === 0) return undefined;
  const isRun = max === Infinity;
  const matches = javaRegex(pattern);
  const isMember = (char: string): boolean => matches.test(char.repeat(min));
  if (gaps) {
    const isSimple = min === 1 && (max === 1 || (isRun && minTokenLength > 0));
    return isSimple ? runScanner(new CharClasses((char) => !isMember(char)), minTokenLength) : undefined;
  }
  // A repeat counts code points and a length counts UTF-16 units: they agree if no member takes two.
  const { ranges, properties } = body.set;
  const isNarrow = properties.length === 0 && ranges.every(([, last]) => last <= 0xffff);
  const isSimple = isRun && (min === 1 || isNarrow);
  return isSimple ? runScanner(new CharClasses(isMember), Math.max(min, minTokenLength)) : undefined;
}
