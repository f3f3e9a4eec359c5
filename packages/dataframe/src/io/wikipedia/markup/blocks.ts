// The markup that works by lines: tables, headings, lists and paragraphs.
import { GAP } from './gaps.js';

const TABLE_MARK = new RegExp(
  `^[ \\t:${GAP}]*(\\{\\|)|^[ \\t${GAP}]*(\\|\\})|(<table\\b[^<>]*>)|(</table\\s*>)|^==[^=]`,
  'gim',
);
const STRAY_TABLE_LINE = new RegExp(`^[ \\t:${GAP}]*(?:\\{\\||[|!]).*`, 'gm');
const LIST_MARKS = new RegExp(`^[*#:;${GAP}]*[*#:;] ?`);
const HAS_WORDS = /[^\s\p{P}\p{Cc}]/u;
/** Stands before a heading, with its level, until it is known whether its section has any text. */
const HEADING = '\x03';

/** Of a table that is never closed, or that a template opened, only the lines of rows and cells go. */
export function removeTables(text: string): string {
  const open: number[] = [];
  const tables: [start: number, end: number][] = [];
  for (const { 0: mark, 1: opens, 2: closes, 3: opensHtml, 4: closesHtml, index } of text.matchAll(
    TABLE_MARK,
  )) {
    if (opens ?? opensHtml) open.push(index);
    // No table lasts beyond a main heading: a later closing mark belongs to another.
    else if (!(closes ?? closesHtml)) open.length = 0;
    else if (open.length > 0) {
      const start = open.pop()!;
      while (tables.length > 0 && tables.at(-1)![0] > start) tables.pop();
      tables.push([start, index + mark.length]);
    }
  }
  const kept = tables.map(([start], table) => text.slice(tables[table - 1]?.[1] ?? 0, start));
  return [...kept, text.slice(tables.at(-1)?.[1] ?? 0)].join('\n').replace(STRAY_TABLE_LINE, '');
}

function headingOf(line: string): string | undefined {
  if (line[0] !== '=') return undefined;
  let end = line.length;
  while (line[end - 1] === ' ' || line[end - 1] === GAP) end--;
  const level = /^=+/.exec(line)![0].length;
  if (level === 1 && line[end - 1] !== '=') return undefined;
  while (end > level && line[end - 1] === '=') end--;
  return `${HEADING}${Math.min(level, 6)}${line.slice(level, end)}`;
}

/** Removes the marks that start lines, and joins the lines of a paragraph as the wiki does. */
export function markLines(text: string): string {
  const parts: string[] = [];
  let isInParagraph = false;
  for (const line of text.split('\n')) {
    const block = headingOf(line) ?? line.replace(LIST_MARKS, '').replace(/^-{4,}/, '');
    const isProse = block.length === line.length && line !== '' && block[0] !== HEADING && line[0] !== ' ';
    parts.push(isProse && isInParagraph ? ' ' : '\n', block);
    isInParagraph = isProse;
  }
  return parts.join('');
}

/** A blank line parts paragraphs. A heading stays only if its section has text, as References seldom has. */
export function layOut(marked: string): string {
  let result = '';
  let separator = '';
  let headings: string[] = [];
  for (const line of marked.split('\n')) {
    if (line[0] === HEADING) {
      headings = [...headings.filter((outer) => outer[1] < line[1]), line];
    } else if (HAS_WORDS.test(line)) {
      const titles = headings.map((heading) => heading.slice(2).trim()).filter((title) => title !== '');
      if (titles.length > 0 && result !== '') separator = '\n\n';
      result += separator + [...titles, line.trim()].join('\n\n');
      headings = [];
      separator = '\n';
    } else if (result !== '') {
      separator = '\n\n';
    }
  }
  return result;
}
