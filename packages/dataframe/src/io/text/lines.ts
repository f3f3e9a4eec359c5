export const LF = 0x0a;
export const CR = 0x0d;

/** Visits each line, less its ending: `separator` if there is one, else any of LF, CRLF and CR. */
export function forEachLine(
  bytes: Buffer,
  separator: string | undefined,
  visit: (start: number, end: number) => void,
): void {
  const find = (wanted: number | Buffer, from: number): number => {
    const at = bytes.indexOf(wanted, from);
    return at < 0 ? bytes.length : at;
  };
  const custom = separator === undefined ? undefined : Buffer.from(separator);
  let nextFeed = -1;
  let nextReturn = custom ? bytes.length : -1;
  for (let start = 0; start < bytes.length;) {
    if (nextFeed < start) nextFeed = find(custom ?? LF, start);
    if (nextReturn < start) nextReturn = find(CR, start);
    const end = Math.min(nextFeed, nextReturn);
    visit(start, end);
    start = end + (custom?.length ?? (nextFeed === end + 1 ? 2 : 1));
  }
}

/** Where the last line that is certainly complete ends, with its ending; 0 if there is none. */
export function endOfWholeLines(bytes: Buffer, separator: string | undefined): number {
  // A CR at the very end may be half of a CRLF.
  if (separator === undefined)
    return Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR)) + 1;
  let whole = 0;
  forEachLine(bytes, separator, (_, end) => {
    if (end < bytes.length) whole = end + Buffer.byteLength(separator);
  });
  return whole;
}

/** The first line ending of a text; LF if it has none. */
export function firstLineEnding(bytes: Buffer): string {
  const feed = bytes.indexOf(LF);
  const carriageReturn = bytes.subarray(0, feed < 0 ? undefined : feed).indexOf(CR);
  if (carriageReturn < 0) return '\n';
  return feed === carriageReturn + 1 ? '\r\n' : '\r';
}
