// tsx, esbuild and vitest rewrite a function's text before Node sees it.
import type { Loose } from '../loose.js';

/** Runs the generator that esbuild makes of an async function for an old target. */
async function runAsync(receiver: unknown, args: Loose, body: Loose): Promise<unknown> {
  const generator = body.apply(receiver, args);
  let step = generator.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => generator.next(value),
      (error) => generator.throw(error),
    );
  }
  return step.value;
}

function setField(target: object, key: PropertyKey, value?: unknown): unknown {
  Object.defineProperty(target, key, { value, enumerable: true, configurable: true, writable: true });
  return value;
}

function spread(target: object, source: object): object {
  const copy: Loose = { ...source };
  for (const key of Reflect.ownKeys(copy)) setField(target, key, copy[key]);
  return target;
}

const HELPERS: Record<string, unknown> = {
  __name: (target: object, value: string) =>
    Object.defineProperty(target, 'name', { value, configurable: true }),
  __pow: Math.pow,
  __async: runAsync,
  __publicField: setField,
  __spreadValues: spread,
  __spreadProps: (target: object, source: object) =>
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(source)),
  __objRest: (source: object, taken: readonly PropertyKey[]) => {
    const rest = { ...source };
    for (const key of taken) Reflect.deleteProperty(rest, key);
    return rest;
  },
};

/** esbuild numbers a name that is taken already: `vocab` becomes `vocab2`. */
export function withoutNumbering(name: string): string {
  return name.replace(/\d+$/, '');
}

/** A worker's stand-in for one of esbuild's helpers. */
export function injectedHelper(name: string): unknown {
  const plain = withoutNumbering(name);
  return Object.hasOwn(HELPERS, plain) ? HELPERS[plain] : undefined;
}

/** Whether a variable is a module object that stands for imports: `vocab` became `import_words.vocab`. */
export function isImportHolder(name: string): boolean {
  return /^(__vi(te_ssr)?_import_\d+__|import_\w+)$/.test(name);
}
