import type { Loose } from '../loose.js';
import { invalidArgument, wholeNumber } from './arguments.js';
import { HibanaError } from '../errors.js';
import { collectAll, extend, step } from './pipeline.js';
import type { Pipeline } from './pipeline.js';
import { mergeMoments, NO_MOMENTS } from './stat-counter.js';
import { compareValues } from './value-order.js';

async function evenEdges(pipeline: Pipeline, buckets: number): Promise<number[]> {
  const steps = [step('presentNumbers', 'histogram'), step('moments', 'histogram')];
  const { count, min, max } = (await collectAll(extend(pipeline, ...steps))).reduce(mergeMoments, NO_MOMENTS);
  if (count === 0 || !Number.isFinite(max - min)) {
    throw new HibanaError(
      'CANNOT_MAKE_BUCKETS',
      `histogram cannot cut ${count === 0 ? 'no numbers' : 'an infinite range'} into buckets. Give their edges.`,
    );
  }
  if (min === max) return [min, max];
  const width = (max - min) / buckets;
  return [...Array.from({ length: buckets }, (_, index) => index * width + min), max];
}

function checkedEdges(edges: readonly unknown[]): unknown[] {
  const isRising = edges.every(
    (edge, index) =>
      edge !== null && !Number.isNaN(edge) && (index === 0 || compareValues(edges[index - 1], edge) < 0),
  );
  if (edges.length < 2 || !isRising)
    throw invalidArgument('histogram', 'buckets', 'two or more rising edges', edges);
  return [...edges];
}

export async function histogramOf(pipeline: Pipeline, buckets: unknown): Promise<[Loose[], number[]]> {
  const edges = Array.isArray(buckets)
    ? checkedEdges(buckets)
    : await evenEdges(pipeline, wholeNumber(buckets, 1, 'histogram', 'buckets'));
  const partials: number[][] = await collectAll(extend(pipeline, step('histogram', 'histogram', edges)));
  return [
    edges,
    edges.slice(1).map((_, bucket) => partials.reduce((sum, counts) => sum + counts[bucket], 0)),
  ];
}
