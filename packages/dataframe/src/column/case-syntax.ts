import { IllegalArgumentException } from '../errors.js';
import type { Syntax } from './syntax.js';

/** Extends a CASE, whose arguments are pairs of a condition and a value, and then perhaps a last value. */
export function withBranch(syntax: Syntax, method: 'when' | 'otherwise', ...branch: Syntax[]): Syntax {
  if (syntax.kind === 'apply' && syntax.name === 'case' && syntax.args.length % 2 === 0)
    return { ...syntax, args: [...syntax.args, ...branch] };
  throw new IllegalArgumentException(
    'INVALID_CASE_WHEN',
    `${method}() can only follow when(). Write F.when(condition, value).${method}(...).`,
  );
}

export function caseText(args: readonly unknown[]): string {
  const parts = args.map((arg, index) => {
    if (index % 2 === 1) return `THEN ${arg}`;
    return index === args.length - 1 ? `ELSE ${arg}` : `WHEN ${arg}`;
  });
  return `CASE ${parts.join(' ')} END`;
}
