import type { SaxesTagPlain } from 'saxes';
import { loadLibrary } from '../load-library.js';

const ESCAPES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

function escaped(text: string): string {
  return text.replace(/[<>&"]/g, (character) => ESCAPES[character]);
}

function openingOf({ name, attributes }: SaxesTagPlain): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  return `<${name}${written.join('')}>`;
}

/**
 * The text of all elements with a name, or the first of them as XML; `@name` stands for attributes and
 * `_` for any element. Gives nothing if the text is not well-formed XML or there is no first.
 */
export function extractElements(xml: string, name: string, onlyFirst: boolean): string | undefined {
  const { SaxesParser } = loadLibrary<typeof import('saxes')>('saxes');
  const parser = new SaxesParser();
  const content: string[] = [];
  const found: string[] = [];
  const open: { opening: number; place?: number }[] = [];
  const addText = (text: string): void => {
    if (text !== '') content.push(onlyFirst ? escaped(text) : text);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    const attribute = name.startsWith('@') ? tag.attributes[name.slice(1)] : undefined;
    if (attribute !== undefined) found.push(onlyFirst ? escaped(attribute) : attribute);
    const isWanted = name === '_' || tag.name.split(':').at(-1) === name;
    open.push({ opening: content.length, place: isWanted ? found.push('') - 1 : undefined });
    content.push(onlyFirst ? openingOf(tag) : '');
  });
  parser.on('closetag', (tag) => {
    const { opening, place } = open.pop()!;
    if (onlyFirst && content.length > opening + 1) content.push(`</${tag.name}>`);
    else if (onlyFirst) content[opening] = `${content[opening].slice(0, -1)}/>`;
    if (place !== undefined) found[place] = content.slice(opening).join('');
  });
  try {
    parser.write(xml).close();
  } catch {
    return undefined;
  }
  return onlyFirst ? found[0] : found.join('');
}
