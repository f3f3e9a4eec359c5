import { SYSTEMS } from './systems.js';
import type { Result } from './targets.js';

const PANEL = { width: 480, height: 340, left: 56, right: 24, top: 32, bottom: 44 };
const HIBANA_COLOUR = '#c2410c';
const PEER_COLOUR = '#475569';

type Scale = (value: number) => number;

function scaleOf([from, to]: number[], [start, end]: number[]): Scale {
  return (value) => Math.round(start + ((value - from) / (to - from)) * (end - start));
}

function text(
  x: number,
  y: number,
  content: string | number,
  attributes: string = 'text-anchor="middle"',
): string {
  return `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;
}

function gridLine(x1: number, y1: number, x2: number, y2: number): string {
  return `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="#e2e8f0"/>`;
}

/** Multiples of a round step that take in all the values. */
function ticksAround(values: number[], step: number): number[] {
  const first = Math.floor(Math.min(...values) / step);
  const last = Math.floor(Math.max(...values) / step) + 1;
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}

function marks(results: readonly Result[], x: Scale, y: Scale): string[] {
  const families = [...new Set(results.map(({ system }) => SYSTEMS[system].family))];
  return families.flatMap((family) => {
    const runs = results
      .filter(({ system }) => SYSTEMS[system].family === family)
      .sort((a, b) => a.seconds - b.seconds);
    const points = runs.map((run) => [x(Math.log10(run.seconds)), y(run.perplexity)]);
    const colour = SYSTEMS[runs[0].system].isHibana ? HIBANA_COLOUR : PEER_COLOUR;
    return [
      `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}"/>`,
      ...points.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="4" fill="${colour}"/>`),
      text(points[0][0], points[0][1] - 8, family, `text-anchor="middle" fill="${colour}"`),
    ];
  });
}

function panel(corpus: string, results: readonly Result[]): string[] {
  const { width, height, left, right, top, bottom } = PANEL;
  const perplexities = results.map((result) => result.perplexity);
  const spread = Math.max(...perplexities) - Math.min(...perplexities);
  const levels = ticksAround(perplexities, [50, 100, 200, 500].find((step) => spread <= 5 * step) ?? 1000);
  const powers = ticksAround(
    results.map((result) => Math.log10(result.seconds)),
    1,
  );
  const floor = height - bottom;
  const x = scaleOf([powers[0], powers.at(-1)!], [left, width - right]);
  const y = scaleOf([levels[0], levels.at(-1)!], [floor, top]);
  return [
    text(
      width / 2,
      18,
      `${corpus}: held-out perplexity (lower is better)`,
      'text-anchor="middle" font-weight="bold"',
    ),
    text(width / 2, height - 8, 'seconds of training on two cores'),
    ...powers.flatMap((power) => [
      gridLine(x(power), top, x(power), floor),
      text(x(power), floor + 16, 10 ** power),
    ]),
    ...levels.flatMap((level) => [
      gridLine(left, y(level), width - right, y(level)),
      text(left - 6, y(level) + 4, level, 'text-anchor="end"'),
    ]),
    ...marks(results, x, y),
  ];
}

/** An SVG of quality against time, with a panel for each corpus, two to a row. */
export function chart(results: readonly Result[]): string {
  const shown = results.filter(({ system }) => !system.endsWith('-1-core'));
  const corpora = [...new Set(shown.map((result) => result.corpus))];
  const size = `0 0 ${Math.min(2, corpora.length) * PANEL.width} ${Math.ceil(corpora.length / 2) * PANEL.height}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${size}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    ...corpora.flatMap((corpus, index) => [
      `<g transform="translate(${(index % 2) * PANEL.width} ${Math.floor(index / 2) * PANEL.height})">`,
      ...panel(
        corpus,
        shown.filter((result) => result.corpus === corpus),
      ),
      '</g>',
    ]),
    '</svg>\n',
  ].join('\n');
}
