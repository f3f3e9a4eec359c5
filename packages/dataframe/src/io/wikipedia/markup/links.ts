import type { Site } from '../site.js';
import { GAP } from './gaps.js';
import { replaceNested } from './nesting.js';

const ADDRESS = /(?:(?:https?:|s?ftps?:|ircs?:)?\/\/|mailto:|news:)[^\s[\]]*/;
/** It may hold a link, or a word in brackets. */
const LABEL = /(?:[^[\]\n]|\[\[[^[\]\n]*\]\]|\[[^[\]\n]{1,20}\]){0,600}/;
const EXTERNAL_LINK = new RegExp(`\\[${ADDRESS.source}(?:\\s(${LABEL.source}))?\\]`, 'gi');
const MEDIA_FILE = /\.(?:jpe?g|png|svg|gif|tiff?|webp|og[gva]|webm|wav|mp3|flac|midi?|pdf|djvu)$/i;
const LANGUAGE = /^(?!doi|hdl|rfc|voy|wmf|mw|wp)(?:[a-z]{2,3}(?:-[a-z]+){0,2}|simple)$/;
const LONGEST_TITLE = 255;

function linkText(content: string, site: Site): string {
  const bar = content.indexOf('|');
  const target = (bar < 0 ? content : content.slice(0, bar)).trim();
  // These brackets are two strays, not a link.
  if (target.length > LONGEST_TITLE || target.includes('\n')) return content;
  const colon = target.indexOf(':');
  if (colon > 0) {
    const prefix = target.slice(0, colon).trim();
    const namespace = prefix.toLowerCase().replaceAll('_', ' ');
    if (site.hiddenNamespaces.includes(namespace)) return GAP;
    // A dump does not list the other names of its file namespace.
    if (namespace !== 'media' && MEDIA_FILE.test(target)) return GAP;
    if (bar < 0 && LANGUAGE.test(prefix)) return GAP;
  }
  if (bar < 0) return colon === 0 ? target.slice(1) : content;
  return content.slice(bar + 1) || target.slice(colon + 1).replace(/ \([^()]*\)$/, '');
}

/** A link leaves its label. Files, categories and links to other languages leave nothing. */
export function replaceLinks(text: string, site: Site): string {
  const internal = text.replace(EXTERNAL_LINK, (_, label) => label?.trim() || GAP);
  return replaceNested(internal, {
    // Of three closing brackets after a single opening one, the first is text.
    marks: /\[\[(?!\[)|\](?=\]\](?!\]))|\]\]/g,
    open: '[[',
    close: ']]',
    debris: /[^\n|[\]]{1,255}\.(?:jpe?g|png|svg|gif)\|[^\n]*|[^\n|[\].]{1,80}\|/iy,
    render: (_, content) => linkText(content(), site),
  });
}
