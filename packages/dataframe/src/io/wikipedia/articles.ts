// The records of the three forms, as articles.
import { plainText, tidyExtracted } from './markup/plain-text.js';
import type { Site } from './site.js';
import { elementStart, elementText, unescapeXml } from './xml-text.js';

/** A MediaWiki dump, or one of WikiExtractor's outputs. */
export type Form = 'xml' | 'doc' | 'json';

export interface Article {
  readonly id?: string;
  readonly title?: string;
  readonly url?: string;
  readonly text?: string;
  /** Why the record is malformed, if it is. The fields are then those that could be read. */
  readonly problem?: string;
}

export interface ArticleRecord {
  /** Where it starts in the text that it was cut from. */
  readonly start: number;
  readonly source: string;
}

const STARTS: Record<Form, RegExp> = {
  xml: /<page[\s>]/g,
  doc: /<doc (?:id|url|title)=/g,
  json: /(?<![^\n])/g,
};
const ENDS = { xml: '</page>', doc: '</doc>' };
/** Between pages there may be comments, or the end of one dump and the head of the next. */
const STRAY = { xml: /<\/(?:page|revision|text)>/, doc: /[^\s\ufeff]/ };

/** Cuts a text into records. Stray text between them is a record too, and will be found malformed. */
export function* recordsOf(text: string, form: Form): Generator<ArticleRecord> {
  const starts = [0, ...Array.from(text.matchAll(STARTS[form]), ({ index }) => index)];
  for (const [index, start] of starts.entries()) {
    const source = text.slice(start, starts[index + 1]);
    if (form === 'json') {
      if (source.trim() !== '') yield { start, source: source.trim() };
      continue;
    }
    const endMark = source.indexOf(ENDS[form]);
    const end = index === 0 ? 0 : endMark < 0 ? source.length : endMark + ENDS[form].length;
    if (end > 0) yield { start, source: source.slice(0, end) };
    if (STRAY[form].test(source.slice(end))) yield { start: start + end, source: source.slice(end) };
  }
}

function checked(article: Article): Article {
  const id = /^\d{1,18}$/.test(article.id ?? '') ? article.id : undefined;
  const lacking =
    (id === undefined && 'numeric id') ||
    (['title', 'text'] as const).find((key) => article[key] === undefined);
  return { ...article, id, problem: article.problem ?? (lacking && `it has no ${lacking}`) };
}

function isInMainNamespace(head: string, title: string, site: Site): boolean {
  const namespace = elementText(head, 'ns');
  if (namespace !== undefined) return !/^-?[1-9]\d*$/.test(namespace.trim());
  const colon = title.indexOf(':');
  return colon <= 0 || !site.namespaces.includes(title.slice(0, colon).toLowerCase());
}

function fromPage(page: string, site: Site, isCutOff: boolean): Article | undefined {
  const firstRevision = elementStart(page, 'revision');
  const head = firstRevision < 0 ? page : page.slice(0, firstRevision);
  const title = elementText(head, 'title');
  const isWhole = page.endsWith(ENDS.xml);
  const isWanted = elementStart(head, 'redirect') < 0 && isInMainNamespace(head, title ?? '', site);
  if (!isWanted && (isWhole || isCutOff)) return undefined;
  const revision = firstRevision < 0 ? '' : page.slice(page.lastIndexOf('<revision'));
  const wikitext = isWhole || isCutOff ? elementText(revision, 'text', isCutOff) : undefined;
  // Old dumps have no element for a redirect.
  if (/^\s*#redirect\s*(?::\s*)?\[\[/i.test(wikitext ?? '')) return undefined;
  const id = elementText(head, 'id')?.trim();
  const year = Number(elementText(revision, 'timestamp')?.slice(0, 4)) || undefined;
  return checked({
    id,
    title,
    url: id && site.urlPrefix && site.urlPrefix + id,
    text: wikitext && plainText(wikitext, site, year),
    problem: isWhole ? undefined : 'it has no </page>',
  });
}

/** Most versions of WikiExtractor repeat the title as a first line. A redirect has nothing more. */
function fromExtracted(fields: Article): Article | undefined {
  const [title, url] = [fields.title, fields.url].map((field) => field && unescapeXml(field));
  const body = fields.text?.trimStart();
  const [firstLine] = body?.split('\n', 1) ?? [''];
  const repeatsTitle = unescapeXml(firstLine).trim() === title?.trim();
  const text = body && tidyExtracted(repeatsTitle ? body.slice(firstLine.length) : body);
  const article = checked({ ...fields, title, url, text });
  return text === '' && article.problem === undefined ? undefined : article;
}

function fromDoc(doc: string, isCutOff: boolean): Article | undefined {
  // A title may hold a bare quote or angle bracket.
  const tag = /^<doc .*?">/.exec(doc)?.[0];
  if (tag === undefined) return { problem: 'it does not start with a <doc> tag' };
  const attribute = (name: string): string | undefined =>
    new RegExp(` ${name}="(.*?)"(?:>$| (?:id|url|title|revid)=")`).exec(tag)?.[1];
  const fields = { id: attribute('id'), title: attribute('title'), url: attribute('url') };
  if (doc.endsWith(ENDS.doc))
    return fromExtracted({ ...fields, text: doc.slice(tag.length, -ENDS.doc.length) });
  return fromExtracted({
    ...fields,
    text: isCutOff ? doc.slice(tag.length) : undefined,
    problem: 'it has no </doc>',
  });
}

function parseObject(json: string): Record<string, unknown> | undefined {
  // An exception costs far more than this test.
  if (!json.startsWith('{') || !json.endsWith('}')) return undefined;
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

export function isJson(line: string): boolean {
  return parseObject(line) !== undefined;
}

function fromJson(line: string, isCutOff: boolean): Article | undefined {
  const whole = parseObject(line);
  const mended = (): unknown => parseObject(`${line.replace(/\\(?:u[\da-f]{0,3})?$/i, '')}"}`);
  const object: Record<string, unknown> = whole ?? Object(isCutOff ? mended() : undefined);
  const [id, title, url, text] = ['id', 'title', 'url', 'text'].map((key) =>
    ['string', 'number'].includes(typeof object[key]) ? String(object[key]) : undefined,
  );
  return fromExtracted({ id, title, url, text, problem: whole ? undefined : 'it is not valid JSON' });
}

/** Undefined for a redirect or a page of another namespace. A record that `isCutOff` gives the text that it has. */
export function articleOf(source: string, form: Form, site: Site, isCutOff: boolean): Article | undefined {
  if (form === 'xml') return fromPage(source, site, isCutOff);
  return form === 'doc' ? fromDoc(source, isCutOff) : fromJson(source, isCutOff);
}
