// What the other packages may ask of detection. Workers load this, so the detectors load on first use.
import type { DetectedFormat } from './detect-format.js';

export type { DetectedFormat };
export { detectionsOf, type Detection } from './detection.js';

/**
 * The reader for a file, from its first bytes and then its name. Read it with the option `detect`, and ask
 * `detectionsOf` what that chose. `text` is prose: with `wholetext` too, a folder gives a row for each file.
 */
export async function detectFormat(path: string): Promise<DetectedFormat> {
  return (await import('./detect-format.js')).formatOfFile(path);
}
