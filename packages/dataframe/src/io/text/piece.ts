// A piece is some whole records of one file: the unit that a reader's stage parses.
import { asBuffer, type Batch } from '../../batch/batch.js';
import { batchToRows } from '../../batch/read-values.js';
import { HibanaError } from '../../errors.js';
import { BINARY, DOUBLE, STRING } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import { isCompressed, readFileBytes } from '../files/file-bytes.js';
import { DEFAULT_LIMITS, MAX_TEXT_BYTES, recordTooLong, type ReadLimits } from '../read/limits.js';
import { readFailure } from '../files/local-path.js';
import { open, type FileHandle } from '../storage/file-access.js';
import { RecordError } from '../values/parse-mode.js';
import type { MisreadingWatch } from './misreading.js';
import { encodingOf, transcodeWhole, validUtf8 } from './decode.js';
import { decodedStream } from './decoded-stream.js';
import { CR, firstLineEnding, forEachLine, LF } from './lines.js';

/** One of: a whole file; the lines that start within a range of a plain UTF-8 file; or text that the driver cut. */
export interface Piece {
  readonly path: string;
  /** In the file for a range, and in its decoded content for text. */
  readonly start: number;
  readonly rangeEnd?: number | null;
  readonly text?: Uint8Array | null;
  /** With `text`: the first line ending of its file. */
  readonly lineEnding?: string | null;
  /** As JSON, the stage's arguments that were detected for its file. */
  readonly form?: string | null;
}

export const PIECE_SCHEMA = new StructType()
  .add('path', STRING)
  .add('start', DOUBLE)
  .add('rangeEnd', DOUBLE)
  .add('text', BINARY)
  .add('lineEnding', STRING)
  .add('form', STRING);

export interface TextLayout {
  readonly encoding: string;
  /** Undefined for any of LF, CRLF and CR. */
  readonly lineSep?: string;
  readonly limits?: ReadLimits;
  readonly watch?: MisreadingWatch;
}

export interface PieceText {
  /** Valid UTF-8. */
  readonly bytes: Buffer;
  /** Some bytes were not, and have become U+FFFD. */
  readonly wasRepaired: boolean;
  readonly path: string;
  readonly startsFile: boolean;
  /** The first line ending of the file, for formats whose records span lines. */
  readonly lineEnding: string;
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

const PROBE_BYTES = 1 << 16;

/** Where the first line starts at or after `position`. The search gives up at `limit`. */
async function nextLineStart(file: FileHandle, position: number, limit: number): Promise<number> {
  for (let from = position - 1; from < limit; from += PROBE_BYTES) {
    // One byte more, to see the LF of a CRLF.
    const bytes = await readAt(file, from, PROBE_BYTES + 1);
    const at = Math.min(...[LF, CR].map((ending) => bytes.indexOf(ending)).filter((found) => found >= 0));
    if (at < PROBE_BYTES) return from + at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    if (bytes.length <= PROBE_BYTES) return from + bytes.length;
  }
  return limit;
}

interface Loaded {
  readonly bytes: Buffer;
  /** Where the bytes start in the file's decoded content. */
  readonly offset: number;
}

async function readRange(path: string, start: number, end: number, most: number): Promise<Loaded> {
  let file;
  try {
    file = await open(path);
    const { markLength } = encodingOf(await readAt(file, 0, 4), 'utf-8');
    const first = start === 0 ? markLength : await nextLineStart(file, start, end);
    const last = first >= end ? first : await nextLineStart(file, end, end + most + 3);
    if (last - end > most + 2) throw recordTooLong(path, most);
    return { bytes: await readAt(file, first, Math.max(0, last - first)), offset: first - markLength };
  } catch (error) {
    throw readFailure(path, error);
  } finally {
    await file?.close();
  }
}

/** A part at a time, so that a file that grows without end is refused early. */
async function inflatedWhole(path: string, encoding: string, limits: ReadLimits): Promise<Buffer> {
  const parts = [];
  let size = 0;
  for await (const part of decodedStream(path, encoding, limits)) {
    if ((size += part.length) > limits.maxRecordSize) throw recordTooLong(path, limits.maxRecordSize);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

async function load({ path, start, rangeEnd, text }: Piece, layout: TextLayout): Promise<Loaded> {
  const { encoding, limits = DEFAULT_LIMITS } = layout;
  if (text) return { bytes: asBuffer(text), offset: start };
  if (rangeEnd) return readRange(path, start, rangeEnd, limits.maxRecordSize);
  if (isCompressed(path)) return { bytes: await inflatedWhole(path, encoding, limits), offset: 0 };
  const bytes = await readFileBytes(path, limits);
  if (bytes.length > MAX_TEXT_BYTES) throw recordTooLong(path, MAX_TEXT_BYTES);
  return { bytes: transcodeWhole(bytes, encoding), offset: 0 };
}

function countLineEnds(bytes: Buffer): number {
  let count = 0;
  forEachLine(bytes, undefined, (_, end) => (count += Number(end < bytes.length)));
  return count;
}

/** Reads the file again, since only an error needs to know. */
async function linesBefore(path: string, { encoding, limits }: TextLayout, offset: number): Promise<number> {
  let lines = 0;
  let left = offset;
  let lastByte;
  for await (const chunk of decodedStream(path, encoding, limits)) {
    if (left <= 0) break;
    lines += countLineEnds(chunk.subarray(0, left)) - Number(lastByte === CR && chunk[0] === LF);
    left -= chunk.length;
    lastByte = chunk.at(-1);
  }
  return lines;
}

/** Parses one piece. A `RecordError` comes out with its file and line. */
export async function parsePiece<Layout extends TextLayout, Result>(
  piece: Piece,
  given: Layout,
  parse: (text: PieceText, layout: Layout) => Result,
): Promise<Result> {
  const layout: Layout = piece.form ? { ...given, ...JSON.parse(piece.form) } : given;
  const loaded = await load(piece, layout);
  const bytes = validUtf8(loaded.bytes);
  try {
    const lineEnding = piece.lineEnding ?? firstLineEnding(bytes);
    const wasRepaired = bytes !== loaded.bytes;
    return parse({ bytes, wasRepaired, path: piece.path, startsFile: piece.start === 0, lineEnding }, layout);
  } catch (error) {
    if (!(error instanceof RecordError)) throw error;
    const before = await linesBefore(piece.path, layout, loaded.offset);
    const line = before + countLineEnds(bytes.subarray(0, error.at)) + 1;
    throw new HibanaError(error.code, `In ${piece.path}, line ${line}: ${error.problem}`);
  }
}

/** Parses each piece of a batch with the `PIECE_SCHEMA`. */
export async function parsePieces<Layout extends TextLayout, Result>(
  pieces: Batch,
  layout: Layout,
  parse: (text: PieceText, layout: Layout) => Result,
): Promise<Result[]> {
  const results = [];
  for (const piece of batchToRows(pieces, PIECE_SCHEMA))
    results.push(await parsePiece(piece as Piece, layout, parse));
  return results;
}
