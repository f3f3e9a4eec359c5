import { renameSync, statSync } from 'node:fs';

/** Together about a second and a half. */
const WAITS_MS = [10, 20, 50, 100, 200, 400, 800];
const HELD_OPEN = new Set(['EPERM', 'EACCES', 'EBUSY']);

/**
 * `renameSync`, which on Windows fails while any program has one of the files open, as virus scanners and indexers
 * do with new ones for a moment.
 */
export function renamePatiently(
  from: string,
  to: string,
  platform: NodeJS.Platform = process.platform,
  rename: (from: string, to: string) => void = renameSync,
): void {
  for (let attempt = 0; ; attempt++) {
    try {
      return rename(from, to);
    } catch (error) {
      if (platform !== 'win32' || !HELD_OPEN.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
      // A folder in the way gives the same code, and stays.
      if (statSync(to, { throwIfNoEntry: false })?.isDirectory()) throw error;
      if (attempt === WAITS_MS.length) {
        (error as Error).message += '. Close the programs that have it open';
        throw error;
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAITS_MS[attempt]);
    }
  }
}
