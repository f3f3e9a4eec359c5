import { describeValue } from '../describe-value.js';
import type { Loose } from '../loose.js';
import type { BatchPlace } from '../stage/partition-stage.js';
import { functionFailure, isThenable } from '../user-function/function-failure.js';
import { FunctionLoader } from '../user-function/portable-function.js';
import type { AnyFunction, PortableFunction } from '../user-function/portable-function.js';
import { PairTable } from './key-equality.js';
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
  'pairWith',
  'foreach',
];

/**
 * These see a partition as a whole. The others give partial results that are merged later, or follow a shuffle
 * that has kept each key within one piece.
 */
const BY_PARTITION: readonly OperationName[] = [
  'mapPartitions',
  'foreachPartition',
  'glom',
  'fold',
  'same',
  'zip',
  'cartesian',
  'zipWithUniqueId',
];

export function takesPieces(steps: readonly Step<unknown>[]): boolean {
  return !steps.some(({ operation }) => BY_PARTITION.includes(operation));
}

/** These add what they are given to the context's table and return its pairs, so they too can take pieces. */
const COMBINING: readonly OperationName[] = [
  'reduceByKey',
  'combineByKey',
  'aggregateByKey',
  'sumByKey',
  'distinct',
];

/** Few enough that what one step makes for the next dies young, which costs the garbage collector nothing. */
const PIECE_ELEMENTS = 1024;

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

type LoadedStep = Step<StepFunction>;

/** Steps that take a partition a piece at a time, and then perhaps one that needs all that they give. */
interface Segment {
  readonly byElement: LoadedStep[];
  last?: LoadedStep;
}

function segmentsOf(steps: readonly LoadedStep[]): Segment[] {
  const segments: Segment[] = [{ byElement: [] }];
  for (const step of steps) {
    if (segments.at(-1)!.last) segments.push({ byElement: [] });
    if (BY_ELEMENT.includes(step.operation)) segments.at(-1)!.byElement.push(step);
    else segments.at(-1)!.last = step;
  }
  return segments;
}

function apply(
  step: LoadedStep,
  elements: Loose[],
  place: BatchPlace,
  table: PairTable,
): ReturnType<Operation> {
  const { operation, method, functions, args } = step;
  return (OPERATIONS[operation] as Operation)(elements, { method, functions, args, place, table });
}

/** As in Spark, a `limit` keeps the functions from elements that it does not need. */
async function runSegment(
  segment: Segment,
  elements: Loose[],
  place: BatchPlace,
  limit = Infinity,
): Promise<Loose[]> {
  const { byElement, last } = segment;
  const table = new PairTable();
  if (byElement.length === 0) return last ? apply(last, elements, place, table) : elements;
  const isCombining = last !== undefined && COMBINING.includes(last.operation);
  const wanted = last ? Infinity : limit;
  const results = [];
  for (let start = 0, size = 1; start < elements.length && results.length < wanted;) {
    let piece = elements.slice(start, start + Math.min(size, wanted - results.length));
    start += piece.length;
    for (const step of byElement) piece = await apply(step, piece, place, table);
    // On the driver, a slow function gets so few elements at a time that Ctrl-C need not wait.
    const pause = place.pause?.();
    if (pause) await pause;
    size = pause || piece.length > PIECE_ELEMENTS ? Math.ceil(size / 2) : Math.min(2 * size, PIECE_ELEMENTS);
    if (isCombining) await apply(last, piece, place, table);
    else for (const result of piece) results.push(result);
  }
  return last ? apply(last, results, place, table) : results;
}

/** Runs a chain on a partition. With a `limit`, it gives at most that many elements. */
export type Chain = (elements: Loose[], place: BatchPlace, limit?: number) => Promise<Loose[]>;

export async function loadChain(portable: readonly Step<PortableFunction>[]): Promise<Chain> {
  const loader = new FunctionLoader();
  const steps: LoadedStep[] = [];
  for (const step of portable) {
    const functions = step.functions.map(async (fn) => guarded(await loader.load(fn), fn.label, step.method));
    steps.push({ ...step, functions: await Promise.all(functions) });
  }
  const segments = segmentsOf(steps);
  return async (given, place, limit) => {
    try {
      let elements = given;
      for (const segment of segments) elements = await runSegment(segment, elements, place, limit);
      return limit === undefined ? elements : elements.slice(0, limit);
    } finally {
      await loader.finishBatch(place);
    }
  };
}
