import { isCompressed } from '../files/file-bytes.js';
import { DEFAULT_LIMITS, MAX_TEXT_BYTES, recordTooLong } from '../read/limits.js';
import type { FileEntry } from '../files/list-files.js';
import { readFailure } from '../files/local-path.js';
import { open } from '../storage/file-access.js';
import { encodingOf } from './decode.js';
import { decodedStream } from './decoded-stream.js';
import { endOfWholeLines, firstLineEnding } from './lines.js';
import type { Piece, TextLayout } from './piece.js';

const PIECE_BYTES = 1 << 20;
const USUAL_GZIP_RATIO = 4;
/** Opening a file takes about as long as parsing this much. */
const OPENING_BYTES = 1 << 13;

/** A record is a line, or a file, or ends where a function says: after the last whole record of some bytes. */
export type RecordBounds = 'line' | 'file' | ((bytes: Buffer) => number);

/** How one file is cut. */
export interface FilePlan {
  readonly layout: TextLayout;
  readonly bounds: RecordBounds;
  /** For its pieces to carry. */
  readonly form?: string;
}

/** About how many bytes of text reading a file costs. */
export function weightOf({ path, size }: FileEntry): number {
  return OPENING_BYTES + size * (isCompressed(path) ? USUAL_GZIP_RATIO : 1);
}

async function isPlainUtf8(path: string, declared: string): Promise<boolean> {
  if (isCompressed(path)) return false;
  const file = await open(path).catch((error) => Promise.reject(readFailure(path, error)));
  try {
    return encodingOf((await file.read(Buffer.alloc(4), 0, 4, 0)).buffer, declared).encoding === 'utf-8';
  } finally {
    await file.close();
  }
}

/** For a file that can only be read from its start: the driver decodes and cuts it, and the workers still parse. */
async function* streamedPieces(
  path: string,
  { encoding, limits = DEFAULT_LIMITS }: TextLayout,
  endOfRecords: (bytes: Buffer) => number,
): AsyncGenerator<Piece> {
  let pending: Buffer[] = [];
  let size = 0;
  let start = 0;
  let wanted = PIECE_BYTES;
  let lineEnding;
  for await (const chunk of decodedStream(path, encoding, limits)) {
    pending.push(chunk);
    size += chunk.length;
    if (size < wanted) continue;
    const bytes = Buffer.concat(pending);
    const end = endOfRecords(bytes);
    if (end === 0 && size > limits.maxRecordSize) throw recordTooLong(path, limits.maxRecordSize);
    if (end > 0)
      yield {
        path,
        start,
        text: bytes.subarray(0, end),
        lineEnding: (lineEnding ??= firstLineEnding(bytes)),
      };
    pending = [bytes.subarray(end)];
    size -= end;
    start += end;
    // Doubling keeps a long record from being scanned again for every chunk.
    wanted = Math.max(PIECE_BYTES, Math.min(limits.maxRecordSize + 1, 2 * size));
  }
  if (size > 0) yield { path, start, text: Buffer.concat(pending), lineEnding };
}

async function* cutFile(file: FileEntry, { layout, bounds }: FilePlan): AsyncGenerator<Piece> {
  const { path, size } = file;
  if (bounds === 'file' && size > MAX_TEXT_BYTES) throw recordTooLong(path, MAX_TEXT_BYTES);
  // Even a small compressed file may hold far more than a piece.
  if (bounds === 'file' || (weightOf(file) <= PIECE_BYTES && !isCompressed(path))) {
    yield { path, start: 0 };
  } else if (
    bounds === 'line' &&
    layout.lineSep === undefined &&
    (await isPlainUtf8(path, layout.encoding))
  ) {
    const step = Math.ceil(size / Math.ceil(size / PIECE_BYTES));
    for (let start = 0; start < size; start += step)
      yield { path, start, rangeEnd: Math.min(size, start + step) };
  } else {
    const endOfLines = (bytes: Buffer): number => endOfWholeLines(bytes, layout.lineSep);
    yield* streamedPieces(path, layout, bounds === 'line' ? endOfLines : bounds);
  }
}

export async function* piecesOf(file: FileEntry, plan: FilePlan): AsyncGenerator<Piece> {
  for await (const piece of cutFile(file, plan)) yield { ...piece, form: plan.form };
}

/** The pieces of each partition, in order: one of a large file, or several small files. */
export async function* partitionsOf(
  files: readonly FileEntry[],
  planOf: (file: FileEntry) => FilePlan,
): AsyncGenerator<Piece[]> {
  let small: Piece[] = [];
  let weight = 0;
  for (const file of files) {
    for await (const piece of piecesOf(file, planOf(file))) {
      const pieceWeight = Math.max(weightOf(file), piece.text?.length ?? 0);
      if (small.length > 0 && weight + pieceWeight > PIECE_BYTES) {
        yield small;
        [small, weight] = [[], 0];
      }
      if (pieceWeight > PIECE_BYTES) {
        yield [piece];
      } else {
        small.push(piece);
        weight += pieceWeight;
      }
    }
  }
  if (small.length > 0) yield small;
}
