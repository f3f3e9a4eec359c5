import { isAscii, isUtf8 } from 'node:buffer';
import type { ReadLimits } from '../read/limits.js';
import type { ReadRequest } from '../read/read-request.js';
import { encodingOf, validUtf8 } from '../text/decode.js';
import { decodedStream, fileChunks } from '../text/decoded-stream.js';
import { declaredEncoding } from '../text/text-input.js';
import { codePageOf } from './code-page.js';
import { ambiguous, type Detection } from './detection.js';
import { wideEncodingOf } from './wide-encoding.js';

const SAMPLE_BYTES = 1 << 15;
const HEAD_BYTES = 1 << 18;
/** How much is kept on each side of a byte beyond ASCII, which shows its language. */
const CONTEXT_BYTES = 30;
const ENOUGH_CHARACTERS = 100_000;

export type EncodingDetection = Detection & { readonly encoding: string };

/** Where the last character starts, if the bytes may end within it. */
function endOfWholeCharacters(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--)
    if (bytes[at] >= 0xc0) return at;
  return bytes.length;
}

/** Weighs whether a file is UTF-8, and keeps the parts that can tell what else it is. */
class Utf8Evidence {
  sound = 0;
  faulty = 0;
  readonly sample: Buffer[] = [];
  sampleSize = 0;
  private rest: Buffer = Buffer.alloc(0);

  add(chunk: Buffer, isLast: boolean): void {
    const all = this.rest.length > 0 ? Buffer.concat([this.rest, chunk]) : chunk;
    // A cut after a space or a line is between characters in every encoding.
    const gap = Math.max(all.lastIndexOf(0x0a), all.lastIndexOf(0x20)) + 1;
    const bytes = isLast ? all : all.subarray(0, gap || endOfWholeCharacters(all));
    this.rest = all.subarray(bytes.length);
    if (isAscii(bytes)) return;
    const isSound = isUtf8(bytes);
    if (isSound && this.sound > ENOUGH_CHARACTERS) return;
    const text = bytes.toString();
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit === 0xfffd && !isSound) this.faulty++;
      else if (unit >= 0x80) this.sound++;
    }
    if (!isSound) this.keepSample(bytes);
  }

  private keepSample(bytes: Buffer): void {
    let kept = 0;
    for (let at = 0; at < bytes.length && this.sampleSize < SAMPLE_BYTES; at++) {
      if (bytes[at] < 0x80) continue;
      const start = Math.max(kept, at - CONTEXT_BYTES);
      let last = at;
      for (; at < bytes.length && at - last <= CONTEXT_BYTES; at++) {
        if (bytes[at] >= 0x80) last = at;
        // No byte of a longer character is this low.
        else if (bytes[at] < 0x30 && at - start > SAMPLE_BYTES) break;
      }
      this.sample.push(Buffer.from(bytes.subarray(start, at)), Buffer.from('\n'));
      this.sampleSize += at - start;
      kept = at--;
    }
  }
}

function checkIsText(path: string, head: Buffer): void {
  const sample = head.subarray(0, 4096);
  const controls = sample.filter((byte) => byte === 0 || (byte >= 0x0e && byte < 0x1a)).length;
  if (controls < 4 || controls < sample.length / 50) return;
  throw ambiguous(
    path,
    'Its bytes are not text in any known encoding: check its format, or set the option encoding.',
  );
}

/** Reads to the end of a file that is UTF-8 so far, since its first other byte may lie anywhere. */
async function encodingFound(
  path: string,
  given: string | undefined,
  limits: ReadLimits,
): Promise<EncodingDetection> {
  const evidence = new Utf8Evidence();
  let isFirst = true;
  for await (const chunk of fileChunks(path, limits)) {
    if (isFirst) {
      const encoding = encodingOf(chunk, given ?? '').encoding || wideEncodingOf(chunk);
      if (encoding) return { path, encoding, doubts: [] };
      checkIsText(path, chunk);
      isFirst = false;
    }
    evidence.add(chunk, false);
    if (evidence.sampleSize >= SAMPLE_BYTES) break;
  }
  if (evidence.sampleSize < SAMPLE_BYTES) evidence.add(Buffer.alloc(0), true);
  if (evidence.faulty === 0) return { path, encoding: 'utf-8', doubts: [] };
  if (evidence.sound < 2 * evidence.faulty)
    return { path, ...(await codePageOf(Buffer.concat(evidence.sample))) };
  const doubt =
    'It is read as UTF-8, but some of its bytes are not, and become U+FFFD: ' +
    'repair the file, or set the option encoding.';
  return { path, encoding: 'utf-8', doubts: [doubt] };
}

/** A byte-order mark decides, then the option `encoding`, then the content. */
export function detectEncoding(path: string, { options, limits }: ReadRequest): Promise<EncodingDetection> {
  return encodingFound(path, declaredEncoding(options), limits);
}

export interface Head {
  /** Valid UTF-8. */
  readonly bytes: Buffer;
  /** The file ends here. */
  readonly isWhole: boolean;
}

export async function headOf(
  path: string,
  encoding: string,
  limits: ReadLimits,
  size = HEAD_BYTES,
): Promise<Head> {
  const chunks = [];
  let length = 0;
  for await (const chunk of decodedStream(path, encoding, limits)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length >= size) break;
  }
  return { bytes: validUtf8(Buffer.concat(chunks, Math.min(length, size))), isWhole: length < size };
}
