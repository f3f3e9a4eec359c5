// Wikitext to prose, in passes that each take time in proportion to the text.
import { decodeHTMLStrict } from 'entities/decode';
import type { Site } from '../site.js';
import { layOut, markLines, removeTables } from './blocks.js';
import { closeGaps, GAP } from './gaps.js';
import { replaceLinks } from './links.js';
import { replaceOpaqueTags, stripTags } from './tags.js';
import { replaceTemplates } from './templates.js';
import { replaceVariants } from './variants.js';

const SWITCH =
  /__(?:[A-Z]{3,24}(?:_[A-Z]{2,24}){0,3}|[\p{Lu}\p{Lo}][\p{Lu}\p{Lo}_]{1,30}(?<=[^\p{ASCII}]))__/gu;
const ODD_SPACE = /&(?:nbsp|ensp|emsp|thinsp|hairsp|#160|#32|#x[aA]0|#8201|#8239);|[\t\u00a0\u2009\u202f]/g;
const INVISIBLE = /&(?:shy|lrm|rlm);|[\u00ad\u200e\u200f\ufeff]/g;
// oxlint-disable-next-line no-control-regex -- these serve as marks between the passes
const CONTROL_CHARACTERS = /[\x00-\x08]/g;

/** Of four apostrophes one is text, as in `'''Hamlet''''s`. So is one of the three in `''Hamlet'''s`. */
function withoutEmphasis(text: string): string {
  return text
    .replace(/(?<!')''([^'\n]{1,200})'''(?=s\b)/g, "$1'")
    .replace(/'{2,}/g, ({ length }) => (length === 4 ? "'" : "'".repeat(Math.max(0, length - 5))));
}

function singleSpaced(text: string): string {
  return text.replace(/ {2,}/g, ' ');
}

/** `year` is that of the revision, for templates that count from the present. */
export function plainText(wikitext: string, site: Site, year?: number): string {
  let text = replaceOpaqueTags(wikitext.replace(CONTROL_CHARACTERS, ''));
  text = removeTables(replaceTemplates(text, year));
  text = replaceVariants(replaceLinks(withoutEmphasis(text), site));
  text = text.replace(SWITCH, GAP).replace(INVISIBLE, '');
  text = stripTags(markLines(text.replace(ODD_SPACE, ' ')));
  return decodeHTMLStrict(layOut(singleSpaced(closeGaps(text))));
}

/** WikiExtractor leaves entities, some tags, and the brackets around the templates that it drops. */
export function tidyExtracted(extracted: string): string {
  let text = extracted.replace(CONTROL_CHARACTERS, '');
  if (text.includes('&')) text = decodeHTMLStrict(text);
  if (text.includes('<')) text = stripTags(text);
  text = replaceVariants(text).replace(SWITCH, GAP);
  text = text
    .replace(/(?<=[ \p{sc=Han}])\((?=[ ,;)])|（(?=[ ，；、）])/gu, `$&${GAP}`)
    .replace(/[,;] ?(?=\))/g, GAP);
  return closeGaps(text).trim();
}
