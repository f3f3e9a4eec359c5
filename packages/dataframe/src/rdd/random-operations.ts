// Elements come numbered, as `[element, index]`, and a draw depends on the seed and that number alone. So a
// sample is the same however the elements are partitioned.
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { decodeValue } from '../user-function/value-codec.js';
import { PairTable } from './key-equality.js';
import { asPair } from './step.js';
import type { Operation } from './step.js';

/** Rates above this are drawn in parts, as e to the minus rate would underflow. */
const LARGEST_RATE = 500;

function mix(bits: number): number {
  let mixed = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

function absorb(state: number, whole: number): number {
  return mix(mix(state + 0x9e3779b9 + (whole | 0)) ^ Math.floor(whole / 2 ** 32));
}

/** The `round`th number in [0, 1) for an element. */
export function uniform(seed: number, index: number, round = 0): number {
  return (absorb(absorb(absorb(0, seed), index), round) >>> 0) / 2 ** 32;
}

function poisson(rate: number, seed: number, index: number, round = 0): number {
  if (rate > LARGEST_RATE) {
    return poisson(LARGEST_RATE, seed, index, round) + poisson(rate - LARGEST_RATE, seed, index, round + 1);
  }
  let count = 0;
  let chance = Math.exp(-rate);
  for (let left = uniform(seed, index, round) - chance; left >= 0 && chance > 0; left -= chance) {
    chance *= rate / ++count;
  }
  return count;
}

/** @public The inferred type of `OPERATIONS` names it. */
export interface SampleArgs {
  readonly seed: number;
  readonly withReplacement: boolean;
  /** One fraction, or the serialised `[key, fraction]` of each key. */
  readonly fraction: number | Uint8Array;
}

function fractionByKey(encoded: Uint8Array): (element: unknown) => number {
  const table = new PairTable<number | undefined>();
  for (const [key, fraction] of decodeValue(encoded)) table.pairOf(key, fraction);
  return (element) => {
    const [key] = asPair(element, 'sampleByKey');
    const fraction = table.pairOf(key, undefined)[1];
    if (fraction !== undefined) return fraction;
    const message = `sampleByKey has no fraction for the key ${describeValue(key)}. Give one for every key.`;
    throw new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
  };
}

const sample: Operation<SampleArgs> = (numbered, { args: { seed, withReplacement, fraction } }) => {
  const fractionOf = typeof fraction === 'number' ? () => fraction : fractionByKey(fraction);
  const results = [];
  for (const [element, index] of numbered) {
    const rate = fractionOf(element);
    const copies = withReplacement ? poisson(rate, seed, index) : Number(uniform(seed, index) < rate);
    for (let copy = 0; copy < copies; copy++) results.push(element);
  }
  return results;
};

const drawsBetween: Operation<{ seed: number; low: number; high: number }> = (numbered, { args }) =>
  numbered
    .filter(([, index]) => uniform(args.seed, index) >= args.low && uniform(args.seed, index) < args.high)
    .map(([element]) => element);

/** About one key in `stride`, evenly spaced, to find the bounds of a sort's ranges. */
const spacedKeys: Operation<number> = (pairs, { args: stride, place }) => {
  const phase = Math.floor(uniform(0, place.partition) * stride);
  return pairs.filter((_, index) => index % stride === phase).map((pair) => pair[0]);
};

export const RANDOM_OPERATIONS = {
  sample,
  drawsBetween,
  spacedKeys,
  atIndices(numbered, { args }) {
    const wanted = new Set<number>(args);
    return numbered.filter(([, index]) => wanted.has(index));
  },
} satisfies Record<string, Operation>;
