import type { Loose } from '../loose.js';
import { sum } from '../sum.js';
import { knownSizes, numbered, withSizes } from './exchange.js';
import { collectAll, extend, step } from './pipeline.js';
import type { Pipeline } from './pipeline.js';
import { uniform } from './random-operations.js';

/** The start of a Fisher-Yates shuffle of 0 to `size`, which records only the places that it has changed. */
function distinctIndices(size: number, count: number, seed: number): number[] {
  const moved = new Map<number, number>();
  return Array.from({ length: Math.min(count, size) }, (_, draw) => {
    const place = draw + Math.floor(uniform(seed, draw) * (size - draw));
    const index = moved.get(place) ?? place;
    moved.set(place, moved.get(draw) ?? draw);
    return index;
  });
}

export async function takeSample(
  given: Pipeline,
  withReplacement: boolean,
  count: number,
  seed: number,
): Promise<Loose[]> {
  const pipeline = await withSizes(given);
  const size = sum(knownSizes(pipeline)!);
  if (size === 0) return [];
  const indices = withReplacement
    ? Array.from({ length: count }, (_, draw) => Math.floor(uniform(seed, draw) * size))
    : distinctIndices(size, count, seed);
  const found = await collectAll(
    extend(await numbered(pipeline, 'takeSample'), step('atIndices', 'takeSample', indices)),
  );
  const byIndex = new Map(found.map(([element, index]) => [index, element]));
  return indices.map((index) => byIndex.get(index));
}
