import { asBuffer, type BytesColumn } from '@hibana/dataframe/internal';
import { ByteInterner } from './byte-interner.js';
import { ByteStrings } from './byte-strings.js';
import { HIGH_BITS, lowercaseAscii, Lowercaser, viewOf } from './lowercase.js';

export interface StopRule {
  readonly stopWords: readonly string[];
  readonly caseSensitive: boolean;
  readonly locale: string;
}

/** The languages with lower case of their own. As in Spark, a locale with a country, `tr_TR`, is none of them. */
const OWN_CASE_LOCALES = ['az', 'lt', 'tr'];
/** Lower case is at least a third as long in bytes: the Kelvin sign becomes `k`. */
const MOST_SHRINKAGE = 3;

/** A term's head is its first eight bytes, as two numbers. These keep as many bytes as their index. */
const HEAD_BYTES = 8;
const LOW_MASKS = Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1, -1, -1, -1, -1);
const HIGH_MASKS = Int32Array.of(0, 0, 0, 0, 0, 0xff, 0xffff, 0xffffff, -1);
/** With this many slots for each word, few words share one. */
const SLOTS_PER_WORD = 32;
const MAX_SLOT_BITS = 20;
/** In place of a length: the slot's word is longer than a head, or it has several words. */
const UNDECIDED = -2;
const EMPTY = -1;

/**
 * Tells stop words from other terms. Most terms are settled by their head and length alone, with no loop and no
 * branch that depends on the answer.
 */
export class StopList {
  private readonly words = new ByteInterner();
  private readonly ownLocale: string | undefined;
  private readonly foldsCase: boolean;
  private longest = 0;
  /** A slot is a word's head and its length. */
  private readonly slots: Int32Array;
  private readonly slotShift: number;

  constructor({ stopWords, caseSensitive, locale }: StopRule) {
    this.foldsCase = !caseSensitive;
    this.ownLocale = this.foldsCase && OWN_CASE_LOCALES.includes(locale) ? locale : undefined;
    const bits = Math.min(MAX_SLOT_BITS, 32 - Math.clz32(SLOTS_PER_WORD * (stopWords.length + 1)));
    this.slotShift = 32 - bits;
    this.slots = new Int32Array(3 << bits).fill(EMPTY);
    for (const word of stopWords) this.add(new TextEncoder().encode(this.folded(word)));
  }

  /** 1 for each term that is a stop word, and 0 for the others. */
  mark({ bytes, offsets, length }: BytesColumn): Uint8Array {
    const { slots, foldsCase } = this;
    const view = viewOf(bytes);
    const isListed = this.exactTest(bytes);
    const lastWholeHead = this.ownLocale ? -1 : bytes.length - HEAD_BYTES;
    const marks = new Uint8Array(length);
    for (let term = 0; term < length; term++) {
      const start = offsets[term];
      const size = offsets[term + 1] - start;
      if (start <= lastWholeHead) {
        const headSize = Math.min(size, HEAD_BYTES);
        let low = view.getInt32(start, true) & LOW_MASKS[headSize];
        let high = view.getInt32(start + 4, true) & HIGH_MASKS[headSize];
        const isPlain = !foldsCase || ((low | high) & HIGH_BITS) === 0;
        if (foldsCase) {
          low = lowercaseAscii(low);
          high = lowercaseAscii(high);
        }
        const slot = this.slotOf(low, high);
        if (isPlain && slots[slot + 2] !== UNDECIDED) {
          marks[term] = Number(
            ((slots[slot] ^ low) | (slots[slot + 1] ^ high) | (slots[slot + 2] ^ size)) === 0,
          );
          continue;
        }
      }
      marks[term] = Number(size <= MOST_SHRINKAGE * this.longest && isListed(start, start + size));
    }
    return marks;
  }

  private folded(word: string): string {
    if (!this.foldsCase) return word;
    return this.ownLocale ? word.toLocaleLowerCase(this.ownLocale) : word.toLowerCase();
  }

  private slotOf(low: number, high: number): number {
    return 3 * ((Math.imul(low, 0x9e3779b1) ^ Math.imul(high, 0x85ebca6b)) >>> this.slotShift);
  }

  private add(word: Uint8Array): void {
    this.words.intern(word, 0, word.length);
    this.longest = Math.max(this.longest, word.length);
    const head = new Uint8Array(HEAD_BYTES);
    head.set(word.subarray(0, HEAD_BYTES));
    const [low, high] = [viewOf(head).getInt32(0, true), viewOf(head).getInt32(4, true)];
    const slot = this.slotOf(low, high);
    const isAlone = this.slots[slot + 2] === EMPTY && word.length <= HEAD_BYTES;
    this.slots.set([low, high, isAlone ? word.length : UNDECIDED], slot);
  }

  private exactTest(bytes: Uint8Array): (start: number, end: number) => boolean {
    if (!this.foldsCase) return (start, end) => this.words.find(bytes, start, end) >= 0;
    const lower = new ByteStrings();
    const lowercaser = new Lowercaser(bytes, lower);
    const buffer = asBuffer(bytes);
    return (start, end) => {
      lower.truncate(0);
      if (this.ownLocale) lower.appendText(this.folded(buffer.toString('utf8', start, end)));
      else lowercaser.append(start, end);
      return this.words.find(lower.bytes, 0, lower.size) >= 0;
    };
  }
}
