// A user's function as plain data, and how a worker makes a function of it again.
import { compileFunction } from 'node:vm';
import { describeValue } from '../describe-value.js';
import { importModule } from '../engine/workers/load-export.js';
import { HibanaError } from '../errors.js';
import { DenseMatrix, Matrices } from '../linalg/matrix.js';
import { DenseVector, SparseVector, Vectors } from '../linalg/vector.js';
import type { Loose } from '../loose.js';
import type { BatchPlace } from '../stage/partition-stage.js';
import { WorkerAccumulator } from './accumulator.js';
import type { SentAccumulator } from './accumulator.js';
import { receiveBroadcast } from './broadcast.js';
import type { SentBroadcast } from './broadcast.js';
import { injectedHelper } from './injected-helpers.js';
import { decodeValue } from './value-codec.js';

export type AnyFunction = (...args: Loose[]) => Loose;

/** What every worker has already, so that a function may capture it. */
export const LIBRARY = { Vectors, DenseVector, SparseVector, Matrices, DenseMatrix };

/** The meaning of one of a function's free variables. */
export type Binding =
  | { readonly kind: 'capture'; readonly name: string }
  | { readonly kind: 'helper' }
  | { readonly kind: 'imports'; readonly names: readonly string[] };

export interface FunctionText {
  readonly expression: string;
  readonly bindings: ReadonlyMap<string, Binding>;
}

export type SentCapture =
  | { readonly kind: 'broadcast'; readonly broadcast: SentBroadcast }
  | { readonly kind: 'accumulator'; readonly accumulator: SentAccumulator }
  | { readonly kind: 'library'; readonly name: keyof typeof LIBRARY }
  | { readonly kind: 'function'; readonly text: FunctionText };

/** A function as a stage's arguments hold it. One of the kind `closure` can only be in a driver stage. */
export type PortableFunction = { readonly label: string } & (
  | {
      readonly kind: 'text';
      readonly text: FunctionText;
      /** The captures that are plain data, serialised together so that they keep what they share. */
      readonly data: Uint8Array;
      readonly captures: ReadonlyMap<string, SentCapture>;
    }
  | { readonly kind: 'module'; readonly module: string; readonly export: string; readonly calls?: object }
  | { readonly kind: 'closure'; readonly closure: AnyFunction }
);

/** The file name in the stack frames of a function that was rebuilt from its text. */
const REBUILT_FILE = 'user-function';

function drained(stream: NodeJS.WriteStream): Promise<unknown> | undefined {
  return stream.writableLength > 0 ? new Promise((resolve) => stream.write('', resolve)) : undefined;
}

async function importFunction(module: string, name: string): Promise<AnyFunction> {
  let exported: Record<string, unknown>;
  try {
    exported = await importModule(module);
  } catch (error) {
    const remedy = 'Give the URL of a module that Node can import as it is.';
    const message = `Cannot load the function \`${name}\` from ${module}: ${(error as Error).message}. ${remedy}`;
    throw new HibanaError('CANNOT_LOAD_FUNCTION_CLASS', message, { cause: error });
  }
  if (typeof exported[name] === 'function') return exported[name] as AnyFunction;
  throw new HibanaError(
    'CANNOT_LOAD_FUNCTION_CLASS',
    `The export \`${name}\` of ${module} is ${describeValue(exported[name])}, not a function. ` +
      `Its exports are: ${Object.keys(exported).join(', ')}.`,
  );
}

/** Loads the functions of one stage, and delivers their side effects. */
export class FunctionLoader {
  private readonly accumulators: WorkerAccumulator[] = [];

  async load(portable: PortableFunction): Promise<AnyFunction> {
    if (portable.kind === 'closure') return portable.closure;
    if (portable.kind === 'module') return importFunction(portable.module, portable.export);
    const values = new Map<string, unknown>(decodeValue(portable.data));
    const links: (() => void)[] = [];
    const build = (text: FunctionText): AnyFunction => {
      const names = [...text.bindings.keys()].join(', ');
      // The variables are set afterwards, as captured functions may call each other.
      const body = `'use strict'; return [${text.expression}, function () { [${names}] = arguments; }];`;
      const [fn, setVariables] = compileFunction(body, [...text.bindings.keys()], {
        filename: REBUILT_FILE,
      })();
      links.push(() => setVariables(...Array.from(text.bindings, (entry) => boundValue(...entry, values))));
      return fn;
    };
    for (const [name, capture] of portable.captures) {
      values.set(name, capture.kind === 'function' ? build(capture.text) : this.receive(capture));
    }
    const fn = build(portable.text);
    for (const link of links) link();
    return fn;
  }

  /** Call this after each batch. A worker's unwritten output would be lost when the script ends. */
  async finishBatch(place: BatchPlace): Promise<void> {
    for (const accumulator of this.accumulators) accumulator.flush(place);
    await drained(process.stdout);
    await drained(process.stderr);
  }

  private receive(capture: Exclude<SentCapture, { kind: 'function' }>): unknown {
    if (capture.kind === 'library') return LIBRARY[capture.name];
    if (capture.kind === 'broadcast') return receiveBroadcast(capture.broadcast);
    const accumulator = new WorkerAccumulator(capture.accumulator);
    this.accumulators.push(accumulator);
    return accumulator;
  }
}

function boundValue(variable: string, binding: Binding, values: ReadonlyMap<string, unknown>): unknown {
  if (binding.kind === 'helper') return injectedHelper(variable);
  if (binding.kind === 'capture') return values.get(binding.name);
  return Object.fromEntries(binding.names.map((name) => [name, values.get(name)]));
}
