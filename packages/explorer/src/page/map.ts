import { dot, link, text } from '@observablehq/plot';
import { card, chart } from './dom.js';
import { percent, textWidth } from './format.js';
import { bondsOf, type Place } from './map-layout.js';
import { drawPlot, onShapeClick } from './plot.js';
import type { View } from './view.js';

const LARGEST_MAP = 520;
const SMALLEST_FONT = 9;

/** A circle shows its number, and the first part of its name where that fits. */
function labelOf(view: View, { topic, radius }: Place, size: number): { label: string; fontSize: number } {
  const pixels = radius * size;
  const [head] = view.names[topic].split(/[,，、]/);
  const fitting = Math.min(13, (1.8 * pixels) / textWidth(head));
  if (pixels >= 17 && fitting >= SMALLEST_FONT) return { label: `${topic}\n${head}`, fontSize: fitting };
  return { label: pixels >= 5 ? String(topic) : '', fontSize: Math.min(13, Math.max(pixels, SMALLEST_FONT)) };
}

function drawMap(view: View, width: number): Element {
  const { places, data } = view;
  const size = Math.min(width, LARGEST_MAP);
  const uses = view.termUses();
  const isFaded = ({ topic }: Place): boolean => view.term !== undefined && !uses.has(topic);
  const labels = places.map((place) => ({ ...place, ...labelOf(view, place, size) }));
  const position = { x: 'x', y: 'y' };
  const drawn = drawPlot('Map of the topics. The list of topics has the same choices.', {
    width: size,
    height: size,
    margin: 0,
    x: { axis: null, domain: [-0.015, 1.015] },
    y: { axis: null, domain: [-0.015, 1.015] },
    r: { type: 'identity' },
    marks: [
      link(bondsOf(data.topics), {
        x1: ({ source }) => places[source].x,
        y1: ({ source }) => places[source].y,
        x2: ({ target }) => places[target].x,
        y2: ({ target }) => places[target].y,
        stroke: 'currentColor',
        strokeOpacity: ({ source, target }) => (source === view.topic || target === view.topic ? 0.7 : 0.14),
      }),
      dot(places, {
        ...position,
        className: 'topics',
        r: ({ radius }) => radius * size * 0.97,
        fill: (place) => {
          const strength = isFaded(place) ? 12 : place.topic === view.topic ? 100 : 62;
          return `color-mix(in oklab, ${view.colourOf(place.topic)} ${strength}%, var(--card))`;
        },
        title: ({ topic }) => `${topic}: ${view.names[topic]} (${percent(data.topics[topic].share)})`,
      }),
      dot([places[view.topic]], {
        ...position,
        r: ({ radius }) => radius * size * 0.97 + 3,
        stroke: 'currentColor',
        strokeWidth: 2,
      }),
      text(labels, {
        ...position,
        text: 'label',
        fontSize: ({ fontSize }) => fontSize,
        fontWeight: 550,
        lineHeight: 1.15,
        fillOpacity: (place) => (isFaded(place) ? 0.35 : 1),
        pointerEvents: 'none',
      }),
    ],
    color: { type: 'identity' },
    opacity: { type: 'identity' },
  });
  onShapeClick(drawn, 'topics', (topic) => view.selectTopic(topic));
  return drawn;
}

export function mapCard(view: View): HTMLElement {
  const { holder, redraw } = chart((width) => drawMap(view, width));
  view.watch(['topic', 'term', 'name'], redraw);
  return card('map', 'Map of topics', 'Area is share. Lines join topics that use the same words.', holder);
}
