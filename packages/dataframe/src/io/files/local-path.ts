import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { describeValue } from '../../describe-value.js';
import { HibanaError, IllegalArgumentException, unsupported } from '../../errors.js';
import { percentDecoded } from './percent-decoded.js';

// One letter before the colon is a Windows drive.
const SCHEME = /^([a-z][a-z\d+.-]+):\//i;

/**
 * The local paths that a path or a `file:` URL may stand for, the likeliest first. Hadoop takes `%20` in a
 * URL as it is, and Node writes it for a space, so both are tried.
 */
export function localSpellings(path: string | URL, platform: NodeJS.Platform = process.platform): string[] {
  const text = path instanceof URL ? path.href : path;
  if (typeof text !== 'string' || text === '' || text.includes('\0')) {
    throw new IllegalArgumentException(
      'INVALID_PATH',
      `${describeValue(path)} is not a path. Give the name of a file or a folder, or a pattern.`,
    );
  }
  const scheme = SCHEME.exec(text)?.[1].toLowerCase();
  // Paths are compared as text, and a drive has two spellings.
  const withDrive = (local: string): string =>
    platform === 'win32' ? local.replace(/^\/?([a-z]:)/i, (_, drive) => drive.toUpperCase()) : local;
  if (scheme === undefined) return [withDrive(text)];
  if (scheme !== 'file') {
    throw unsupported(
      `paths that start with ${scheme}://`,
      'Use a local, s3a://, webhdfs:// or hdfs:// path.',
    );
  }
  const local = withDrive(text.replace(/^file:(\/\/(localhost)?(?=\/|[a-z]:[\\/]))?/i, ''));
  return [...new Set([local, percentDecoded(local)])];
}

/** The absolute path for a path or a `file:` URL. */
export function localPath(path: string | URL): string {
  const spellings = localSpellings(path);
  return resolve(spellings.find((spelling) => existsSync(spelling)) ?? spellings.at(-1)!);
}

/** Whether an error of the file system says that nothing has that name. */
export function isMissing(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG';
}

/** An error of the file system or of a decompressor, as Hibana's own. */
export function readFailure(path: string, cause: unknown): HibanaError {
  if (cause instanceof HibanaError) return cause;
  if (isMissing(cause)) {
    return new HibanaError(
      'FAILED_READ_FILE.FILE_NOT_EXIST',
      `The file ${path} no longer exists. Read its folder again to see the files that it has now.`,
      { cause },
    );
  }
  return new HibanaError(
    'FAILED_READ_FILE.NO_HINT',
    `Cannot read ${path}: ${(cause as Error).message}. Check that it is whole, and that you may read it.`,
    { cause },
  );
}
