import { areaY, barX, dot, lineY, pointerX, ruleX, ruleY, text, tip } from '@observablehq/plot';
import type { Bin, Breakdown } from '../page-data.js';
import { card, chart, element } from './dom.js';
import { counted, percent, shortened, textWidth } from './format.js';
import { drawPlot } from './plot.js';
import type { View } from './view.js';

const SHOWN_GROUPS = 20;
const MEAN_LINE = { stroke: 'currentColor', strokeOpacity: 0.5, strokeDasharray: '3 3' };
const LABEL_LENGTHS = { day: 10, week: 10, month: 7, year: 4 };

function drawOverTime(view: View, { column, period, bins }: Breakdown, width: number): Element {
  const colour = view.colourOf(view.topic);
  const share = (bin: Bin): number => bin.shares[view.topic];
  const position = { x: (bin: Bin) => new Date(bin.label), y: share };
  const title = (bin: Bin): string =>
    `${bin.label.slice(0, LABEL_LENGTHS[period!])}: ${percent(share(bin))} of ${counted(bin.documents, 'document')}`;
  return drawPlot(`Share of topic ${view.topic} in each ${period} of ${column}`, {
    width,
    height: 280,
    marginLeft: 44,
    marginBottom: 36,
    x: { label: null, type: 'utc', ticks: width / 90 },
    y: { label: null, grid: true, zero: true, ticks: 5, tickFormat: '~%', tickSize: 0 },
    marks: [
      areaY(bins, { ...position, fill: colour, fillOpacity: 0.2, curve: 'monotone-x' }),
      lineY(bins, { ...position, stroke: colour, strokeWidth: 2, curve: 'monotone-x' }),
      ruleY([view.data.topics[view.topic].share], MEAN_LINE),
      dot(bins, pointerX({ ...position, fill: colour, r: 4 })),
      tip(bins, pointerX({ ...position, title, fill: 'var(--card)' })),
    ],
  });
}

function drawByGroup(view: View, { column, bins }: Breakdown, width: number): Element {
  const rows = bins
    .map(({ label, documents, shares }) => ({ label, documents, share: shares[view.topic] }))
    .toSorted((left, right) => right.share - left.share)
    .slice(0, SHOWN_GROUPS)
    .map((row, rank) => ({ ...row, rank, short: shortened(row.label, width > 420 ? 26 : 16) }));
  const leaders = rows.slice(0, 5).map(({ label, share }) => `${label} ${percent(share)}`);
  return drawPlot(`Share of topic ${view.topic} by ${column}: ${leaders.join(', ')}`, {
    width,
    height: rows.length * 22 + 4,
    margin: 2,
    marginRight: 44,
    marginLeft: Math.max(...rows.map(({ short }) => textWidth(short))) * 12 + 10,
    x: { axis: null },
    y: { axis: null, type: 'band', padding: 0.22 },
    marks: [
      barX(rows, {
        x: 'share',
        y: 'rank',
        rx: 3,
        fill: view.colourOf(view.topic),
        title: ({ label, documents }) => `${label}: ${counted(documents, 'document')}`,
      }),
      ruleX([view.data.topics[view.topic].share], MEAN_LINE),
      text(rows, { y: 'rank', text: 'short', frameAnchor: 'left', textAnchor: 'end', dx: -8 }),
      text(rows, {
        x: 'share',
        y: 'rank',
        text: ({ share }) => percent(share),
        textAnchor: 'start',
        dx: 5,
        fill: 'var(--muted)',
        stroke: 'var(--card)',
        strokeWidth: 6,
      }),
    ],
  });
}

export function sharesCard(view: View, breakdown: Breakdown, index: number): HTMLElement {
  const { column, period, bins } = breakdown;
  const { holder, redraw } = chart((width) => (period ? drawOverTime : drawByGroup)(view, breakdown, width));
  view.watch(['topic'], redraw);
  const scope = period
    ? `For each ${period}${column.toLowerCase() === period ? '' : ` of ${column}`}.`
    : bins.length > SHOWN_GROUPS
      ? `The top ${SHOWN_GROUPS} of ${bins.length}.`
      : '';
  const hint = element('span', {}, `${scope} The dashed line is its share of all documents.`);
  return card(`shares-${index}`, period ? 'Share over time' : `Share by ${column}`, hint, holder);
}
