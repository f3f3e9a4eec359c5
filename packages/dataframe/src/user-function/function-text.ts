// Decides whether a function's text means on a worker what the function means on the driver.
import { enclosingScopes, lookUp } from './enclosing-variables.js';
import type { EnclosingScopes } from './enclosing-variables.js';
import { analyseSource } from './free-variables.js';
import type { SourceAnalysis } from './free-variables.js';
import { injectedHelper, isImportHolder, withoutNumbering } from './injected-helpers.js';
import type { AnyFunction, Binding, FunctionText } from './portable-function.js';
import { builtInPath, isNative, isReplaced, isStandardGlobal, patchedBuiltIn } from './standard-globals.js';

export type Captures = Readonly<Record<string, unknown>>;

/** What keeps a function on the driver, worded to follow "it". */
export interface Tie {
  readonly tie: string;
}

const analyses = new WeakMap<AnyFunction, SourceAnalysis | undefined>();

function analyse(fn: AnyFunction): SourceAnalysis | undefined {
  if (!analyses.has(fn)) analyses.set(fn, analyseSource(Function.prototype.toString.call(fn)));
  return analyses.get(fn);
}

function quoted(names: Iterable<string>): string {
  return Array.from(names, (name) => `\`${name}\``).join(', ');
}

/** What a variable means on a worker: a binding, the worker's own global, or nothing, for want of these names. */
function resolve(
  variable: string,
  members: ReadonlySet<string>,
  captures: Captures,
  scopes: () => EnclosingScopes | undefined,
): Binding | 'global' | string[] {
  const isCaptured = (name: string): boolean => Object.hasOwn(captures, name);
  if (isCaptured(variable)) return { kind: 'capture', name: variable };
  if (injectedHelper(variable)) return { kind: 'helper' };
  if (isImportHolder(variable) && members.size > 0) {
    const missing = [...members].filter((name) => !isCaptured(name));
    return missing.length > 0 ? missing : { kind: 'imports', names: [...members] };
  }
  const name = withoutNumbering(variable);
  const local = lookUp(scopes() ?? [], variable);
  if (local && isCaptured(name) && Object.is(local.value, captures[name])) return { kind: 'capture', name };
  return !local && scopes() && isStandardGlobal(variable) ? 'global' : [variable];
}

function tieWithin(
  { keywords, assigned, properties, ownName }: SourceAnalysis,
  fn: AnyFunction,
): Tie | undefined {
  if (keywords.size > 0) return { tie: `uses ${quoted(keywords)}` };
  if (assigned.size > 0) return { tie: `assigns to ${quoted(assigned)}` };
  if (ownName !== undefined && Object.keys(fn).length > 0) {
    return { tie: `uses \`${ownName}\`, which has properties of its own` };
  }
  const patched = patchedBuiltIn(properties);
  return patched === undefined ? undefined : { tie: `may use \`${patched}\`, which this program has set` };
}

/** Such a function is better off on a worker, where its exit does not end the script. */
function usesProcessOnlyToExit({ expression }: SourceAnalysis): boolean {
  return !/\bprocess\b(?!\.exit\()/.test(expression);
}

export function functionText(fn: AnyFunction, captures: Captures): FunctionText | Tie {
  if (isNative(fn)) {
    const expression = builtInPath(fn);
    return expression ? { expression, bindings: new Map() } : { tie: 'is a bound or native function' };
  }
  if (Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false) return { tie: 'is a class' };
  const analysis = analyse(fn);
  if (!analysis) return { tie: 'has a text that does not stand alone as strict code' };
  const tie = tieWithin(analysis, fn);
  if (tie) return tie;

  let found: { scopes: EnclosingScopes | undefined } | undefined;
  const scopes = (): EnclosingScopes | undefined => (found ??= { scopes: enclosingScopes(fn) }).scopes;
  const bindings = new Map<string, Binding>();
  const missing: string[] = [];
  for (const [variable, members] of analysis.variables) {
    const meaning = resolve(variable, members, captures, scopes);
    const isGlobalProcess =
      variable === 'process' && Array.isArray(meaning) && scopes() && !lookUp(scopes()!, variable);
    if (isGlobalProcess && usesProcessOnlyToExit(analysis)) continue;
    if (Array.isArray(meaning)) missing.push(...meaning);
    else if (meaning !== 'global') bindings.set(variable, meaning);
    else if (isReplaced(variable)) return { tie: `uses \`${variable}\`, which this program has changed` };
  }
  if (missing.length === 0) return { expression: analysis.expression, bindings };
  return { tie: `uses ${quoted(missing)}, which ${missing.length > 1 ? 'are' : 'is'} not in its captures` };
}
