import type { Loose } from '../loose.js';
import type { FunctionArgument, ModuleFunction } from '../user-function/user-function.js';

/** Any value. Naming a tuple here makes the compiler read `[word, 1]` as a pair and not as a list. */
export type Element = [] | {} | null | undefined | void;

export type KeyOf<T> = T extends readonly [infer Key, unknown] ? Key : Loose;
export type ValueIn<T> = T extends readonly [unknown, infer Value] ? Value : Loose;

export type Mapper<T, Result> = FunctionArgument<[T], Result>;
/** Written as a method, which lets an RDD or a frame of rows stand for one of rows with fewer fields. */
export type Reducer<Sum, T = Sum> =
  { reduce(sum: Sum, element: T): Sum | Promise<Sum> }['reduce'] | ModuleFunction;

export type Many<T> = Iterable<T> | AsyncIterable<T>;

/** The type of a total that starts as `Zero`. The compiler takes an empty array for one that holds nothing. */
export type Total<Zero> = 0 extends 1 & Zero ? Loose : [Zero] extends [never[]] ? Loose[] : Zero;
