// Spark lets a document's inference run until it settles. A huge document among topics that are nearly alike can
// take hours over digits that change nothing, so there are limits, in steps and in products of entries and topics.

const LEAST_STEPS = 100;

function stepLimit(cells: number, mostSteps: number, mostProducts: number): number {
  return Math.min(mostSteps, Math.max(LEAST_STEPS, Math.floor(mostProducts / cells)));
}

export function trainingStepLimit(entries: number, k: number): number {
  return stepLimit(entries * k, 1000, 3e8);
}

/** Some seconds for one document: far beyond what any but such a one takes. */
export function inferenceStepLimit(entries: number, k: number): number {
  return stepLimit(entries * k, 100_000, 3e9);
}
