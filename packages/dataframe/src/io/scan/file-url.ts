import { isAbsolute, sep } from 'node:path';

/** What Java's URI escapes in a path. Letters beyond ASCII stay. */
const UNSAFE = /[\p{Cc}\p{Z}"#%<>?[\\\]^`{|}]/gu;

/** A file's name as `input_file_name` and `inputFiles` give it: `file:///data/a%20b.csv`. */
export function fileUrl(path: string): string {
  // A web address is escaped already.
  if (/^https?:/i.test(path)) return path;
  const url = isAbsolute(path) ? `file://${path.replaceAll(sep, '/').replace(/^(?!\/)/, '/')}` : path;
  return url.replace(UNSAFE, encodeURIComponent);
}
