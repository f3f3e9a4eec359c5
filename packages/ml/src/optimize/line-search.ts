// Line searches with the constants of Spark's, so that a run that is cut short ends where Spark's does.

/** The objective at a step along a direction. */
export interface Probe {
  readonly step: number;
  readonly value: number;
  readonly slope: number;
}

export type Line = (step: number) => Promise<Probe>;

const SUFFICIENT_FALL = 1e-4;
const SUFFICIENT_FLATTENING = 0.9;

function hasFallen(start: Probe, { step, value }: Probe): boolean {
  return value <= start.value + SUFFICIENT_FALL * step * start.slope;
}

function isFlat(start: Probe, { slope }: Probe): boolean {
  return Math.abs(slope) <= SUFFICIENT_FLATTENING * Math.abs(start.slope);
}

/** The minimum of the cubic through two probes, kept a tenth of their gap from each. */
function between(a: Probe, b: Probe): number {
  const [left, right] = a.step > b.step ? [b, a] : [a, b];
  const gap = right.step - left.step;
  const bend = left.slope + right.slope - (3 * (right.value - left.value)) / gap;
  const root = Math.sqrt(bend * bend - left.slope * right.slope);
  const step = right.step - (gap * (right.slope + root - bend)) / (right.slope - left.slope + 2 * root);
  if (Number.isNaN(step)) return left.step + gap / 2;
  return Math.min(Math.max(step, left.step + 0.1 * gap), left.step + 0.9 * gap);
}

async function zoom(line: Line, start: Probe, best: Probe, other: Probe): Promise<number | undefined> {
  let [low, high] = [best, other];
  for (let turn = 0; turn < 10; turn++) {
    const probe = await line(between(low, high));
    if (!hasFallen(start, probe) || probe.value >= low.value) {
      high = probe;
      continue;
    }
    if (isFlat(start, probe)) return probe.step;
    if (probe.slope * (high.step - low.step) >= 0) high = low;
    low = probe;
  }
  return undefined;
}

/** A step that meets the strong Wolfe conditions (Nocedal and Wright, algorithm 3.5), if one is found. */
export async function wolfeStep(line: Line, start: Probe, first: number): Promise<number | undefined> {
  let low = start;
  for (let turn = 0, step = first; turn < 10; turn++) {
    const probe = await line(step);
    if (!Number.isFinite(probe.value)) {
      step /= 2;
      continue;
    }
    if (!hasFallen(start, probe) || (turn > 0 && probe.value >= low.value))
      return zoom(line, start, low, probe);
    if (isFlat(start, probe)) return step;
    if (probe.slope >= 0) return zoom(line, start, probe, low);
    low = probe;
    step *= 1.5;
  }
  return undefined;
}

/** Shrinks or grows a step until it will do. As in Spark, the first is judged by `smoothValue` and not its own. */
export async function backtrackingStep(
  line: Line,
  start: Probe,
  { first, shrink, smoothValue }: { first: number; shrink: number; smoothValue: number },
): Promise<number | undefined> {
  let probe = { ...(await line(first)), value: smoothValue };
  for (let turn = 1; turn < 20; turn++) {
    const fallen = hasFallen(start, probe);
    if (fallen && isFlat(start, probe)) break;
    const step = probe.step * (fallen && probe.slope < 0 ? 2.1 : shrink);
    if (!(step >= 1e-10 && step <= 1e10)) return undefined;
    probe = await line(step);
  }
  return probe.step;
}
