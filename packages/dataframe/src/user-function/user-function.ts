import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import type { Loose } from '../loose.js';
import { Accumulator, sendAccumulator } from './accumulator.js';
import { Broadcast, sendBroadcast } from './broadcast.js';
import { functionText } from './function-text.js';
import type { Captures, Tie } from './function-text.js';
import { LIBRARY } from './portable-function.js';
import type { AnyFunction, FunctionText, PortableFunction, SentCapture } from './portable-function.js';
import { encodeValue, findObstacle } from './value-codec.js';
import type { Obstacle } from './value-codec.js';

/** A function that the workers import: `{ module: new URL('./clean.js', import.meta.url), export: 'clean' }`. */
export interface ModuleFunction {
  readonly module: string | URL;
  readonly export: string;
  /** @internal Another function, which this one imports by a name that it is given, and which a cluster needs too. */
  readonly calls?: ModuleFunction;
}

/** A function, which may be async, or a reference to one. */
export type FunctionArgument<Args extends unknown[], Result> =
  ((...args: Args) => Result | Promise<Result>) | ModuleFunction;

/** The last argument of a UDF or an RDD method, which lets a closure run on the workers. */
export interface FunctionOptions {
  /**
   * The outside variables that the function uses, so that it can run on the workers: `{ captures: { vocab } }`.
   * Each is plain data, a broadcast, an accumulator, or a function that follows the same rules.
   */
  readonly captures?: Readonly<Record<string, unknown>>;
}

/** A function ready for a stage. It has a `reason` if it must stay on the driver. */
export interface PlacedFunction {
  readonly portable: PortableFunction;
  readonly reason?: string;
}

const LONGEST_LABEL = 70;

function invalid(message: string): IllegalArgumentException {
  return new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
}

function refuseCapture(name: string, { what, path }: Obstacle): IllegalArgumentException {
  return new IllegalArgumentException(
    'CANNOT_SERIALIZE_CAPTURE',
    `The capture \`${name}${path}\` is ${what}, which cannot be copied to a worker. Capture plain data, ` +
      'build the object in a { module, export } function, or leave it out of captures to run on the driver.',
  );
}

function libraryName(value: unknown): keyof typeof LIBRARY | undefined {
  return (Object.keys(LIBRARY) as (keyof typeof LIBRARY)[]).find((name) => LIBRARY[name] === value);
}

function checkCapture(name: string, value: unknown): void {
  if (typeof value === 'function' || value instanceof Accumulator || libraryName(value)) return;
  if (value instanceof Broadcast) {
    sendBroadcast(value, (obstacle) => refuseCapture(`${name}.value`, obstacle));
    return;
  }
  const obstacle = findObstacle(value);
  if (obstacle) throw refuseCapture(name, obstacle);
}

function checkedCaptures(options: Loose, caller: string): Captures {
  if (options === undefined) return {};
  const isRecord = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  const { captures = {}, ...others } = isRecord(options) ? options : { captures: null };
  if (!isRecord(captures) || Object.keys(others).length > 0) {
    throw invalid(
      `The options of ${caller} must be like { captures: { vocab } }, not ${describeValue(options)}.`,
    );
  }
  for (const [name, value] of Object.entries(captures)) checkCapture(name, value);
  return { ...captures };
}

export function isModuleFunction(value: Loose): value is ModuleFunction {
  return (
    (typeof value?.module === 'string' || value?.module instanceof URL) && typeof value.export === 'string'
  );
}

/** A path counts from the working folder, as the paths of data do. */
function moduleUrl(module: string | URL): string {
  const isPath = typeof module === 'string' && (isAbsolute(module) || /^\.\.?[\\/]/.test(module));
  return isPath ? pathToFileURL(resolve(module)).href : String(module);
}

function capturesUsedBy({ bindings }: FunctionText): string[] {
  return [...bindings.values()].flatMap((binding) => {
    if (binding.kind === 'helper') return [];
    return binding.kind === 'capture' ? binding.name : binding.names;
  });
}

function labelOf(fn: AnyFunction): string {
  if (fn.name) return `\`${fn.name}\``;
  const text = Function.prototype.toString.call(fn).replaceAll(/\s+/g, ' ');
  return `\`${text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}...` : text}\``;
}

/** A function that a user gave, checked when it is given and placed when it is used. */
export class UserFunction {
  /** Empty for a function without one. */
  readonly name: string;
  private readonly given: AnyFunction | ModuleFunction;
  private readonly captures: Captures;

  /** `caller` is the method that took the function, for messages. */
  constructor(given: unknown, options: FunctionOptions | undefined, caller: string) {
    if (typeof given !== 'function' && !isModuleFunction(given)) {
      throw new IllegalArgumentException(
        'NOT_CALLABLE',
        `${caller} needs a function or { module, export }, not ${describeValue(given)}.`,
      );
    }
    this.given = given as AnyFunction | ModuleFunction;
    this.name = typeof given === 'function' ? given.name : given.export;
    this.captures = checkedCaptures(options, caller);
    if (typeof given !== 'function' && Object.keys(this.captures).length > 0) {
      throw invalid(
        `A { module, export } function cannot have captures. Have ${given.module} load what it needs.`,
      );
    }
  }

  /** Decides where the function runs, and copies its captures as they are now. */
  place(): PlacedFunction {
    const { given } = this;
    if (typeof given !== 'function') return this.here();
    const portable = this.asText(given);
    if (!('tie' in portable)) return { portable };
    return { ...this.here(), reason: `${labelOf(given)} ${portable.tie}` };
  }

  /** The function itself, for work that is on the driver anyway. */
  here(): PlacedFunction {
    const { given } = this;
    if (typeof given === 'function')
      return { portable: { kind: 'closure', label: labelOf(given), closure: given } };
    const label = `\`${given.export}\``;
    const { export: name, calls } = given;
    return { portable: { kind: 'module', label, module: moduleUrl(given.module), export: name, calls } };
  }

  private asText(fn: AnyFunction): PortableFunction | Tie {
    const text = functionText(fn, this.captures);
    if ('tie' in text) return text;
    const data = new Map<string, unknown>();
    const captures = new Map<string, SentCapture>();
    // The set grows while it is walked, by what captured functions use in their turn.
    const needed = new Set(capturesUsedBy(text));
    for (const name of needed) {
      const capture = this.send(name);
      if (capture === undefined) data.set(name, this.captures[name]);
      else if ('tie' in capture) return { tie: `calls \`${name}\`, which ${capture.tie}` };
      else captures.set(name, capture);
      if (capture?.kind === 'function') for (const used of capturesUsedBy(capture.text)) needed.add(used);
    }
    const encoded = encodeValue(data, (obstacle) => refuseCapture('captures', obstacle));
    return { kind: 'text', label: labelOf(fn), text, data: encoded, captures };
  }

  /** Undefined for plain data. */
  private send(name: string): SentCapture | Tie | undefined {
    const value = this.captures[name];
    const library = libraryName(value);
    if (library) return { kind: 'library', name: library };
    if (value instanceof Accumulator) return { kind: 'accumulator', accumulator: sendAccumulator(value) };
    if (value instanceof Broadcast) {
      const broadcast = sendBroadcast(value, (obstacle) => refuseCapture(`${name}.value`, obstacle));
      return { kind: 'broadcast', broadcast };
    }
    if (typeof value !== 'function') return undefined;
    if (Object.keys(value).length > 0) return { tie: 'has properties of its own' };
    const text = functionText(value as AnyFunction, this.captures);
    return 'tie' in text ? text : { kind: 'function', text };
  }
}
