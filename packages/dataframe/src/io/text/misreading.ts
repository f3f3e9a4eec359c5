import { sendUpdate } from '../../engine/workers/side-effects.js';
import { wideEncodingOf } from '../detect/wide-encoding.js';
import type { ReadOptions } from '../read/read-options.js';
import type { PieceText } from './piece.js';

/** Watches one read for signs that its options are not the file's. Every thread that parses gets it. */
export interface MisreadingWatch {
  /** The options that the user has set, which are not questioned. */
  readonly settled: readonly string[];
  /** Tells this read from others. */
  readonly key: number;
}

const QUESTIONED = ['encoding', 'charset', 'sep', 'delimiter', 'quote', 'escape', 'multiLine', 'header'];

let lastKey = 0;

export function misreadingWatch(options: ReadOptions): MisreadingWatch | undefined {
  if (options.flag('detect')) return undefined;
  const settled = QUESTIONED.filter((name) => options.text(name) !== undefined);
  return { settled, key: ++lastKey };
}

/** Only the first of a read's warnings is logged, whichever thread gives it. */
export function warnOnce({ key }: MisreadingWatch, message: string): void {
  sendUpdate({ key, message });
}

function wideAdvice({ bytes, startsFile }: PieceText): string | undefined {
  const wide = startsFile ? wideEncodingOf(bytes)?.toUpperCase() : undefined;
  return wide && `It looks like ${wide}: set the option encoding to '${wide}'.`;
}

/** Spark misreads such a file in silence. Hibana gives the same result, and one warning for the read. */
export function warnOfMisreading(
  text: PieceText,
  watch: MisreadingWatch | undefined,
  formatAdvice: (settled: readonly string[]) => string[] = () => [],
): void {
  if (watch === undefined) return;
  const hasEncoding = watch.settled.includes('encoding') || watch.settled.includes('charset');
  const wide = hasEncoding ? undefined : wideAdvice(text);
  // Nothing else can be judged of text with a zero between its letters.
  const advice = wide ? [wide] : formatAdvice(watch.settled);
  if (text.wasRepaired && !hasEncoding && !wide)
    advice.unshift("Some bytes are not UTF-8: set the option encoding, such as to 'windows-1252'.");
  if (advice.length === 0) return;
  const orDetect = advice.some((line) => line.includes('detect')) ? '' : ' Or set detect to true.';
  warnOnce(watch, `${text.path} may be misread. ${advice.join(' ')}${orDetect}`);
}
