import { identityOf } from '../identity.js';
import { typeString } from '../types/type-text.js';
import type { Expression } from './expression.js';

export function argsOf(expression: Expression): readonly Expression[] {
  return 'args' in expression ? expression.args : [];
}

export function mapArgs(expression: Expression, change: (arg: Expression) => Expression): Expression {
  if (!('args' in expression)) return expression;
  const args = expression.args.map((arg) => change(arg));
  return args.every((arg, index) => arg === expression.args[index])
    ? expression
    : ({ ...expression, args } as Expression);
}

/** Replaces the outermost parts for which `replace` gives something, and does not look inside those. */
export function rewrite(
  expression: Expression,
  replace: (part: Expression) => Expression | undefined,
): Expression {
  return replace(expression) ?? mapArgs(expression, (arg) => rewrite(arg, replace));
}

export function forEachPart(expression: Expression, visit: (part: Expression) => void): void {
  visit(expression);
  for (const arg of argsOf(expression)) forEachPart(arg, visit);
}

export function findPart(
  expression: Expression,
  matches: (part: Expression) => boolean,
): Expression | undefined {
  if (matches(expression)) return expression;
  for (const arg of argsOf(expression)) {
    const found = findPart(arg, matches);
    if (found) return found;
  }
  return undefined;
}

/** The conditions that AND joins. */
export function conjuncts(condition: Expression): Expression[] {
  return condition.kind === 'call' && condition.name === 'and'
    ? condition.args.flatMap(conjuncts)
    : [condition];
}

export function depthOf(expression: Expression): number {
  return 1 + argsOf(expression).reduce((deepest, arg) => Math.max(deepest, depthOf(arg)), 0);
}

export function sizeOf(expression: Expression): number {
  return argsOf(expression).reduce((size, arg) => size + sizeOf(arg), 1);
}

function headOf(expression: Expression): string {
  switch (expression.kind) {
    case 'attribute':
    case 'outer':
      return `#${expression.id}`;
    case 'literal':
      return JSON.stringify([
        typeString(expression.dataType),
        expression.value === null ? null : String(expression.value),
      ]);
    case 'call':
      return [expression.name, expression.distinct && 'distinct', expression.filtered && 'filtered']
        .filter(Boolean)
        .join(' ');
    case 'window': {
      const { call, partitionCount, directions, frame } = expression;
      const bounds = [frame.start, frame.end].map(({ direction, offset }) => [
        direction,
        offset && headOf(offset),
      ]);
      return `${headOf(call)} over ${JSON.stringify([partitionCount, directions, frame.unit, bounds])}`;
    }
    case 'cast':
      return `${expression.origin === 'try' ? 'try_cast' : 'cast'} ${typeString(expression.dataType)}`;
    case 'field':
      return `.${expression.index}`;
    case 'variable':
      return `$${expression.level}`;
    case 'lambda':
      return `lambda ${expression.parameters.length}`;
    case 'subquery':
      return `${expression.form} ${identityOf(expression.plan)}`;
    case 'stageCall':
      return `stage ${identityOf(expression.stage)}`;
  }
}

const keys = new WeakMap<Expression, string>();

/** Equal for two expressions that compute the same thing, however their names are spelt. */
export function keyOf(expression: Expression): string {
  let key = keys.get(expression);
  if (key === undefined) {
    key = `${headOf(expression)}(${argsOf(expression).map(keyOf).join(',')})`;
    keys.set(expression, key);
  }
  return key;
}
