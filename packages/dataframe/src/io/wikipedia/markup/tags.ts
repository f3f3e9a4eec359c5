import { GAP, literal } from './gaps.js';
import { formulaText } from './math.js';

type Render = (content: string, attributes: string) => string;

const REMOVED =
  `ref references gallery imagemap timeline score graph mapframe maplink hiero templatedata inputbox
  categorytree indicator includeonly script style charinsert dynamicpagelist rt rp`.split(/\s+/);

const code: Render = (content, attributes) => (/\binline\b/.test(attributes) ? literal(content) : GAP);

/** The tags whose content is not wikitext, or not part of the article's prose. */
const OPAQUE_TAGS: Record<string, Render> = {
  ...Object.fromEntries(REMOVED.map((name) => [name, () => GAP])),
  nowiki: (content) => literal(content) || GAP,
  pre: (content) => `\n${literal(content.replace(/<\/?nowiki>/g, ''))}\n`,
  syntaxhighlight: code,
  source: code,
  math: formulaText,
  chem: formulaText,
  ce: formulaText,
};

const OPAQUE_START = new RegExp(`<!--|<(${Object.keys(OPAQUE_TAGS).join('|')})(?=[\\s/>])([^<>]*)>`, 'gi');
const OPENING_OR_CLOSING = new Map(
  Object.keys(OPAQUE_TAGS).map((name) => [
    name,
    new RegExp(`</${name}\\s*>|<${name}(?:\\s[^<>]*)?(?<!/)>`, 'gi'),
  ]),
);

/** Undefined if the tag opens again first: the closing tag is then another's, and the text between must stay. */
function closingTag(text: string, name: string, from: number): RegExpExecArray | undefined {
  const pattern = OPENING_OR_CLOSING.get(name)!;
  pattern.lastIndex = from;
  const found = pattern.exec(text);
  return found?.[0][1] === '/' ? found : undefined;
}

/** Whether the end of a comment is that of another one, paragraphs later. */
function isLeftOpen(comment: string): boolean {
  const next = comment.indexOf('<!--');
  return next >= 0 && comment.lastIndexOf('\n\n', next) >= 0;
}

/** Removes comments, references and the like, and protects what `<nowiki>` holds. */
export function replaceOpaqueTags(text: string): string {
  const lastCommentEnd = text.lastIndexOf('-->');
  let commentEnd = 0;
  let result = '';
  let done = 0;
  OPAQUE_START.lastIndex = 0;
  for (let match; (match = OPAQUE_START.exec(text)); OPAQUE_START.lastIndex = done) {
    const [tag, name, attributes] = match;
    result += text.slice(done, match.index);
    done = match.index + tag.length;
    if (name === undefined) {
      if (done > lastCommentEnd) continue;
      if (commentEnd < done) commentEnd = text.indexOf('-->', done);
      if (isLeftOpen(text.slice(done, commentEnd))) continue;
      done = commentEnd + 3;
      // A comment on a line of its own does not part a paragraph.
      if (text[match.index - 1] === '\n' && text[done] === '\n') done++;
      else if (text[match.index - 1] === '(') result += GAP;
      continue;
    }
    const closing = attributes.endsWith('/') ? undefined : closingTag(text, name.toLowerCase(), done);
    result += closing ? OPAQUE_TAGS[name.toLowerCase()](text.slice(done, closing.index), attributes) : GAP;
    if (closing) done = closing.index + closing[0].length;
  }
  return result + text.slice(done);
}

const BREAKING = 'br hr p div center blockquote poem ul ol dl li dt dd h1 h2 h3 h4 h5 h6 tr caption'.split(
  ' ',
);
const INLINE = `a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark q rb rtc ruby s samp small span
  strike strong sub sup time tt u var wbr table tbody thead tfoot td th noinclude onlyinclude section templatestyles`;
const TAG_NAMES = [...BREAKING, ...INLINE.split(/\s+/), ...Object.keys(OPAQUE_TAGS)];
// Attributes must have a value, or `a <b and c> d` would be a tag.
const TAG = new RegExp(`</?(${TAG_NAMES.join('|')})(?:\\s[^<>=]*=[^<>]*|[\\s/\\\\]*)>`, 'gi');

export function superscript(text: string): string {
  if (!/^[-−+\d]+$/.test(text)) return text;
  return text.replace(/./g, (character) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺'['0123456789-−+'.indexOf(character)]);
}

/** Removes HTML's tags and keeps their content. `10<sup>5</sup>` must not become 105. */
export function stripTags(text: string): string {
  return text
    .replace(/<sup>([^<>]{1,8})<\/sup>/gi, (_, power) => superscript(power.replace('&minus;', '−')))
    .replace(TAG, (_, name) => (BREAKING.includes(name.toLowerCase()) ? `${GAP}\n` : ''));
}
