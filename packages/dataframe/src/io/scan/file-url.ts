import nativePaths from 'node:path';

/** What Java's URI escapes in a path. Letters beyond ASCII stay. */
const UNSAFE = /[\p{Cc}\p{Z}"#%<>?[\\\]^`{|}]/gu;

/** An absolute path as it stands in a URL, unescaped: `C:\data` is `/C:/data`. */
export function slashedPath(path: string, { sep }: typeof nativePaths = nativePaths): string {
  return path.replaceAll(sep, '/').replace(/^(?!\/)/, '/');
}

/** A file's name as `input_file_name` and `inputFiles` give it: `file:///data/a%20b.csv`. */
export function fileUrl(path: string, paths: typeof nativePaths = nativePaths): string {
  // A web address is escaped already.
  if (/^https?:/i.test(path)) return path;
  const url = paths.isAbsolute(path) ? `file://${slashedPath(path, paths)}` : path;
  return url.replace(UNSAFE, encodeURIComponent);
}
