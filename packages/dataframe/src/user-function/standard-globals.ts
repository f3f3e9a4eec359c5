// A worker has globals of its own. They serve only while the driver's are as Node made them.
import { createRequire } from 'node:module';
import type { Loose } from '../loose.js';

const CONSTANTS = ['undefined', 'NaN', 'Infinity'];
const NAMESPACES = ['Math', 'JSON', 'Reflect', 'Intl', 'Atomics'];

/** `eval`, `Function` and `globalThis` are left out, as they reach every other global. */
const LANGUAGE_FUNCTIONS = `Object Array String Number Boolean BigInt Symbol Date RegExp Promise Proxy
  Map Set WeakMap WeakSet WeakRef ArrayBuffer SharedArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray
  Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array BigInt64Array BigUint64Array
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent decodeURI decodeURIComponent
  escape unescape`.split(/\s+/);

/** Node's own globals, and the module that exports the original of each. */
const NODE_ORIGINALS = new Map(
  Object.entries({
    'node:buffer': ['Buffer', 'Blob', 'atob', 'btoa'],
    'node:url': ['URL', 'URLSearchParams'],
    'node:util': ['TextEncoder', 'TextDecoder'],
    'node:timers': ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate'],
    'node:perf_hooks': ['performance'],
    'node:console': ['console'],
  }).flatMap(([module, names]) => names.map((name) => [name, module])),
);

/** No module exports these, so the best original at hand is what was there when Hibana loaded. */
const AT_LOAD = new Map<string, unknown>(Object.entries({ structuredClone, queueMicrotask }));

const globals: Loose = globalThis;

export function isNative(fn: unknown): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(fn));
}

export function isStandardGlobal(name: string): boolean {
  const lists = [CONSTANTS, NAMESPACES, LANGUAGE_FUNCTIONS];
  return lists.some((list) => list.includes(name)) || NODE_ORIGINALS.has(name) || AT_LOAD.has(name);
}

/** Whether the script has put something else in the place of a standard global. */
export function isReplaced(name: string): boolean {
  const value = globals[name];
  if (CONSTANTS.includes(name)) return false;
  if (NAMESPACES.includes(name)) return value?.[Symbol.toStringTag] !== name;
  if (AT_LOAD.has(name)) return value !== AT_LOAD.get(name);
  const module = NODE_ORIGINALS.get(name);
  if (module === undefined) return typeof value !== 'function' || !isNative(value) || value.name !== name;
  const original = createRequire(import.meta.url)(module);
  if (name !== 'console') return value !== original[name];
  return (
    value !== original || !['log', 'info', 'warn', 'error', 'debug'].every((key) => isNative(value[key]))
  );
}

/** What the language defines is never enumerable, and its methods are native. */
function isPatched(holder: Loose, property: string): boolean {
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, property);
  if (!descriptor) return false;
  const method = descriptor.get ?? descriptor.value;
  return descriptor.enumerable || (typeof method === 'function' && !isNative(method));
}

/** Something like `Math.random` or `String.prototype.shout` that the script has set, among these names. */
export function patchedBuiltIn(properties: ReadonlySet<string>): string | undefined {
  for (const name of [...NAMESPACES, ...LANGUAGE_FUNCTIONS]) {
    for (const property of properties) {
      if (name !== 'Error' && isPatched(globals[name], property)) return `${name}.${property}`;
      if (isPatched(globals[name]?.prototype, property)) return `${name}.prototype.${property}`;
    }
  }
  return undefined;
}

/** How a worker names a built-in function such as `Number` or `Math.sqrt`. */
export function builtInPath(fn: { readonly name: string }): string | undefined {
  if (LANGUAGE_FUNCTIONS.includes(fn.name) && globals[fn.name] === fn) return fn.name;
  const holder = ['Math', 'JSON', 'Object', 'Number', 'Array'].find((name) => globals[name][fn.name] === fn);
  return holder && `${holder}.${fn.name}`;
}
