import { chmodSync, mkdirSync, statSync, utimesSync } from 'node:fs';
import { temporaryName } from '../memory/temporary-names.js';
import { removeTemporary, trackTemporary } from '../memory/temporary-paths.js';

/** Statements that are over sooner have no time to spill, as a rule. */
const GUARD_AFTER_MILLIS = 10;
const BACKDATED_SECONDS = 10;

/**
 * Where DuckDB spills. It does not say when, so the folder is tracked while a long statement runs, and stays only
 * if it was used: a session that has never spilled has no files, and no signal handlers, between its actions.
 */
export class DatabaseFolder {
  readonly path: string;
  private timer: NodeJS.Timeout | undefined;
  /** The folder's time of change while it is tracked but unused. */
  private untouchedAt: number | undefined;
  private isUsed = false;

  constructor(parent: string) {
    this.path = temporaryName(parent);
  }

  /** Call this when a statement starts. */
  expectUse(): void {
    if (!this.isUsed) this.timer ??= setTimeout(() => this.guard(), GUARD_AFTER_MILLIS).unref();
  }

  /** Call this when no statement is running any more. */
  async settle(): Promise<void> {
    const { untouchedAt } = this;
    clearTimeout(this.timer);
    this.timer = this.untouchedAt = undefined;
    if (this.isUsed) return;
    const changedAt = this.changedAt();
    if (changedAt !== undefined && changedAt !== untouchedAt) this.keep();
    else if (untouchedAt !== undefined) await removeTemporary(this.path);
  }

  async remove(): Promise<void> {
    clearTimeout(this.timer);
    await removeTemporary(this.path);
  }

  private changedAt(): number | undefined {
    try {
      return statSync(this.path, { throwIfNoEntry: false })?.mtimeMs;
    } catch {
      return undefined;
    }
  }

  private guard(): void {
    if (this.changedAt() !== undefined) return this.keep();
    trackTemporary(this.path);
    try {
      mkdirSync(this.path, { recursive: true, mode: 0o700 });
      // Any file that comes and goes then shows, however coarse the clock is.
      const past = Date.now() / 1000 - BACKDATED_SECONDS;
      utimesSync(this.path, past, past);
    } catch {
      // A query that needs the folder fails with the cause, and others are not concerned.
    }
    this.untouchedAt = this.changedAt() ?? 0;
  }

  private keep(): void {
    this.isUsed = true;
    trackTemporary(this.path);
    try {
      chmodSync(this.path, 0o700);
    } catch {
      // Not every file system has permissions.
    }
  }
}
