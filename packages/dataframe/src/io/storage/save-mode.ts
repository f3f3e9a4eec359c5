import { AnalysisException, HibanaError } from '../../errors.js';

export type SaveMode = 'error' | 'overwrite' | 'append' | 'ignore';

/** Writes the new content into an empty local folder. */
export type FillFolder = (stagingFolder: string) => Promise<void>;

/** How a caller's errors read. */
export interface SaveWording {
  /** What to do about a path that is taken. */
  readonly remedy: string;
  /** The code of a failure to write. */
  readonly failureCode: string;
}

export interface Save {
  readonly mode: SaveMode;
  readonly fill: FillFolder;
  readonly wording: SaveWording;
  /** For a local append: each inner folder that gets files loses what it had. */
  readonly replacesFolders?: boolean;
  /** For a remote append: the files and folders within the path that go. */
  readonly replaced?: readonly string[];
}

/** Whether a save goes on though its path is taken. */
export function proceedsOnExisting(path: string, { mode, wording }: Save): boolean {
  if (mode !== 'error') return mode !== 'ignore';
  throw new AnalysisException('PATH_ALREADY_EXISTS', `Path ${path} already exists. ${wording.remedy}`);
}

export function saveFailure(path: string, cause: unknown, { wording }: Save, outcome?: string): HibanaError {
  if (cause instanceof HibanaError && outcome === undefined) return cause;
  const { code, message = String(cause) } = cause as NodeJS.ErrnoException;
  const problem = message.replace(/^\[\S+\] /, '').replace(/\.$/, '');
  const remedy = code === 'ENOSPC' || code === 'EDQUOT' ? ' The disk is full: free some space.' : '';
  return new HibanaError(
    wording.failureCode,
    `Cannot save to ${path}: ${problem}.${remedy} ${outcome ?? 'What was there is unchanged.'}`,
    { cause },
  );
}
