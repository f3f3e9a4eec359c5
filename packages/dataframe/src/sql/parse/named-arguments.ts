import { scalarLiteral } from '../../column/literal-syntax.js';
import type { Syntax } from '../../column/syntax.js';
import { parseExpression } from './expressions.js';
import type { Parser } from './parser.js';

/** The few functions whose arguments Spark lets a query name, with their defaults. One with none is required. */
const SIGNATURES = new Map<string, Readonly<Record<string, string | null | undefined>>>([
  ['explode', { collection: undefined }],
  ['posexplode', { collection: undefined }],
  ['inline', { input: undefined }],
  ['mask', { str: undefined, upperChar: 'X', lowerChar: 'x', digitChar: 'n', otherChar: null }],
]);

/** The arguments of a call, by position, though some may be written `name => value`. */
export function parseArgumentList(parser: Parser, callee: string): Syntax[] {
  if (parser.sees(')')) return [];
  const signature = Object.entries(SIGNATURES.get(callee.replace(/_outer$/, '')) ?? {});
  const args: Syntax[] = [];
  let hasNames = false;
  parser.list(() => {
    if (parser.peek(1).key !== '=>') {
      if (hasNames)
        throw parser.error('UNEXPECTED_POSITIONAL_ARGUMENT', 'After a named argument, name all others.');
      return args.push(parseExpression(parser));
    }
    if (signature.length === 0) {
      throw parser.error(
        'NAMED_PARAMETERS_NOT_SUPPORTED',
        `${callee} takes no named arguments. Give them by position.`,
      );
    }
    const { value } = parser.peek();
    const position = signature.findIndex(([name]) => name.toLowerCase() === value.toLowerCase());
    if (position < 0) {
      const known = signature.map(([name]) => name).join(', ');
      throw parser.error(
        'UNRECOGNIZED_PARAMETER_NAME',
        `${callee} has no parameter ${value}. It has ${known}.`,
      );
    }
    if (args[position]) {
      const subclass = hasNames ? 'DOUBLE_NAMED_ARGUMENT_REFERENCE' : 'BOTH_POSITIONAL_AND_NAMED';
      throw parser.error(
        `DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT.${subclass}`,
        `${value} is given twice. Remove one.`,
      );
    }
    hasNames = true;
    parser.take();
    parser.take();
    return (args[position] = parseExpression(parser));
  });
  if (!hasNames) return args;
  return signature.map(([name, fallback], position) => {
    if (args[position] || fallback !== undefined) return args[position] ?? scalarLiteral(fallback);
    throw parser.error('REQUIRED_PARAMETER_NOT_FOUND', `${callee} needs a value for ${name}.`);
  });
}
