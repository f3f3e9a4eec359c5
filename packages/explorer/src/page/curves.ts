import { dot, lineY, pointerX, ruleX, tip, type Markish } from '@observablehq/plot';
import type { Curve } from '../page-data.js';
import { card, chart } from './dom.js';
import { drawPlot } from './plot.js';

function curveChart({ measure, points }: Curve, xLabel: string, ...extraMarks: Markish[]): HTMLElement {
  const position = { x: '0', y: '1' };
  const title = ([x, y]: readonly number[]): string => `${xLabel} ${x}: ${Number(y.toPrecision(4))}`;
  const draw = (width: number): Element =>
    drawPlot(`${measure} by ${xLabel}`, {
      width,
      height: 200,
      marginTop: 30,
      marginLeft: 48,
      marginBottom: 38,
      x: { label: xLabel, labelArrow: false, ticks: wholeTicks(points, width), tickFormat: 'd' },
      y: { label: measure, labelArrow: false, grid: true, nice: true, ticks: 4, tickSize: 0 },
      marks: [
        ...extraMarks,
        lineY(points, { ...position, stroke: 'var(--accent)', strokeWidth: 2 }),
        dot(points.length <= 30 ? points : [], { ...position, fill: 'var(--accent)', r: 3 }),
        tip(points, pointerX({ ...position, title, fill: 'var(--card)' })),
      ],
    });
  return chart(draw).holder;
}

/** A few points are each marked, so that no tick falls between two whole numbers. */
function wholeTicks(points: Curve['points'], width: number): number | number[] {
  return points.length <= 10 ? points.map(([x]) => x) : width / 80;
}

export function trainingCard(curve: Curve): HTMLElement {
  const hint = 'A curve that has levelled off shows that more training would change little.';
  return card('training', 'Training', hint, curveChart(curve, 'iteration'));
}

export function choiceOfKCard(curves: readonly Curve[], k: number): HTMLElement {
  const charts = curves.map((curve) =>
    curveChart(curve, 'k', ruleX([k], { stroke: 'currentColor', strokeDasharray: '3 3' })),
  );
  return card('choice-of-k', 'Choice of k', `The dashed line is this model, with ${k} topics.`, ...charts);
}
