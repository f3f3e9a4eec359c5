import { AnalysisException } from '../errors.js';
import { nearMatches } from '../near-matches.js';
import { findPart } from '../plan/expression-tree.js';
import type { Expression } from '../plan/expression.js';
import type { RegisteredFunction, Role } from './definition.js';

/** Every built-in, by each of its names in SQL. Importing `functions/index.ts` fills it. */
const definitions = new Map<string, RegisteredFunction>();

export function register(definition: RegisteredFunction): void {
  for (const name of [definition.name, ...(definition.aliases ?? [])]) {
    if (definitions.has(name)) throw new Error(`The function ${name} is defined twice.`);
    definitions.set(name, definition);
  }
}

export function functionNames(): string[] {
  return [...definitions.keys()];
}

export function functionNamed(name: string): RegisteredFunction {
  const definition = definitions.get(name) ?? definitions.get(name.toLowerCase());
  if (definition) return definition;
  const suggestions = nearMatches(name, functionNames(), 3).join(', ');
  throw new AnalysisException(
    'UNRESOLVED_ROUTINE',
    `Hibana has no function \`${name}\`. The nearest are ${suggestions}.`,
  );
}

export function isAggregateName(name: string): boolean {
  return definitions.get(name.toLowerCase())?.role === 'aggregate';
}

export function roleOf(expression: Expression): Role {
  if (expression.kind === 'window') return 'window';
  return expression.kind === 'call' ? functionNamed(expression.name).role : 'scalar';
}

export function partWithRole(expression: Expression, role: Role): Expression | undefined {
  return findPart(expression, (part) => roleOf(part) === role);
}

export function isVolatile(expression: Expression): boolean {
  return (
    findPart(expression, (part) => part.kind === 'call' && functionNamed(part.name).volatile === true) !==
    undefined
  );
}
