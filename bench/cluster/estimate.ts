// What all of English Wikipedia would cost, worked out from a run on 2 executors. docs/cluster.md explains it.
import type { ArticlesRun } from './articles.js';
import { PARTITIONS, type RoundCost } from './rounds.js';

export const WIKIPEDIA = { tokens: 1.1e9, workers: 16, coresEach: 4 };

export interface Part {
  readonly part: string;
  readonly working: string;
  readonly seconds: number;
}

/** `smallest` and `full` are rounds with next to no documents: for the smallest model, and for the run's. */
export function estimate(run: ArticlesRun, smallest: RoundCost, full: RoundCost): Part[] {
  const { tokens, workers, coresEach } = WIKIPEDIA;
  const growth = tokens / run.tokens;
  const [first, ...others] = run.stepSeconds;
  const text = (value: number): string => value.toFixed(1);
  // Preparing uses every core. Training has one partition on each worker, as more would send more than they save.
  const [preparing, training] = [
    (growth * PARTITIONS) / (workers * coresEach),
    (growth * PARTITIONS) / workers,
  ];
  const work = others.reduce((total, seconds) => total + Math.max(0, seconds - full.seconds), first);
  const sums = (Math.max(0, full.seconds - smallest.seconds) * workers) / PARTITIONS;
  return [
    {
      part: 'Read, annotate, count',
      working: `${text(run.prepareSeconds)} s × ${text(preparing)}`,
      seconds: run.prepareSeconds * preparing,
    },
    {
      part: 'Work on the documents',
      working: `${text(work)} s × ${text(training)}`,
      seconds: work * training,
    },
    {
      part: 'Jobs, models and sums',
      working: `${others.length} rounds × (${text(smallest.seconds)} s + ${text(sums)} s)`,
      seconds: others.length * (smallest.seconds + sums),
    },
  ];
}
