import { fastCheck, type Arbitrary } from '../fast-check.js';
import { checkedOptions, wholeFrom } from '../options.js';
import { shorterLists, shrinkingBy } from './shrinking.js';

/** The size of a messy text. */
export interface TextOptions {
  /** The most words, symbols and scraps of markup. 10 by default. */
  maxWords?: number;
}

const PLAIN = 'the a cat Cat dogs running and The of ponies New York was I'.split(' ');
const AWKWARD = [
  ...`don't U.S.A. e.g. Dr. well-known SHOUT 42 3.14 1,000 -7 1e5 null NaN constructor __proto__`.split(' '),
  ...`. , ! ?! ... " ' ( ) [ * $1 % _ \\ \\n | ; -- “quoted” — …`.split(' '),
  ...'<b> </p> &amp; https://example.com/a?b=1 me@example.com #tag C:\\new'.split(' '),
  // Letters that change length or form with their case, or have two spellings.
  ...'café cafe\u0301 Straße İstanbul ΟΔΟΣ ﬁn Ａ'.split(' '),
  ...'слово 日本語 한국어 مرحبا שלום हिन्दी ไทย 𝒳 😀 👩\u200d🔬 🇯🇵'.split(' '),
  '\0',
  '\u001b',
  '\u00ad',
  '\u200b',
  '\u200f',
  '\ufeff',
  '\ufffd',
];
const GAPS = ['', '  ', '\t', '\n', '\r\n', '\n\n', '\u00a0', '\u2028', '\u3000', '. ', ', '];

function* simplerTexts(text: string): Generator<string> {
  const characters = [...text];
  for (const shorter of shorterLists(characters)) yield shorter.join('');
  for (const [index, character] of characters.entries()) {
    const simpler = character === 'a' ? [] : ['a', ' ', 'A'];
    for (const replacement of simpler) {
      if (replacement === character) break;
      yield characters.with(index, replacement).join('');
    }
  }
}

/**
 * Text as it is found: empty, in mixed case and scripts, with odd spaces, markup, emoji and control characters.
 * It shrinks to the few characters that matter.
 */
export function messyText(options: TextOptions = {}): Arbitrary<string> {
  const fc = fastCheck();
  const { maxWords = 10 } = checkedOptions<TextOptions>('messyText', { maxWords: wholeFrom(0) }, [options]);
  const word = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...PLAIN) },
    { weight: 4, arbitrary: fc.noBias(fc.constantFrom(...AWKWARD)) },
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const gap = fc.oneof({ weight: 2, arbitrary: fc.constant(' ') }, fc.constantFrom(...GAPS));
  const edge = fc.oneof({ weight: 3, arbitrary: fc.constant('') }, gap);
  const words = fc.array(fc.tuple(gap, word), { maxLength: maxWords, size: 'max' });
  const text = fc
    .tuple(edge, words, edge)
    .map(([start, pairs, end]) => start + pairs.flat().slice(1).join('') + end);
  return shrinkingBy(text, simplerTexts);
}
