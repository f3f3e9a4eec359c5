// Tells UTF-16 and UTF-32 without a byte-order mark from other bytes.
import { isUtf8 } from 'node:buffer';

const SAMPLE_BYTES = 4096;
const PLAIN = /[\t\n\r -~]/g;
/** Alphabets in daily use, punctuation, kana, the common Chinese characters, Hangul, emoji and wide forms. */
const COMMON =
  /[\t\n\r -~\xa0-\u06ff\u0904-\u0e7f\u2010-\u2026\u3000-\u30ff\u4e00-\u9fff\uac00-\udfff\uff01-\uffe5]/g;

function share(text: string, characters: RegExp): number {
  return (text.match(characters)?.length ?? 0) / text.length;
}

function utf32Of(sample: Buffer): string | undefined {
  const places = Array.from({ length: sample.length >> 2 }, (_, index) => 4 * index);
  const fits = (read: (at: number) => number): boolean =>
    places.length > 0 && places.every((at) => read(at) > 0 && read(at) <= 0x10ffff);
  if (fits((at) => sample.readUInt32LE(at))) return 'utf-32le';
  return fits((at) => sample.readUInt32BE(at)) ? 'utf-32be' : undefined;
}

export function wideEncodingOf(head: Buffer): string | undefined {
  const sample = head.subarray(0, Math.min(SAMPLE_BYTES, head.length & ~1));
  // Text in any other encoding has next to no control bytes.
  if (!sample.some((byte) => byte < 0x09)) return undefined;
  const utf32 = utf32Of(sample);
  if (utf32) return utf32;
  const [best] = [
    { name: 'utf-16le', text: sample.toString('utf16le') },
    { name: 'utf-16be', text: Buffer.from(sample).swap16().toString('utf16le') },
  ]
    .map(({ name, text }) => ({ name, text, plain: share(text, PLAIN), common: share(text, COMMON) }))
    .toSorted((left, right) => right.plain + right.common - left.plain - left.common);
  if (best.plain >= 0.3 && best.common >= 0.7) return best.name;
  // Pairs of ASCII letters look like Chinese characters, so bytes that are sound UTF-8 need a wide line ending too.
  const isWide = /[\n\r]/.test(best.text) || !isUtf8(sample);
  return best.common >= 0.95 && isWide ? best.name : undefined;
}
