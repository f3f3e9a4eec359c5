// The one place where a file's bytes become UTF-8.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { IllegalArgumentException } from '../../errors.js';

/** Turns the next bytes of a file into UTF-8. */
export type Transcoder = (bytes: Buffer, isLast: boolean) => Buffer;

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

// Java's names that TextDecoder lacks or takes for something else, without their punctuation.
const JAVA_NAMES: Record<string, string> = {
  iso88591: 'latin1',
  latin1: 'latin1',
  l1: 'latin1',
  usascii: 'ascii',
  ascii: 'ascii',
  utf8: 'utf-8',
  utf16: 'utf-16be',
  utf16be: 'utf-16be',
  utf16le: 'utf-16le',
  utf32: 'utf-32be',
  utf32be: 'utf-32be',
  utf32le: 'utf-32le',
  cp874: 'windows-874',
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
  eucjp: 'euc-jp',
  euckr: 'euc-kr',
  utf8sig: 'utf-8',
  macroman: 'macintosh',
};

/** Node's decoder lacks the DOS code pages, and the letters that Windows added to the others. */
const BEYOND_NODE = /^(euc-kr|big5|cp(437|737|775|85[0257]|858|86[0-59]))$/;

function iconvTranscoder(encoding: string): Transcoder {
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
  const decoder = iconv.getDecoder(encoding);
  return (bytes, isLast) => Buffer.from(decoder.write(bytes) + ((isLast && decoder.end()) || ''));
}

/** The name that this module knows an encoding by. */
export function encodingNamed(name: string): string {
  const plain = name.toLowerCase().replace(/[-_]/g, '');
  if (Object.hasOwn(JAVA_NAMES, plain)) return JAVA_NAMES[plain];
  const codePage = plain.replace(/^(ibm|ms|xwindows|windows)(?=\d{3}$)/, 'cp');
  if (Object.hasOwn(JAVA_NAMES, codePage)) return JAVA_NAMES[codePage];
  if (BEYOND_NODE.test(codePage)) return codePage;
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE.CHARSET',
      `'${name}' is not a known encoding. Use one such as UTF-8, UTF-16LE, ISO-8859-1, windows-1252, GBK or Shift_JIS.`,
    );
  }
}

/** A file's encoding, from its first four bytes. A byte-order mark outranks what was declared. */
export function encodingOf(head: Buffer, declared: string): { encoding: string; markLength: number } {
  const hex = head.toString('hex', 0, 4);
  const [mark = '', encoding = declared] = BYTE_ORDER_MARKS.find(([bytes]) => hex.startsWith(bytes)) ?? [];
  return { encoding, markLength: mark.length / 2 };
}

function utf32Transcoder(littleEndian: boolean): Transcoder {
  let rest = Buffer.alloc(0);
  return (next, isLast) => {
    const bytes = Buffer.concat([rest, next]);
    const whole = bytes.length - (bytes.length % 4);
    let text = '';
    for (let at = 0; at < whole; at += 4) {
      const point = littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
      text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
    }
    rest = bytes.subarray(whole);
    return Buffer.from(isLast && rest.length > 0 ? `${text}\ufffd` : text);
  };
}

/** UTF-8 passes through as it is, so pass it to `validUtf8` once it is cut at whole records. */
export function transcoderFor(encoding: string): Transcoder {
  if (encoding === 'utf-8') return (bytes) => bytes;
  if (encoding === 'latin1') return (bytes) => Buffer.from(bytes.toString('latin1'));
  if (encoding === 'ascii')
    return (bytes) => Buffer.from(bytes.toString('latin1').replace(/[\x80-\xff]/g, '\ufffd'));
  if (encoding.startsWith('utf-32')) return utf32Transcoder(encoding.endsWith('le'));
  if (BEYOND_NODE.test(encoding)) return iconvTranscoder(encoding);
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // Always streaming, since Node 20 otherwise decodes windows-1252 as Latin-1.
  return (bytes, isLast) =>
    Buffer.from(decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : ''));
}

/** A whole file's bytes as UTF-8, without a byte-order mark. */
export function transcodeWhole(bytes: Buffer, declared: string): Buffer {
  const { encoding, markLength } = encodingOf(bytes, declared);
  return transcoderFor(encoding)(bytes.subarray(markLength), true);
}

/** Puts U+FFFD for bytes that are not UTF-8, as Java does. */
export function validUtf8(bytes: Buffer): Buffer {
  if (isUtf8(bytes)) return bytes;
  // An encoded surrogate is one fault to Java, and three to Node.
  const merged = bytes.toString('latin1').replace(/\xed[\xa0-\xbf][\x80-\xbf]?/g, '\xff');
  return Buffer.from(Buffer.from(merged, 'latin1').toString('utf8'));
}
