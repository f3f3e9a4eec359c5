import type { OptimizerName } from './trainer.js';

/** What `onProgress` is told after each iteration. */
export interface TrainingProgress {
  readonly optimizer: OptimizerName;
  /** How many iterations are done, from 1. A run that resumes goes on from its checkpoint's number. */
  readonly iteration: number;
  /** The most that there will be: `fast` may converge sooner. */
  readonly maxIter: number;
  /** Since the documents were read. */
  readonly seconds: number;
  /** From `fast` only: the log likelihood of the training documents, for each token. */
  readonly logLikelihood?: number;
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

/** One line on a terminal, which is gone when training ends. */
export class ProgressBar {
  private nextDraw = FIRST_DRAW_SECONDS;
  private isShown = false;

  constructor(private readonly terminal: Terminal) {}

  update({ optimizer, iteration, maxIter, seconds }: TrainingProgress): void {
    if (seconds < this.nextDraw) return;
    this.nextDraw = seconds + REDRAW_SECONDS;
    this.isShown = true;
    const bar = '='.repeat(Math.round((BAR_WIDTH * iteration) / maxIter)).padEnd(BAR_WIDTH);
    const line = `LDA ${optimizer} [${bar}] ${iteration}/${maxIter}, ${seconds.toFixed(1)} s`;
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
