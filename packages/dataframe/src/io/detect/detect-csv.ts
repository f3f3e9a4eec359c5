import { NO_CHAR, type CsvDialect } from '../csv/csv-tokenizer.js';
import type { ReadRequest } from '../read/read-request.js';
import { decodedStream } from '../text/decoded-stream.js';
import { detectEncoding, headOf, type Head } from './detect-encoding.js';
import { ambiguous, detectEach, type Detection } from './detection.js';
import { filledCells } from './header-row.js';
import { QuoteCheck } from './quote-check.js';
import { declaredSeparator, likelySeparators, sampleOf, type CsvRow } from './separator.js';
import { findTableStart, settleHeaders, type TableDetection } from './table-start.js';

const [DOUBLE_QUOTE, APOSTROPHE, BACKSLASH] = Buffer.from(`"'\\`);
const LARGEST_HEAD = 1 << 24;

function textOf(char: number): string {
  return char === NO_CHAR ? '' : String.fromCharCode(char);
}

/** The apostrophe, if most lines wrap a value in it and none does so in double quotes. */
function likelyQuote({ bytes }: Head): number {
  const lines = bytes
    .toString('latin1', 0, 1 << 14)
    .split(/[\r\n]+/, 50)
    .filter(Boolean);
  if (lines.some((line) => /(^|[,;\t|])"/.test(line))) return DOUBLE_QUOTE;
  const wrapping = lines.filter((line) => /(^|[,;\t|])'[^']*'($|[,;\t|])/.test(line));
  return wrapping.length >= lines.length / 2 && wrapping.length > 1 ? APOSTROPHE : DOUBLE_QUOTE;
}

interface Separation {
  readonly delimiter: string;
  readonly trimStart: boolean;
  readonly doubts: readonly string[];
}

function separatorOf(path: string, head: Head, base: CsvDialect): Separation {
  const [best, rival] = likelySeparators(head, base);
  if (rival) {
    const [first, second] = [best, rival].map(({ sep }) => JSON.stringify(sep));
    throw ambiguous(path, `Both ${first} and ${second} cut its lines into even columns: set the option sep.`);
  }
  const doubt =
    `It is cut at each ${JSON.stringify(best?.sep)}, but could be one column of text: ` +
    'set the option sep, for one column to a character that it lacks.';
  return {
    doubts: best?.mayBeText ? [doubt] : [],
    delimiter: best?.sep ?? '',
    trimStart: base.trimStart || (best?.spaced === true && best.sep !== '\t'),
  };
}

/** The whole file decides, since its first quote or line break in a value may lie anywhere. */
async function checkQuotes(
  chunks: AsyncIterable<Buffer> | Buffer[],
  { delimiter, quote, trimStart }: CsvDialect,
  givenEscape: number | undefined,
): Promise<{ check: QuoteCheck; escape: number }> {
  const escape = givenEscape ?? quote;
  const first = new QuoteCheck(Buffer.from(delimiter), quote, escape, trimStart);
  let backslashed: QuoteCheck | undefined;
  for await (const chunk of chunks) {
    if (givenEscape === undefined && !backslashed && chunk.includes(BACKSLASH))
      backslashed = first.fork(BACKSLASH);
    first.add(chunk);
    backslashed?.add(chunk);
  }
  first.end();
  return backslashed && backslashed.end().faults < first.faults
    ? { check: backslashed, escape: BACKSLASH }
    : { check: first, escape };
}

/** In prose that was saved with no quoting, some sentences look like quoted values. */
function doubtsOfQuotes({ sound, needed, faultLine, bareLine }: QuoteCheck, titleRows: number): string[] {
  const line = Math.max(faultLine, sound > 0 && needed === 0 ? bareLine : 0);
  if (line <= titleRows) return [];
  return [
    `Quotes around a value are taken off, but those in line ${line} enclose none: ` +
      "correct them, or set the option quote to '' if all are plain text.",
  ];
}

async function detectQuoting(
  { path, encoding }: { path: string; encoding: string },
  head: Head,
  dialect: CsvDialect,
  { options, limits }: ReadRequest,
): Promise<{ dialect: CsvDialect; doubts: string[]; check?: QuoteCheck }> {
  const chunks = head.isWhole ? [head.bytes] : decodedStream(path, encoding, limits);
  const givenEscape = options.text('escape') === undefined ? undefined : dialect.escape;
  const { check, escape } = await checkQuotes(chunks, dialect, givenEscape);
  const { sound, needed, spanning, faults, spanningFaults, spanningFaultLine } = check;
  const given = options.flag('multiLine');
  const protectsNothing =
    dialect.delimiter === '' || dialect.delimiter === '\t' ? 2 * needed <= faults : needed === 0;
  const isCutOff =
    faults === 1 && spanningFaults === 1 && dialect.delimiter !== '' && dialect.delimiter !== '\t';
  if (options.text('quote') === undefined && 4 * faults > sound && protectsNothing && !isCutOff)
    return { dialect: { ...dialect, quote: NO_CHAR, escape: NO_CHAR, multiLine: false }, doubts: [] };
  const found = { ...dialect, escape, multiLine: given ?? spanning > 0 };
  if (spanningFaults === 0 || given !== undefined) return { dialect: found, doubts: [], check };
  const cause = `The quote that opens a value in line ${spanningFaultLine} is not closed at the end of a value`;
  if (spanning > 0)
    throw ambiguous(path, `${cause}, and other values span lines: correct it, or set the option multiLine.`);
  return {
    dialect: found,
    doubts: [`${cause}, so it ends with its line: correct it, or set the option multiLine.`],
  };
}

/** R writes a name before each row, and none for that column in the header. */
function hasRowNames([header, ...body]: readonly CsvRow[]): boolean {
  const isOneLonger = ({ cells }: CsvRow): boolean =>
    cells.length === header.cells.length + 1 && !cells.some((cell) => cell?.startsWith(' '));
  const names = new Set(body.map(({ cells }) => cells[0]));
  const hasLast = filledCells(body.map(({ cells }) => cells.at(-1))).length > 0;
  return body.length > 1 && body.every(isOneLonger) && names.size === body.length && hasLast;
}

function doubtsOfWidth([top, ...body]: readonly CsvRow[]): string[] {
  const longer = body.find(({ cells }) => filledCells(cells.slice(top.cells.length)).length > 0);
  if (longer === undefined) return [];
  return [
    `Record ${longer.record + 1} has ${longer.cells.length} values for ${top.cells.length} columns, and the last ` +
      'are lost: put quotes around values that hold the separator, or give a schema.',
  ];
}

/** A head with some whole records, however long those are. */
async function tableHead(
  path: string,
  encoding: string,
  base: CsvDialect,
  request: ReadRequest,
): Promise<Head> {
  const head = await headOf(path, encoding, request.limits);
  const guess = { ...base, delimiter: ',', multiLine: true, escape: base.quote };
  if (head.isWhole || sampleOf(head, guess).rows.length >= 5) return head;
  return headOf(path, encoding, request.limits, LARGEST_HEAD);
}

async function detectFile(path: string, given: CsvDialect, request: ReadRequest): Promise<TableDetection> {
  const { options } = request;
  const encoded = await detectEncoding(path, request);
  const head = await tableHead(path, encoded.encoding, given, request);
  const declared = declaredSeparator(head.bytes);
  const base = { ...given, quote: options.text('quote') === undefined ? likelyQuote(head) : given.quote };
  const delimiter = (options.text('sep') ?? options.text('delimiter')) ? given.delimiter : declared;
  const { doubts: sepDoubts, ...separation } =
    delimiter === undefined ? separatorOf(path, head, base) : { delimiter, doubts: [] };
  const cut = { ...base, ...separation };
  cut.trimStart = options.flag('ignoreLeadingWhiteSpace') ?? cut.trimStart;
  const { dialect, doubts, check } = await detectQuoting(encoded, head, cut, request);
  const { rows } = sampleOf(head, dialect, declared ? 1 : 0);
  const { first, header, headerDoubt, titleDoubts } = findTableStart(rows, options.flag('header'));
  const table = rows.slice(first);
  const rowNames = header && table.length > 0 && hasRowNames(table);
  if (!rowNames && request.schema === undefined) doubts.push(...doubtsOfWidth(table));
  const titleRows = rows[first]?.record ?? (declared ? 1 : 0);
  if (check && options.text('quote') === undefined) doubts.push(...doubtsOfQuotes(check, titleRows));
  const found: Detection = {
    ...encoded,
    sep: dialect.delimiter,
    quote: textOf(dialect.quote),
    escape: textOf(dialect.escape),
    multiLine: dialect.multiLine,
    spaced: dialect.trimStart,
    header,
    titleRows,
    rowNames,
    doubts: [...encoded.doubts, ...sepDoubts, ...doubts, ...titleDoubts],
  };
  return { found, firstRow: rows[first]?.cells ?? [], headerDoubt };
}

/** `given` is the dialect of the user's options, with Spark's defaults for the rest. */
export async function detectCsv(request: ReadRequest, given: CsvDialect): Promise<Detection[]> {
  return settleHeaders(await detectEach(request.files, (path) => detectFile(path, given, request)));
}
