import { HibanaError } from '../../errors.js';
import { warn } from '../../log.js';

/** The options `ignoreCorruptFiles` and `ignoreMissingFiles`. */
export interface Tolerance {
  readonly corrupt: boolean;
  readonly missing: boolean;
}

/** DuckDB tells of a damaged page as of any failed query. */
const CORRUPT_CODES = [
  'FAILED_READ_FILE.NO_HINT',
  'FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER',
  'QUERY_FAILED',
];

export function isTolerated(error: unknown, { corrupt, missing }: Tolerance): error is HibanaError {
  if (!(error instanceof HibanaError)) return false;
  return error.code === 'FAILED_READ_FILE.FILE_NOT_EXIST'
    ? missing
    : corrupt && CORRUPT_CODES.includes(error.code);
}

/** Warns of a failure to read a file if the options allow it, and throws it if not. */
export function skipOrThrow(error: unknown, path: string, tolerance: Tolerance): void {
  if (!isTolerated(error, tolerance)) throw error;
  warn(`Skipped what could not be read of ${path}. ${error.message}`);
}
