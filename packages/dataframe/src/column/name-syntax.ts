import { AnalysisException } from '../errors.js';
import type { Syntax } from './syntax.js';

const PART = /`((?:[^`]|``)*)`|([^.`]+)/y;

/** Splits `a.b` at its dots; backquotes keep a dot in a name. */
export function nameParts(name: string): string[] {
  if (!name.includes('.') && !name.includes('`')) return [name];
  const parts: string[] = [];
  for (let position = 0; position <= name.length; position = PART.lastIndex + 1) {
    PART.lastIndex = position;
    const match = PART.exec(name);
    if (!match || (PART.lastIndex < name.length && name[PART.lastIndex] !== '.')) {
      throw new AnalysisException(
        'INVALID_ATTRIBUTE_NAME_SYNTAX',
        `Syntax error in the column name ${name}. ` +
          'Put a name that has dots in backquotes, and double a backquote in it.',
      );
    }
    parts.push(match[2] ?? match[1].replaceAll('``', '`'));
  }
  return parts;
}

/** What a string means where a column is expected. */
export function nameSyntax(name: string): Syntax {
  if (name === '*') return { kind: 'star', qualifier: [] };
  if (name.endsWith('.*')) return { kind: 'star', qualifier: nameParts(name.slice(0, -2)) };
  return { kind: 'name', parts: nameParts(name) };
}
