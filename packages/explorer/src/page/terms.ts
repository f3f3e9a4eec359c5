import { barX, text } from '@observablehq/plot';
import { RELEVANCE_STEPS } from '../page-data.js';
import { card, chart, element } from './dom.js';
import { shortened, textWidth } from './format.js';
import { drawPlot, onShapeClick } from './plot.js';
import type { View } from './view.js';

const ROW_HEIGHT = 22.5;
const FONT_SIZE = 13;

function drawTerms(view: View, width: number): Element {
  const { terms } = view.data;
  const rows = view.shownTerms().map(([term, weight, part], rank) => {
    const overall = terms.frequencies[term];
    return { rank, term, weight, word: terms.words[term], overall, inTopic: overall * part };
  });
  const labels = rows.map(({ word }) => shortened(word, 18));
  const title = ({ word, weight }: (typeof rows)[number]): string =>
    `${word}: ${(weight * 100).toPrecision(2)}% of this topic`;
  const shared = { y: 'rank', className: 'terms', title };
  const drawn = drawPlot(`Terms of topic ${view.topic}: ${rows.map(({ word }) => word).join(', ')}`, {
    width,
    height: rows.length * ROW_HEIGHT + 24,
    marginTop: 0,
    marginBottom: 24,
    marginLeft: Math.max(88, Math.max(...labels.map(textWidth)) * FONT_SIZE + 12),
    x: { label: null, grid: true, ticks: width / 120, tickFormat: '~%', tickSize: 0, tickPadding: 8 },
    y: { axis: null, type: 'band', padding: 0.22 },
    marks: [
      barX(rows, { ...shared, x: 'overall', fill: 'var(--rest)', rx: 3 }),
      barX(rows, { ...shared, x: 'inTopic', fill: view.colourOf(view.topic), rx: 3 }),
      ...[false, true].map((isSought) =>
        text(rows, {
          ...shared,
          filter: ({ term }) => (term === view.term) === isSought,
          text: ({ rank }) => labels[rank],
          frameAnchor: 'left',
          textAnchor: 'end',
          dx: -8,
          fontSize: FONT_SIZE,
          fontWeight: isSought ? 750 : 400,
        }),
      ),
    ],
  });
  onShapeClick(drawn, 'terms', (rank) => view.selectTerm(rows[rank].term));
  return drawn;
}

function relevanceSlider(view: View): HTMLElement {
  const slider = element('input', {
    id: 'relevance',
    type: 'range',
    min: '0',
    max: '1',
    step: String(1 / RELEVANCE_STEPS),
    value: String(view.lambda),
    'aria-label': 'Relevance: 0 ranks terms by how distinctive they are, and 1 by how frequent',
  });
  slider.addEventListener('input', () => view.setLambda(slider.valueAsNumber));
  const value = element('output', { for: slider.id });
  view.watch(['lambda'], () => value.replaceChildren(`λ = ${view.lambda.toFixed(2)}`));
  return element('div', { class: 'slider' }, 'Distinctive', slider, 'Frequent', value);
}

export function termsCard(view: View): HTMLElement {
  const { holder, redraw } = chart((width) => drawTerms(view, width));
  view.watch(['topic', 'lambda', 'term'], redraw);
  const hint = 'Each term’s share of all words: in colour for this topic, in grey for the others.';
  return card('terms', 'Most relevant terms', hint, relevanceSlider(view), holder);
}
