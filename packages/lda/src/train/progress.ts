import type { DataFrame } from '@hibana/dataframe';
import type { OptimizerName } from './trainer.js';

/** What `onProgress` is told after each iteration. */
export interface TrainingProgress {
  /** LDA's optimizer; `lanczos` for LSA, `cd` for NMF and `em` for PLSA. */
  readonly optimizer: OptimizerName | 'lanczos' | 'cd';
  /** How many iterations are done, from 1. A run that resumes goes on from its checkpoint's number. */
  readonly iteration: number;
  /** The most that there will be: `fast` may converge sooner. */
  readonly maxIter: number;
  /** Since the documents were read. */
  readonly seconds: number;
  /** From LDA and PLSA, for each token of the training documents; from `online`, a bound on its mini-batch. */
  readonly logLikelihood?: number;
  /** From LSA and NMF: the Frobenius norm of what the topics leave unexplained. */
  readonly reconstructionError?: number;
}

interface Terminal {
  readonly columns?: number;
  write(text: string): unknown;
}

/** A short run draws nothing. */
const FIRST_DRAW_SECONDS = 0.3;
const REDRAW_SECONDS = 0.1;
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

export function showsBar({ sparkSession: { conf } }: DataFrame): boolean {
  return process.stderr.isTTY && String(conf.get('spark.ui.showConsoleProgress', 'true')) !== 'false';
}

/** Who is told of a run's progress, and who may stop it. */
export interface Watchers {
  readonly onProgress?: (progress: TrainingProgress) => unknown;
  /** Each iteration's progress is added to it. */
  readonly curve?: TrainingProgress[];
  readonly signal?: AbortSignal;
}

export async function tellProgress(
  progress: TrainingProgress,
  watchers: Watchers,
  bar: ProgressBar | undefined,
): Promise<void> {
  watchers.curve?.push(progress);
  // The callback may print.
  if (watchers.onProgress) bar?.clear();
  await watchers.onProgress?.(progress);
  bar?.update(progress);
  watchers.signal?.throwIfAborted();
}

/** One line on a terminal, which is gone when training ends. */
export class ProgressBar {
  private nextDraw = FIRST_DRAW_SECONDS;
  private isShown = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly name: string = 'LDA',
  ) {}

  update({ optimizer, iteration, maxIter, seconds }: TrainingProgress): void {
    if (seconds < this.nextDraw) return;
    this.nextDraw = seconds + REDRAW_SECONDS;
    this.isShown = true;
    const bar = '='.repeat(Math.round((BAR_WIDTH * iteration) / maxIter)).padEnd(BAR_WIDTH);
    const line = `${this.name} ${optimizer} [${bar}] ${iteration}/${maxIter}, ${seconds.toFixed(1)} s`;
    // A line that wraps could not be drawn over.
    this.terminal.write(CLEAR_LINE + line.slice(0, (this.terminal.columns || 80) - 1));
  }

  /** The next update draws it again. */
  clear(): void {
    if (!this.isShown) return;
    this.terminal.write(CLEAR_LINE);
    this.isShown = false;
    this.nextDraw = 0;
  }
}
