import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { PageTopic } from '../page-data.js';

/** A topic's circle on a map of width and height 1. */
export interface Place {
  readonly topic: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** By its direction from the centre, so that neighbours have like colours. */
  readonly hue: number;
}

export interface Bond {
  readonly source: number;
  readonly target: number;
  readonly similarity: number;
}

/** The forces' defaults suit a map of this size. */
const SIZE = 500;
/** How much of the map the circles cover. */
const COVER = 0.36;
const TICKS = 300;

/** Each topic is tied to its two nearest, and to a third that is nearly as near. */
export function bondsOf(topics: readonly PageTopic[]): Bond[] {
  const bonds = new Map<string, Bond>();
  for (const [source, { neighbours }] of topics.entries()) {
    for (const [rank, [target, similarity]] of neighbours.entries()) {
      if (similarity <= 0 || (rank >= 2 && similarity < 0.9 * neighbours[1][1])) continue;
      bonds.set([source, target].toSorted().join(), { source, target, similarity });
    }
  }
  return [...bonds.values()];
}

/** Similar topics pull together, and no two overlap. The same topics always get the same places. */
export function layOutMap(topics: readonly PageTopic[]): Place[] {
  const meanRadius = SIZE * Math.sqrt(COVER / Math.PI / topics.length);
  const nodes = topics.map(({ share }) => ({
    x: NaN,
    y: NaN,
    radius: meanRadius * Math.max(Math.sqrt(share * topics.length), 0.3),
  }));
  const bonds = bondsOf(topics);
  const strongest = Math.max(...bonds.map(({ similarity }) => similarity));
  const pull = forceLink(bonds.map((bond) => ({ ...bond })))
    .distance(meanRadius * 2)
    .strength(({ similarity }) => 0.5 * (similarity / strongest) ** 2);
  const simulation = forceSimulation(nodes)
    .stop()
    .force('pull', pull)
    .force('push', forceManyBody().strength(-0.2 * meanRadius ** 2))
    .force('x', forceX().strength(0.07))
    .force('y', forceY().strength(0.07));
  // Topics pass through each other at first, to find their neighbours.
  simulation.tick(TICKS / 2);
  const apart = forceCollide<(typeof nodes)[number]>(({ radius }) => radius + meanRadius * 0.12).iterations(
    3,
  );
  simulation
    .force('apart', apart)
    .alpha(0.3)
    .tick(TICKS / 2);

  const [left, right] = reach(nodes.map(({ x, radius }) => [x, radius]));
  const [top, bottom] = reach(nodes.map(({ y, radius }) => [y, radius]));
  const span = Math.max(right - left, bottom - top);
  return nodes.map((node, topic) => {
    const x = (node.x - (left + right) / 2) / span;
    const y = (node.y - (top + bottom) / 2) / span;
    const hue = Math.round((Math.atan2(y, x) * 180) / Math.PI + 180);
    return { topic, x: x + 0.5, y: y + 0.5, radius: node.radius / span, hue };
  });
}

function reach(circles: readonly (readonly number[])[]): [number, number] {
  return [
    Math.min(...circles.map(([centre, radius]) => centre - radius)),
    Math.max(...circles.map(([centre, radius]) => centre + radius)),
  ];
}
