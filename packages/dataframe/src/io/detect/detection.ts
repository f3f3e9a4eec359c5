import { HibanaError } from '../../errors.js';
import { warn } from '../../log.js';
import type { FileEntry } from '../files/list-files.js';

/** How one file is read under the option `detect`. What the user's options fixed is here too. */
export interface Detection {
  readonly path: string;
  /** A name that the option `encoding` takes. Workbooks have none. */
  readonly encoding?: string;
  /** Empty for a file of one column. */
  readonly sep?: string;
  /** Empty if quotes are plain text. */
  readonly quote?: string;
  readonly escape?: string;
  /** Records span lines. */
  readonly multiLine?: boolean;
  /** A space follows each separator. */
  readonly spaced?: boolean;
  readonly header?: boolean;
  /** The rows above the table that are left out, with a `sep=` line and rows of empty cells. */
  readonly titleRows?: number;
  /** The header has no name for the first column, as R writes it. */
  readonly rowNames?: boolean;
  readonly sheet?: string;
  /** What the file left open, each with the option that settles it. They have been logged as a warning. */
  readonly doubts: readonly string[];
}

const FILES_AT_ONCE = 8;
const detections = new WeakMap<object, readonly Detection[]>();

/** What `detect` found for each file of a frame, as the reader returned it. Empty without that option. */
export function detectionsOf(frame: object): readonly Detection[] {
  return detections.get(frame) ?? [];
}

export function withDetections<Frame extends object>(frame: Frame, found: readonly Detection[]): Frame {
  detections.set(frame, found);
  return frame;
}

/** For a frame that stands in for a reader's. */
export function withDetectionsOf<Frame extends object>(original: object, frame: Frame): Frame {
  const found = detections.get(original);
  return found ? withDetections(frame, found) : frame;
}

export function ambiguous(path: string, cause: string): HibanaError {
  return new HibanaError('FAILED_READ_FILE.AMBIGUOUS_FORMAT', `Cannot tell how to read ${path}. ${cause}`);
}

export async function detectEach<Found>(
  files: readonly FileEntry[],
  detect: (path: string) => Promise<Found>,
): Promise<Found[]> {
  const found = [];
  for (let first = 0; first < files.length; first += FILES_AT_ONCE) {
    const some = files.slice(first, first + FILES_AT_ONCE);
    found.push(...(await Promise.all(some.map(({ path }) => detect(path)))));
  }
  return found;
}

/** One warning for a read, however many files it has. */
export function warnOfDoubts(found: readonly Detection[]): void {
  const [first, ...others] = found.filter(({ doubts }) => doubts.length > 0);
  if (first === undefined) return;
  const more = others.length > 0 ? ` Other files in doubt: ${others.length}, such as ${others[0].path}.` : '';
  warn(`${first.path} is ambiguous. ${first.doubts.join(' ')}${more}`);
}
