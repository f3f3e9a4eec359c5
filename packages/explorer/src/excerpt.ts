import { wordsOf } from './words.js';

/** About what the page shows of a document before it is opened. */
const GLANCE = 300;
/** How far before the first telling word an excerpt starts. */
const LEAD_IN = 40;

/** Where a glance at the text meets the most words that count. The start wins unless another place is much better. */
function bestStart(text: string, counts: (word: string) => boolean): number {
  const begins = [...wordsOf(text)].filter(({ word }) => counts(word)).map(({ begin }) => begin);
  let best = 0;
  let most = 2 * begins.filter((begin) => begin < GLANCE).length + 1;
  for (let first = 0, last = 0; first < begins.length; first++) {
    while (begins[last] < begins[first] + GLANCE - LEAD_IN) last++;
    if (last - first > most) [best, most] = [begins[first] - LEAD_IN, last - first];
  }
  if (best <= 0) return 0;
  const space = text.slice(best, best + LEAD_IN).indexOf(' ');
  return best + (space < 0 ? LEAD_IN : space + 1);
}

/** At most about `length` characters of a text, on one line, from where its topic shows. */
export function excerptOf(text: string, length: number, counts: (word: string) => boolean): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const start = line.length <= GLANCE ? 0 : bestStart(line, counts);
  const before = start > 0 ? '… ' : '';
  if (line.length - start <= length) return before + line.slice(start);
  // Not in the middle of a word, or of a character.
  const cut = line.slice(start, start + length).replace(/ \S{0,30}$|[\ud800-\udbff]$/, '');
  return `${before}${cut} …`;
}
