import { literalText } from '../display/value-text.js';
import { typeSql } from '../types/type-text.js';
import { caseText } from './case-syntax.js';
import type { Syntax } from './syntax.js';

/** An expression as PySpark prints it before it has types. */
export function syntaxText(syntax: Syntax): string {
  switch (syntax.kind) {
    case 'literal':
      if (syntax.value === null) return 'NULL';
      return syntax.dataType.kind === 'string' ? `'${syntax.value}'` : literalText(syntax);
    case 'name':
      return syntax.parts.join('.');
    case 'star':
      return [...syntax.qualifier, '*'].join('.');
    case 'bound':
      return syntax.attribute.name;
    case 'apply':
    case 'stageCall': {
      const args = syntax.args.map(syntaxText);
      return syntax.name === 'case' ? caseText(args) : `${syntax.name}(${args.join(', ')})`;
    }
    case 'cast':
      return `${syntax.isTry ? 'TRY_' : ''}CAST(${syntaxText(syntax.child)} AS ${typeSql(syntax.dataType)})`;
    case 'extract':
      return `${syntaxText(syntax.child)}[${syntaxText(syntax.key)}]`;
    case 'alias':
      return `${syntaxText(syntax.child)} AS ${syntax.names.join(', ')}`;
    case 'order': {
      const direction = `${syntax.ascending ? 'ASC' : 'DESC'} NULLS ${syntax.nullsFirst ? 'FIRST' : 'LAST'}`;
      return `${syntaxText(syntax.child)} ${direction}`;
    }
    default:
      return `${(syntax as Syntax).kind}(...)`;
  }
}
