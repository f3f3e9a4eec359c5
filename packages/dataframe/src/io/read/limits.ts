// What input may ask of memory and time. Each limit lies above what real files need, and docs/files.md states it.
import { describeValue } from '../../describe-value.js';
import { HibanaError, IllegalArgumentException } from '../../errors.js';

const MIB = 2 ** 20;

/** The limits that a user may raise. Plain data, so that a stage's arguments can carry them. */
export interface ReadLimits {
  /** Of a line, a CSV record, a page of a dump or a row of a sheet, in bytes. */
  readonly maxRecordSize: number;
  /** How many times its size a compressed file may grow. */
  readonly maxExpansionRatio: number;
}

export const DEFAULT_LIMITS: ReadLimits = { maxRecordSize: 128 * MIB, maxExpansionRatio: 200 };

/** Offsets into a text are 32-bit, so no option lifts this. It also bounds a file that is read as one record. */
export const MAX_TEXT_BYTES = 1024 * MIB;
/** Any compressed file may grow to this, since a small repetitive one is harmless. */
const FREE_EXPANSION_BYTES = 256 * MIB;
/** Of JSON values and XML elements. */
export const MAX_DATA_NESTING = 1000;
/** Of the braces of a glob, and the optional parts of a time pattern. */
export const MAX_PATTERN_NESTING = 100;

function invalidLimit(name: string, text: string, wanted: string): Error {
  return new IllegalArgumentException(
    'INVALID_OPTION_VALUE',
    `The limit ${name} cannot be ${describeValue(text)}. Give ${wanted}.`,
  );
}

function recordSizeOf(text: string): number {
  const [, digits, unit = 'b'] = /^([1-9]\d*)(?:([kmg])b?|b)?$/i.exec(text.trim()) ?? [];
  const bytes = Number(digits) * 1024 ** 'bkmg'.indexOf(unit.toLowerCase());
  if (bytes <= MAX_TEXT_BYTES) return bytes;
  throw invalidLimit('maxRecordSize', text, "a number of bytes or a size such as '512m', up to '1g'");
}

function ratioOf(text: string): number {
  if (Number(text) >= 1) return Number(text);
  throw invalidLimit('maxExpansionRatio', text, 'a number from 1 up');
}

/** A reader's option outranks the session's setting `spark.hibana.<name>`. */
export function readLimits(
  options: { text(name: string): string | undefined },
  conf: { get(key: string, fallback: undefined): string | undefined },
): ReadLimits {
  const limit = (name: keyof ReadLimits, parse: (text: string) => number): number => {
    const text = options.text(name) ?? conf.get(`spark.hibana.${name}`, undefined);
    return text === undefined ? DEFAULT_LIMITS[name] : parse(text);
  };
  return {
    maxRecordSize: limit('maxRecordSize', recordSizeOf),
    maxExpansionRatio: limit('maxExpansionRatio', ratioOf),
  };
}

export function sizeText(bytes: number): string {
  return bytes < MIB ? `${bytes} bytes` : `${Math.round(bytes / MIB)} MiB`;
}

/** `check` says what may have made the record so long. */
export function recordTooLong(
  path: string,
  maxRecordSize: number,
  check = 'Look for a quote that is never closed, and check the options lineSep, quote and multiLine',
): HibanaError {
  const remedy = maxRecordSize < MAX_TEXT_BYTES ? 'raise the option maxRecordSize' : 'split the file';
  return new HibanaError(
    'FAILED_READ_FILE.RECORD_TOO_LONG',
    `A record in ${path} is over the limit of ${sizeText(maxRecordSize)}. ${check}, or ${remedy}.`,
  );
}

/** The most that so many compressed bytes may grow to. */
export function maxExpandedSize(compressedBytes: number, { maxExpansionRatio }: ReadLimits): number {
  return Math.max(FREE_EXPANSION_BYTES, Math.ceil(compressedBytes * maxExpansionRatio));
}

export function expandsTooFar(path: string, { maxExpansionRatio }: ReadLimits): HibanaError {
  return new HibanaError(
    'FAILED_READ_FILE.EXPANSION_LIMIT',
    `${path} decompresses to over ${maxExpansionRatio} times its size, which is the limit. ` +
      'If you trust the file, raise the option maxExpansionRatio.',
  );
}

/** Call it as a decompressor goes, with its totals so far. */
export function checkExpansion(path: string, compressed: number, expanded: number, limits: ReadLimits): void {
  if (expanded > maxExpandedSize(compressed, limits)) throw expandsTooFar(path, limits);
}

/** For XML that declares entities. Hibana expands none, so none can multiply or name another file. */
export function entitiesRefused(path: string): HibanaError {
  return new HibanaError(
    'FAILED_READ_FILE.XML_ENTITIES',
    `${path} has a DOCTYPE that may declare XML entities, which Hibana never expands. Remove the declaration.`,
  );
}
