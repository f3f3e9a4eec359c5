// Only a result that is a promise is awaited, so that a plain function costs no turn of the event loop.
import { isPlainObject } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import { functionFailure, isThenable } from '../user-function/function-failure.js';
import { asPair } from './step.js';
import type { Operation, StepContext, StepFunction } from './step.js';

export async function mapAll(elements: readonly unknown[], fn: StepFunction): Promise<Loose[]> {
  const results = [];
  for (let index = 0; index < elements.length; index++) {
    const result = fn(elements[index]);
    results.push(isThenable(result) ? await result : result);
  }
  return results;
}

/** Appends what a function gave for `input`. A row gives its fields, as it does in PySpark. */
async function appendAll(
  results: unknown[],
  given: Loose,
  input: () => string,
  context: StepContext,
): Promise<void> {
  const { label } = context.functions[0];
  const isAsync = typeof given?.[Symbol.asyncIterator] === 'function';
  const isIterable = isAsync || typeof given?.[Symbol.iterator] === 'function';
  if (!isIterable && !isPlainObject(given)) {
    throw new HibanaError(
      'NOT_ITERABLE',
      `The function ${label} of ${context.method} returned ${describeValue(given)} for ${input()}. ` +
        'Return an array or another iterable.',
    );
  }
  // A generator's body runs only now.
  try {
    if (isAsync) for await (const item of given) results.push(item);
    else for (const item of isIterable ? given : Object.values(given)) results.push(item);
  } catch (error) {
    throw functionFailure(label, input(), error);
  }
}

const flatMap: Operation = async (elements, context) => {
  const [fn] = context.functions;
  const results: unknown[] = [];
  for (const element of elements) {
    let given = fn(element);
    if (isThenable(given)) given = await given;
    if (Array.isArray(given)) for (let index = 0; index < given.length; index++) results.push(given[index]);
    else await appendAll(results, given, () => describeValue(element), context);
  }
  return results;
};

const flatMapValues: Operation = async (elements, context) => {
  const results = [];
  for (const element of elements) {
    const [key, value] = asPair(element, context.method);
    for (const item of await flatMap([value], context)) results.push([key, item]);
  }
  return results;
};

const mapValues: Operation = async (elements, { functions: [fn], method }) => {
  const pairs = elements.map((element) => asPair(element, method));
  const values = await mapAll(
    pairs.map((pair) => pair[1]),
    fn,
  );
  return values.map((value, index) => [pairs[index][0], value]);
};

const mapPartitions: Operation<{ withIndex: boolean }> = async (elements, context) => {
  const { functions, args, place } = context;
  const given = await (args.withIndex ? functions[0](place.partition, elements) : functions[0](elements));
  const results: unknown[] = [];
  await appendAll(results, given, () => `partition ${place.partition}`, context);
  return results;
};

const zipWithIndex: Operation = (elements, { place }) =>
  elements.map((element, index) => [element, place.firstRow! + index]);

/** Each three elements are a start, a stride and a length. */
const range: Operation = (bounds) => {
  const numbers = [];
  for (let at = 0; at < bounds.length; at += 3) {
    const [start, stride, length] = bounds.slice(at, at + 3);
    for (let index = 0; index < length; index++) numbers.push(start + index * stride);
  }
  return numbers;
};

/** The partition holds two elements: the left side's array and the right side's. */
const zip: Operation = ([left, right], { place }) => {
  if (left.length === right.length)
    return left.map((element: unknown, index: number) => [element, right[index]]);
  throw new HibanaError(
    'CANNOT_ZIP_RDDS',
    `zip needs the same number of elements in each partition, but partition ${place.partition} has ` +
      `${left.length} and ${right.length}. Join on zipWithIndex() instead.`,
  );
};

export const NARROW_OPERATIONS = {
  map: (elements, { functions }) => mapAll(elements, functions[0]),
  async filter(elements, { functions }) {
    const verdicts = await mapAll(elements, functions[0]);
    return elements.filter((_, index) => verdicts[index]);
  },
  async keyBy(elements, { functions }) {
    return (await mapAll(elements, functions[0])).map((key, index) => [key, elements[index]]);
  },
  async foreach(elements, { functions }) {
    await mapAll(elements, functions[0]);
    return [];
  },
  async foreachPartition(elements, context) {
    const given = await context.functions[0](elements);
    // The body of a generator function has not run yet.
    if (typeof given?.next === 'function') {
      await appendAll([], given, () => `partition ${context.place.partition}`, context);
    }
    return [];
  },
  flatMap,
  flatMapValues,
  mapValues,
  mapPartitions,
  keys: (elements, { method }) => elements.map((element) => asPair(element, method)[0]),
  values: (elements, { method }) => elements.map((element) => asPair(element, method)[1]),
  pairWith: (elements, { args }) => elements.map((element) => [element, args]),
  glom: (elements) => [elements],
  range,
  same: (elements) => elements,
  zipWithIndex,
  zipWithUniqueId: (elements, { args: partitionCount, place }) =>
    elements.map((element, index) => [element, index * partitionCount + place.partition]),
  zip,
  cartesian: ([left, right]) =>
    left.flatMap((first: unknown) => right.map((second: unknown) => [first, second])),
} satisfies Record<string, Operation>;
