import type { Syntax } from '../column/syntax.js';
import type { Call, Expression } from '../plan/expression.js';
import { StructField, StructType } from '../types/data-type.js';
import { resolveCall } from './resolve-call.js';
import type { Scope } from './resolve-name.js';

function writtenName(syntax: Syntax, value: Expression): string | undefined {
  if (syntax.kind === 'alias') return syntax.names[0];
  if (syntax.kind === 'name') return syntax.parts.at(-1);
  if (value.kind === 'attribute' || value.kind === 'field') return value.name;
  const key = syntax.kind === 'extract' ? syntax.key : undefined;
  return key?.kind === 'literal' && key.dataType.kind === 'string' ? String(key.value) : undefined;
}

/** `struct(a, b AS c)` names its fields by how they were written, which resolved arguments no longer tell. */
export function resolveStruct(
  args: readonly Syntax[],
  scope: Scope,
  resolveAll: (list: readonly Syntax[], scope: Scope) => Expression[],
): Call {
  const members = args.flatMap((syntax) => resolveAll([syntax], scope).map((value) => ({ syntax, value })));
  const fields = members.map(({ syntax, value }, index) => {
    const given = syntax.kind === 'alias' ? syntax.metadata : undefined;
    const metadata = given ?? (value.kind === 'attribute' ? value.metadata : {});
    const name = writtenName(syntax, value) ?? `col${index + 1}`;
    return new StructField(name, value.dataType, value.nullable, metadata);
  });
  const values = members.map(({ value }) => value);
  return { ...resolveCall('struct', values, scope.settings), dataType: new StructType(fields) };
}
