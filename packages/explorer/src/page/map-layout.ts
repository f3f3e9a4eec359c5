import { forceCollide, forceSimulation, forceX, forceY } from 'd3-force';
import type { PageTopic } from '../page-data.js';
import { spreadGraph, type Bond } from './spread-graph.js';

/** A topic's circle on a map of width and height 1. */
export interface Place {
  readonly topic: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** By its direction from the centre, so that neighbours have like colours. */
  readonly hue: number;
}

/** The mean radius of a circle, where a bond is at least 1 long. */
const RADIUS = 0.5;
const TICKS = 120;

/** Each topic is tied to its two nearest, and to a third that is nearly as near. Weak ties are long. */
export function bondsOf(topics: readonly PageTopic[]): Bond[] {
  const strongest = Math.max(...topics.map(({ neighbours }) => neighbours[0]?.[1] ?? 0));
  const bonds = new Map<string, Bond>();
  for (const [source, { neighbours }] of topics.entries()) {
    for (const [rank, [target, similarity]] of neighbours.entries()) {
      if (rank >= 2 && similarity < 0.9 * neighbours[1][1]) continue;
      bonds.set([source, target].toSorted().join(), { source, target, length: 2 - similarity / strongest });
    }
  }
  return [...bonds.values()];
}

/** Similar topics lie together, and no two overlap. The same topics always get the same places. */
export function layOutMap(topics: readonly PageTopic[]): Place[] {
  const homes = spreadGraph(topics.length, bondsOf(topics));
  const nodes = homes.map((home, topic) => ({
    ...home,
    radius: RADIUS * Math.max(Math.sqrt(topics[topic].share * topics.length), 0.3),
  }));
  forceSimulation(nodes)
    .stop()
    .force('x', forceX((_, topic) => homes[topic].x).strength(0.1))
    .force('y', forceY((_, topic) => homes[topic].y).strength(0.1))
    .force('apart', forceCollide((_, topic) => nodes[topic].radius + RADIUS * 0.16).iterations(3))
    .tick(TICKS);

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
