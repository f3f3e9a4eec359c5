import { GAP } from './gaps.js';
import { replaceNested } from './nesting.js';
import { templateNamed } from './known-templates.js';
import { parseCall } from './template-call.js';

const PARAMETER = /(?<![{-])\{\{\{[^{}|]*(?:\|([^{}]*))?\}\}\}/g;
/** No box or notice holds one, so the braces around it are strays. */
const MAIN_HEADING = /\n==[^=\n]{1,200}==/;
const LONGEST_NAME = 255;
/** A template may add this much to its arguments, so nesting cannot multiply a text. */
const MOST_GROWTH = 500;

function render(source: string, content: () => string, year: number | undefined): string {
  const head = source.slice(0, 4 * LONGEST_NAME);
  const nameEnd = head.search(/[|:{]|$/);
  const name = head.slice(0, nameEnd).replaceAll(GAP, '').trim();
  // These braces are two strays, not a template.
  if (name.length > LONGEST_NAME || name.includes('\n')) return content();
  const key = name.toLowerCase().replaceAll('_', ' ');
  const template = templateNamed(key);
  if (template === undefined) return MAIN_HEADING.test(source) ? content().slice(nameEnd + 1) : GAP;
  const text = template(parseCall(key, content().slice(nameEnd + 1), year));
  return text && text.length <= source.length + MOST_GROWTH ? text : GAP;
}

/** The templates that are part of a sentence leave their text. Boxes, citations and notices leave nothing. */
export function replaceTemplates(text: string, year: number | undefined): string {
  return replaceNested(
    text.replace(PARAMETER, (_, fallback) => fallback ?? GAP),
    {
      // In `-{{{`, the first brace opens a language variant.
      marks: /-\{(?=\{\{)|\{\{|\}\}/g,
      open: '{{',
      close: '}}',
      debris: /[^\n|{}.]{1,60}(?=\n[ \t]*\|)|[^\n|{}.[]{1,60}\|(?:[^\n|{}[]{0,200}\|){0,30}/y,
      render: (source, content) => render(source, content, year),
    },
  );
}
