// Chooses the separator under which the start of a file is most like a table.
import { CsvTokenizer, NO_CHAR, type CsvDialect } from '../csv/csv-tokenizer.js';
import type { Head } from './detect-encoding.js';
import { filledCells, headerEvidence, isLabel, isNumberOrDate } from './header-row.js';
import { commonest, hasSentences, type SampleRow } from './table-start.js';

/** The first wins a tie, since the later ones are commoner within values. */
const SEPARATORS = ['\t', '\x01', '\x1f', '|', ';', ','];
const SAMPLED_RECORDS = 300;
const BACKSLASH = 0x5c;

export interface CsvRow extends SampleRow {
  /** Its number among the file's records. */
  readonly record: number;
}

export interface CsvSample {
  /** Those with a filled cell. */
  readonly rows: readonly CsvRow[];
  readonly strayQuotes: number;
}

export function sampleOf({ bytes, isWhole }: Head, dialect: CsvDialect, from = 0): CsvSample {
  const tokens = new CsvTokenizer(bytes, dialect).read(SAMPLED_RECORDS);
  const mayBeCut = !isWhole && tokens.recordCount > 1 && tokens.recordCount < SAMPLED_RECORDS;
  const rows = [];
  let afterGap = false;
  for (let record = from; record < tokens.recordCount - Number(mayBeCut); record++) {
    const between =
      record === 0 ? '' : bytes.toString('latin1', tokens.endOf(record - 1), tokens.startOf(record));
    afterGap ||= between.length > 1 && between !== '\r\n';
    const cells = tokens.stringsOf(record);
    if (filledCells(cells).length === 0) {
      afterGap = true;
      continue;
    }
    rows.push({ cells, afterGap, record });
    afterGap = false;
  }
  return { rows, strayQuotes: tokens.strayQuotes };
}

export interface Candidate {
  readonly sep: string;
  readonly score: number;
  /** A space follows nearly every separator. */
  readonly spaced: boolean;
  /** It stands between digits only, as a decimal comma does. */
  readonly inNumbers: boolean;
  /** It could be the punctuation of one column of text. */
  readonly mayBeText: boolean;
}

/** Commas within sentences have a space after them, and cut out neither numbers nor a row of names. */
function isProse(table: readonly CsvRow[], regularity: number): boolean {
  const [first, ...body] = table.map(({ cells }) => cells);
  if (regularity < 0.9) return true;
  if (filledCells(first).every(isLabel) && headerEvidence(first, body) > 1) return false;
  const hasTypedColumn = first.some((_, column) =>
    (body.length > 0 ? body : [first]).every((cells) => isNumberOrDate(cells[column]?.trim() ?? '')),
  );
  const isWordy = table.some(({ cells }) => !filledCells(cells).every(isLabel));
  return !hasTypedColumn && (isWordy || first.length < 3);
}

/** Some column holds numbers, dates or names, where the pieces of a sentence would be of any length. */
function hasShortColumn(wide: readonly CsvRow[], width: number): boolean {
  const columns = Array.from({ length: width }, (_, at) => filledCells(wide.map(({ cells }) => cells[at])));
  return columns.some((values) => {
    // A few pieces are short by chance.
    const short = values.filter((value) => isNumberOrDate(value) || (values.length > 5 && isLabel(value)));
    return short.length > 0.8 * Math.max(values.length, wide.length / 2);
  });
}

/** The share of the cuts that a sentence could have: before a space or other punctuation, or within a number. */
function punctuationShare(wide: readonly CsvRow[], isRagged: boolean): number {
  const cuts = wide.flatMap(({ cells }) => cells.slice(1).map((cell, at) => [cells[at] ?? '', cell ?? '']));
  const isPunctuation = ([before, after]: string[]): boolean =>
    (isRagged && after === '') ||
    /^([\s.,;!?]|"(\s|$))/.test(after) ||
    (/\d$/.test(before) && /^\d/.test(after));
  return cuts.filter(isPunctuation).length / cuts.length;
}

function weigh(sep: string, { rows, strayQuotes }: CsvSample, isTrimmed: boolean): Candidate | undefined {
  const wide = rows.filter(({ cells }) => cells.length > 1);
  if (wide.length === 0) return undefined;
  const width = commonest(wide.map(({ cells }) => cells.length));
  const titleRows = rows.indexOf(wide[0]);
  const table = wide.filter(({ cells }) => cells.length === width);
  const rest = rows.length - titleRows;
  const regularity = table.length / rest;
  // Many lines above a lone wide one are a column, not a title.
  if (wide.length <= rest / 2 || titleRows > 30 || (titleRows > 0 && wide.length < 2)) return undefined;
  const later = wide.flatMap(({ cells }) => cells.slice(1).filter(Boolean));
  const spaced = isTrimmed || later.filter((cell) => cell!.startsWith(' ')).length > 0.8 * later.length;
  const isHeaded = wide[0].cells.every((cell) => !cell || (isLabel(cell) && !cell.startsWith(' ')));
  if (
    sep !== '\t' &&
    spaced &&
    (isTrimmed || !isHeaded) &&
    isProse(table, titleRows > 0 ? regularity - 0.05 : regularity)
  )
    return undefined;
  const inNumbers = wide.every(({ cells }) =>
    cells.every((cell, at) => at === 0 || (/^\d/.test(cell ?? '') && /\d$/.test(cells[at - 1] ?? ''))),
  );
  // A lone name above values that hold the character is the header of one column.
  const [name] = rows[0].cells;
  const isUnderName = titleRows === 1 && isLabel(name ?? '') && !/\s/.test(name ?? '') && !wide[0].afterGap;
  const [firstCells, ...body] = wide.map(({ cells }) => cells);
  const hasHeader = isHeaded && headerEvidence(firstCells, body) > 0;
  if (isUnderName && !hasHeader) return undefined;
  const isRagged = regularity < 0.9 || titleRows > 0;
  const isAllText = sep > ' ' && hasSentences(wide) && !hasHeader && !hasShortColumn(wide, width);
  const punctuation = isAllText ? punctuationShare(wide, isRagged) : 0;
  const mayHaveNames = isHeaded && filledCells(firstCells).length > 1;
  if (!mayHaveNames && punctuation > (isRagged ? 0.5 : 0.9)) return undefined;
  const dropsSentences = !hasHeader && hasSentences(rows.slice(0, titleRows));
  const fit = (table.length + 0.5 * (wide.length - table.length) + 0.75 * titleRows) / rows.length;
  return {
    sep,
    score: fit - (0.5 * strayQuotes) / rows.length / width,
    spaced,
    inNumbers,
    mayBeText: punctuation >= 0.5 || dropsSentences,
  };
}

/** A space and a quote follow a separator, and the first separator has a space after it too. */
function isSpacedQuote(bytes: Buffer, sep: string): boolean {
  return bytes.includes(`${sep} "`) && bytes.indexOf(sep) === bytes.indexOf(`${sep} `);
}

function bestReading(head: Head, sep: string, base: CsvDialect): Candidate | undefined {
  if (!head.bytes.includes(sep)) return undefined;
  const doubled = { ...base, delimiter: sep, multiLine: true, escape: base.quote };
  const backslashed = { ...doubled, escape: BACKSLASH };
  const straysOf = (tried: CsvDialect): number => sampleOf(head, tried).strayQuotes;
  // Under the wrong escape, the separators within values would make columns.
  const dialect =
    head.bytes.includes(BACKSLASH) && straysOf(backslashed) < straysOf(doubled) ? backslashed : doubled;
  const dialects = [dialect];
  if (isSpacedQuote(head.bytes, sep)) dialects.push({ ...dialect, trimStart: true });
  const samples = dialects.map((tried) => sampleOf(head, tried));
  // Quotes that do not pair up may be plain text, and must not swallow the lines below.
  if (samples[0].strayQuotes > 0 || (samples[0].rows.length < 3 && sep !== ',')) {
    dialects.push({ ...dialect, multiLine: false, quote: sep === '\t' ? NO_CHAR : base.quote });
    samples.push(sampleOf(head, dialects.at(-1)!));
  }
  const readings = samples.flatMap((sample, at) => weigh(sep, sample, dialects[at].trimStart) ?? []);
  return readings.toSorted((left, right) => right.score - left.score)[0];
}

/** The best separator, and any other that fits as well. None for a file of one column. */
export function likelySeparators(head: Head, base: CsvDialect): Candidate[] {
  const candidates = SEPARATORS.flatMap((sep) => bestReading(head, sep, base) ?? []);
  const top = Math.max(...candidates.map(({ score }) => score));
  let tied = candidates.filter(({ score }) => score >= top - 1e-9);
  const preferences: ((candidate: Candidate) => boolean)[] = [
    ({ sep }) => sep < ' ',
    ({ spaced }) => !spaced,
    ({ sep, inNumbers }) => !(sep === ',' && inNumbers),
  ];
  for (const prefers of preferences) if (tied.some(prefers)) tied = tied.filter(prefers);
  return tied;
}

/** The separator that Excel's first line `sep=;` names. */
export function declaredSeparator(bytes: Buffer): string | undefined {
  return /^("?)sep=([^\r\n])\1[,;\t]*(?:[\r\n]|$)/i.exec(bytes.toString('utf8', 0, 200))?.[2];
}
