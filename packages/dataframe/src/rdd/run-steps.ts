import { describeValue } from '../describe-value.js';
import type { Loose } from '../loose.js';
import type { BatchPlace } from '../stage/partition-stage.js';
import { functionFailure, isThenable } from '../user-function/function-failure.js';
import { FunctionLoader } from '../user-function/portable-function.js';
import type { AnyFunction, PortableFunction } from '../user-function/portable-function.js';
import { KEYED_OPERATIONS } from './keyed-operations.js';
import { NARROW_OPERATIONS } from './narrow-operations.js';
import { OUTPUT_OPERATIONS } from './output-operations.js';
import { RANDOM_OPERATIONS } from './random-operations.js';
import type { Operation, StepFunction } from './step.js';
import { SUMMARY_OPERATIONS } from './summary-operations.js';

const OPERATIONS = {
  ...NARROW_OPERATIONS,
  ...KEYED_OPERATIONS,
  ...SUMMARY_OPERATIONS,
  ...RANDOM_OPERATIONS,
  ...OUTPUT_OPERATIONS,
};

export type OperationName = keyof typeof OPERATIONS;

/** One operation of a chain. `Fn` is the form that its users' functions have so far. */
export interface Step<Fn> {
  readonly operation: OperationName;
  /** The RDD method that it is part of. */
  readonly method: string;
  readonly functions: readonly Fn[];
  readonly args?: Loose;
}

/** These give one element for each, so they keep a partition's size. */
export const ONE_FOR_ONE: readonly OperationName[] = [
  'map',
  'keyBy',
  'mapValues',
  'keys',
  'values',
  'zipWithIndex',
  'zipWithUniqueId',
];

/** These give the same for a partition as for its pieces, one after another. */
const BY_ELEMENT: readonly OperationName[] = [
  'map',
  'filter',
  'flatMap',
  'keyBy',
  'mapValues',
  'flatMapValues',
  'keys',
  'values',
];

function guarded(fn: AnyFunction, label: string, method: string): StepFunction {
  const fail = (args: unknown[], error: unknown): never => {
    throw functionFailure(`${label} of ${method}`, args.map(describeValue).join(' and '), error);
  };
  const call = (...args: unknown[]): unknown => {
    try {
      const result = fn(...args);
      return isThenable(result) ? Promise.resolve(result).catch((error) => fail(args, error)) : result;
    } catch (error) {
      return fail(args, error);
    }
  };
  return Object.assign(call, { label });
}

/** Runs a chain on a partition. With a `limit`, it gives at most that many elements. */
export type Chain = (elements: Loose[], place: BatchPlace, limit?: number) => Promise<Loose[]>;

export async function loadChain(portable: readonly Step<PortableFunction>[]): Promise<Chain> {
  const loader = new FunctionLoader();
  const steps: Step<StepFunction>[] = [];
  for (const step of portable) {
    const functions = step.functions.map(async (fn) => guarded(await loader.load(fn), fn.label, step.method));
    steps.push({ ...step, functions: await Promise.all(functions) });
  }

  const run = async (
    part: readonly Step<StepFunction>[],
    given: Loose[],
    place: BatchPlace,
  ): Promise<Loose[]> => {
    let elements = given;
    for (const { operation, method, functions, args } of part) {
      elements = await (OPERATIONS[operation] as Operation)(elements, { method, functions, args, place });
    }
    return elements;
  };

  // As in Spark, `first()` must not call a function on elements that it does not need.
  const runUntil = async (given: Loose[], place: BatchPlace, limit: number): Promise<Loose[]> => {
    const split = steps.findLastIndex((step) => !BY_ELEMENT.includes(step.operation)) + 1;
    const elements = await run(steps.slice(0, split), given, place);
    const byElement = steps.slice(split);
    const results = [];
    for (let start = 0; start < elements.length && results.length < limit;) {
      const piece = elements.slice(start, start + limit - results.length);
      start += piece.length;
      for (const result of await run(byElement, piece, place)) results.push(result);
    }
    return results;
  };

  return async (elements, place, limit) => {
    try {
      if (limit === undefined) return await run(steps, elements, place);
      return (await runUntil(elements, place, limit)).slice(0, limit);
    } finally {
      await loader.finishBatch(place);
    }
  };
}
