// Whatever is removed leaves a mark, so that the punctuation around it can be mended and all other is left alone.

/** Stands where something was removed. XML cannot hold this character. */
export const GAP = '\x01';
/** Stands for a value that only the wiki can work out. The brackets around it go too, with all that they hold. */
export const UNKNOWN = '\x02';

const SEPARATORS = ',;:，；：、';
const FILLERS = ` ${GAP}${SEPARATORS}`;
const GAP_AND_FILLERS = new RegExp(`${GAP}[${FILLERS}]*`, 'g');
const SEPARATOR = new RegExp(`[${SEPARATORS}]`);
const EMPTY_BRACKETS = new RegExp(
  `[(（][${FILLERS}/–—-]*(?:(?:or|and) [${FILLERS}]*)?[)）]|[[“「《][${FILLERS}]*[\\]”」》]|"${GAP}+"(?!\\w)`,
  'g',
);
const BRACKETS = /[(（][^()（）\n]*[)）]/g;

function withoutEmptyBrackets(text: string): string {
  return text.replace(EMPTY_BRACKETS, (brackets) => (brackets.includes(GAP) ? GAP : brackets));
}

/** What remains of the spaces and separators around a gap, given the characters on either side of them. */
function mended(before: string, fillers: string, after: string): string {
  if ('\n(（['.includes(before) || ')）].。!?'.includes(after)) return '';
  const separator = SEPARATOR.exec(fillers)?.[0] ?? '';
  const isSpaced = fillers.lastIndexOf(' ') > fillers.indexOf(separator || '\n');
  return isSpaced ? `${separator} ` : separator;
}

/** `Albedo (␁; ␁) is` becomes `Albedo is`, and `(␁; born 1950)` becomes `(born 1950)`. */
export function closeGaps(marked: string): string {
  const known = marked.includes(UNKNOWN)
    ? marked.replace(BRACKETS, (aside) => (aside.includes(UNKNOWN) ? GAP : aside)).replaceAll(UNKNOWN, GAP)
    : marked;
  const text = withoutEmptyBrackets(withoutEmptyBrackets(known));
  let result = '';
  let done = 0;
  for (const match of text.matchAll(GAP_AND_FILLERS)) {
    let start = match.index;
    while (start > done && FILLERS.includes(text[start - 1])) start--;
    const end = match.index + match[0].length;
    result += text.slice(done, start);
    result += mended(text[start - 1] ?? '\n', text.slice(start, end), text[end] ?? '\n');
    done = end;
  }
  return result + text.slice(done);
}

/** Text that no later step takes for markup. Decoding the entities, which comes last, brings it back. */
export function literal(text: string): string {
  return text.replace(/&#?\w{1,32};|[!#&'*:;<=>[\]_{|}-]/g, (found) =>
    found.length > 1 ? found : `&#${found.charCodeAt(0)};`,
  );
}
