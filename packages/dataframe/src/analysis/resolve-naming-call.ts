import type { ApplySyntax, Syntax } from '../column/syntax.js';
import type { NamedArg } from '../functions/definition.js';
import { functionNamed } from '../functions/registry.js';
import type { Call, Expression } from '../plan/expression.js';
import { columnName } from './column-name.js';
import { resolveCall } from './resolve-call.js';
import type { Scope } from './resolve-name.js';

export function namesFields({ name }: { readonly name: string }): boolean {
  return functionNamed(name).returnsNamed !== undefined;
}

function namedArg(syntax: Syntax, value: Expression): NamedArg & { label: string } {
  const own = value.kind === 'attribute' || value.kind === 'field' ? value.name : undefined;
  const metadata = value.kind === 'attribute' ? value.metadata : {};
  const label = columnName(value);
  if (syntax.kind === 'alias') {
    const [name] = syntax.names;
    return { value, name, metadata: syntax.metadata ?? metadata, label: `${label} AS ${name}` };
  }
  const name = syntax.kind === 'name' ? syntax.parts.at(-1) : own;
  const isOfStar = syntax.kind === 'star' && value.kind === 'field';
  return { value, name, metadata, label: isOfStar ? `${label} AS ${name}` : label };
}

/** `struct(a, b AS c)` names its fields by how they were written, which resolved arguments no longer tell. */
export function resolveNamingCall(
  { name, args, isRow }: ApplySyntax,
  scope: Scope,
  resolveAll: (list: readonly Syntax[], scope: Scope) => Expression[],
): Call {
  const given = args.flatMap((syntax) => resolveAll([syntax], scope).map((value) => namedArg(syntax, value)));
  const values = given.map(({ value }) => value);
  const call = resolveCall(name, values, scope.settings);
  const accepted = given.map((arg, index) => ({ ...arg, value: call.args[index] }));
  const shown = given.map((arg, index) =>
    isRow ? `${arg.name ?? `col${index + 1}`}, ${arg.label}` : arg.label,
  );
  const label = `${isRow ? 'named_struct' : call.name}(${shown.join(', ')})`;
  return { ...call, dataType: functionNamed(name).returnsNamed!(accepted), label };
}
