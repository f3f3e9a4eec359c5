// A save in progress is a draft: a hidden folder, named for the process that writes it.
import { mkdirSync, readdirSync, rmdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isRunning, processSpace } from '../../engine/memory/process-identity.js';
import { removeTemporary, trackTemporary, untrackTemporary } from '../../engine/memory/temporary-paths.js';

/** A draft with this entry is complete, and anyone may finish it. */
export const COMMIT = 'commit';

const HEARTBEAT_MS = 60_000;
const ABANDONED_AFTER_MS = 24 * 3_600_000;

/** The names in a folder; none if it is gone or closed to us. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** A name that no other draft has, and that tells whose it is. */
export function newWriterName(): string {
  return `${processSpace()}-${process.pid}-${Math.random().toString(36).slice(2)}`;
}

/** A writer on another machine counts as dead after a day without a sign of life. */
export function isDeadWriter(name: string, lastSignMs: number): boolean {
  const [, space, pid] = /^([\da-f]+)-(\d+)-\w+$/.exec(name) ?? [];
  if (space === undefined) return false;
  return (
    (space === processSpace() && !isRunning(Number(pid))) || Date.now() - lastSignMs > ABANDONED_AFTER_MS
  );
}

export function isAbandoned(draft: string): boolean {
  return isDeadWriter(basename(draft), statSync(draft).mtimeMs);
}

/** Runs a step of tidying. What it cannot do now, a later reader or writer does. */
export function ifPossible(step: () => void): void {
  try {
    step();
  } catch {
    // The folder is read-only, or another process was faster.
  }
}

export function removeDraft(draft: string): void {
  // First the commit, so that nobody finishes a draft that is half removed.
  rmSync(join(draft, COMMIT), { recursive: true, force: true });
  rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
  ifPossible(() => rmdirSync(dirname(draft)));
}

function makeDraft(holder: string): string {
  const draft = join(holder, newWriterName());
  trackTemporary(draft, removeDraft);
  for (let attempt = 1; ; attempt++) {
    try {
      mkdirSync(draft, { recursive: true });
      return draft;
    } catch (error) {
      // Another process may remove the empty holder just as we make it.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT' && attempt < 5) continue;
      void untrackTemporary(draft);
      throw error;
    }
  }
}

/** Lends a new draft in `holder`, and removes it afterwards. */
export async function withDraft<Result>(
  holder: string,
  use: (draft: string, keep: () => void) => Promise<Result>,
): Promise<Result> {
  const draft = makeDraft(holder);
  let isKept = false;
  const keep = (): void => {
    isKept = true;
    void untrackTemporary(draft);
  };
  const beat = (): void => ifPossible(() => utimesSync(draft, new Date(), new Date()));
  const heartbeat = setInterval(beat, HEARTBEAT_MS).unref();
  try {
    return await use(draft, keep);
  } finally {
    clearInterval(heartbeat);
    if (!isKept) await removeTemporary(draft);
  }
}
