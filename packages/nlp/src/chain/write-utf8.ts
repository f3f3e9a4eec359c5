import { asBuffer } from '@hibana/dataframe/internal';

/** Writes a short text where there is room for three bytes a unit, and returns its length in bytes. */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  // Copying ASCII here costs less than the call into Node's encoder.
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 0x80) return asBuffer(bytes).write(text, start);
    bytes[start + at] = unit;
  }
  return text.length;
}
