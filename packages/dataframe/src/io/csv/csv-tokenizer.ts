// Cuts CSV into cells by the rules of univocity, the parser that Spark uses.
import { CR, LF } from '../text/lines.js';
import { grown, matchesAt, NULL_CELL } from '../values/cells.js';

/** Stands for a quote, an escape or a comment character that is turned off. */
export const NO_CHAR = -2;
const SPACE = 0x20;

// What a byte outside quotes may mean. Most delimiters and line endings are certain from their first byte.
const MAY_END_CELL = 1;
const ENDS_CELL = 2;
const ENDS_RECORD = 3;

export interface CsvDialect {
  /** Empty for a file of one column. */
  readonly delimiter: string;
  readonly lineSep?: string;
  readonly quote: number;
  readonly escape: number;
  readonly comment: number;
  /** Quotes may hold line breaks. */
  readonly multiLine: boolean;
  readonly trimStart: boolean;
  readonly trimEnd: boolean;
  /** After an unescaped quote, the value runs to the next closing quote, not to the next delimiter. */
  readonly strayQuotesStayQuoted: boolean;
}

export const CSV_DEFAULTS: CsvDialect = {
  delimiter: ',',
  quote: 0x22,
  escape: 0x5c,
  comment: NO_CHAR,
  multiLine: false,
  trimStart: false,
  trimEnd: false,
  strayQuotesStayQuoted: false,
};

/** A record keeps one cell more than these at most, so that a line of separators cannot fill memory. */
export const MOST_KEPT_CELLS = 1 << 20;

/** Holds the records of one text as ranges of its bytes. */
export class CsvTokenizer {
  recordCount = 0;
  /** Three numbers for each record: its start, its end, and the number of cells up to its last. */
  records = new Int32Array(3 * 1024);
  /** Two numbers for each cell: its start and end in `values`. An empty cell without quotes is a NULL_CELL. */
  cells = new Int32Array(2 * 1024);
  /** The text, or a copy once a value has had escapes taken out in place. */
  values: Buffer;
  /** Signs that the dialect is not the file's. */
  sawDoubledQuote = false;
  sawUnclosedQuote = false;
  /** With `multiLine`: a quote was still open at the end, and took line breaks with it. */
  sawEndlessQuote = false;
  strayQuotes = 0;

  private cellCount = 0;
  private readonly delimiter: Buffer;
  private readonly lineSep: Buffer | undefined;
  /** The bytes that may start a delimiter or a line ending, and those that matter inside quotes. */
  private readonly stops = new Uint8Array(256);
  private readonly quotedStops = new Uint8Array(256);

  /** `lineEnding` is the first in the file: inside quotes, that one becomes LF. */
  constructor(
    readonly text: Buffer,
    private readonly dialect: CsvDialect,
    private readonly lineEnding = '\n',
  ) {
    this.values = text;
    this.delimiter = Buffer.from(dialect.delimiter);
    this.lineSep = dialect.lineSep === undefined ? undefined : Buffer.from(dialect.lineSep);
    const lineStops = this.lineSep ? [this.lineSep[0]] : [LF, CR];
    if (this.delimiter.length > 0)
      this.stops[this.delimiter[0]] = this.delimiter.length === 1 ? ENDS_CELL : MAY_END_CELL;
    for (const byte of lineStops) this.stops[byte] = this.lineSep ? MAY_END_CELL : ENDS_RECORD;
    for (const byte of [...lineStops, dialect.quote, dialect.escape])
      if (byte >= 0) this.quotedStops[byte] = 1;
  }

  /** Reads up to `most` records, and passes over blank lines and comments. */
  read(most = Infinity): this {
    const { text } = this;
    const { comment } = this.dialect;
    let at = 0;
    while (at < text.length && this.recordCount < most) {
      const mayBeSkipped = text[at] <= SPACE || text[at] === comment || this.lineSep !== undefined;
      const skipped = mayBeSkipped ? this.endOfSkippedLine(at) : -1;
      at = skipped >= 0 ? skipped : this.record(at);
      at += this.lineEndAt(at);
    }
    return this;
  }

  firstCellOf(record: number): number {
    return record === 0 ? 0 : this.records[3 * record - 1];
  }

  widthOf(record: number): number {
    return this.records[3 * record + 2] - this.firstCellOf(record);
  }

  startOf(record: number): number {
    return this.records[3 * record];
  }

  endOf(record: number): number {
    return this.records[3 * record + 1];
  }

  /** Every cell is empty or only spaces. */
  isEmpty(record: number): boolean {
    for (let cell = this.firstCellOf(record); cell < this.records[3 * record + 2]; cell++) {
      if (this.cells[2 * cell] === NULL_CELL) continue;
      for (let at = this.cells[2 * cell]; at < this.cells[2 * cell + 1]; at++)
        if (this.values[at] > SPACE) return false;
    }
    return true;
  }

  stringsOf(record: number): (string | null)[] {
    return Array.from({ length: this.widthOf(record) }, (_, column) => {
      const at = 2 * (this.firstCellOf(record) + column);
      return this.cells[at] === NULL_CELL
        ? null
        : this.values.toString('utf8', this.cells[at], this.cells[at + 1]);
    });
  }

  /** The length of the line ending at a place, or 0. */
  private lineEndAt(at: number): number {
    const { text, lineSep } = this;
    if (at >= text.length) return 0;
    if (lineSep) return matchesAt(text, at, lineSep) ? lineSep.length : 0;
    if (text[at] === CR) return at + 1 < text.length && text[at + 1] === LF ? 2 : 1;
    return text[at] === LF ? 1 : 0;
  }

  private endsRecord(at: number): boolean {
    return at >= this.text.length || this.lineEndAt(at) > 0;
  }

  private endsCell(at: number): boolean {
    const stop = at < this.text.length ? this.stops[this.text[at]] : ENDS_RECORD;
    if (stop !== MAY_END_CELL) return stop > 0;
    return this.endsRecord(at) || (this.delimiter.length > 0 && matchesAt(this.text, at, this.delimiter));
  }

  /** Where a blank line or a comment ends, or -1 if a record starts here. */
  private endOfSkippedLine(start: number): number {
    const { text, dialect } = this;
    const isComment = text[start] === dialect.comment;
    let at = start;
    if (dialect.multiLine && !isComment) {
      if (dialect.trimStart) at = this.afterSpaces(at);
    } else {
      while (!this.endsRecord(at) && (isComment || text[at] <= SPACE)) at++;
    }
    return this.endsRecord(at) ? at : -1;
  }

  private afterSpaces(start: number): number {
    let at = start;
    while (this.text[at] <= SPACE && !this.endsCell(at)) at++;
    return at;
  }

  private record(start: number): number {
    const { text, dialect, stops } = this;
    const fullAt = this.cellCount + MOST_KEPT_CELLS;
    let at = start;
    for (;;) {
      if (this.cellCount > fullAt) this.cellCount--;
      if (dialect.trimStart) at = this.afterSpaces(at);
      at = at < text.length && text[at] === dialect.quote ? this.quotedCell(at) : this.plainCell(at);
      if (at >= text.length || stops[text[at]] === ENDS_RECORD) break;
      if (stops[text[at]] === MAY_END_CELL && this.endsRecord(at)) break;
      at += this.delimiter.length;
    }
    if (3 * this.recordCount === this.records.length) this.records = grown(this.records);
    const slot = 3 * this.recordCount++;
    this.records[slot] = start;
    this.records[slot + 1] = at;
    this.records[slot + 2] = this.cellCount;
    return at;
  }

  private addCell(start: number, end: number): void {
    if (2 * this.cellCount === this.cells.length) this.cells = grown(this.cells);
    this.cells[2 * this.cellCount] = start;
    this.cells[2 * this.cellCount++ + 1] = end;
  }

  private nextOf(stops: Uint8Array, start: number): number {
    const { text } = this;
    const { length } = text;
    let at = start;
    while (at < length && stops[text[at]] === 0) at++;
    return at;
  }

  private endOfCell(start: number): number {
    let at = this.nextOf(this.stops, start);
    while (!this.endsCell(at)) at = this.nextOf(this.stops, at + 1);
    return at;
  }

  private trimmedEnd(start: number, end: number): number {
    let last = end;
    if (this.dialect.trimEnd) while (last > start && this.values[last - 1] <= SPACE) last--;
    return last;
  }

  private plainCell(start: number): number {
    const end = this.endOfCell(start);
    const last = this.trimmedEnd(start, end);
    this.addCell(last > start ? start : NULL_CELL, last);
    return end;
  }

  private quotedCell(opening: number): number {
    // A quote with nothing after it is the value itself.
    if (this.dialect.multiLine ? opening + 1 === this.text.length : this.endsRecord(opening + 1)) {
      this.sawUnclosedQuote ||= opening + 2 < this.text.length;
      return this.plainCell(opening);
    }
    const closing = this.nextOf(this.quotedStops, opening + 1);
    if (this.text[closing] !== this.dialect.quote || !this.endsCell(closing + 1))
      return this.escapedCell(opening);
    this.addCell(opening + 1, closing);
    return closing + 1;
  }

  /** A value is never longer than its text, so it is written over a copy of that. */
  private escapedCell(opening: number): number {
    if (this.values === this.text) this.values = Buffer.from(this.text);
    const { text, values, quotedStops } = this;
    const { quote, escape, multiLine } = this.dialect;
    let from = opening + 1;
    let to = from;
    while (from < text.length) {
      const byte = text[from];
      if (quotedStops[byte] === 0) {
        values[to++] = text[from++];
      } else if (byte === escape && (text[from + 1] === quote || text[from + 1] === escape)) {
        values[to++] = text[from + 1];
        from += 2;
      } else if (byte === quote) {
        const next = this.afterSpaces(from + 1);
        if (this.endsCell(next)) {
          this.addCell(opening + 1, to);
          return next;
        }
        const isDoubled = text[from + 1] === quote;
        this.sawDoubledQuote ||= isDoubled;
        if (!isDoubled && !this.dialect.strayQuotesStayQuoted)
          return this.strayQuoteCell(opening, to, from, next);
        values[to++] = text[from++];
      } else if (byte === escape && from + 1 === text.length) {
        from++;
      } else if (this.lineEndAt(from) === 0) {
        values[to++] = text[from++];
      } else if (!multiLine) {
        this.sawUnclosedQuote = true;
        if (text[from - 1] === escape && this.endsInLoneEscape(opening, from)) to--;
        break;
      } else {
        const length = this.lineSep?.length ?? this.lineEnding.length;
        const isFileEnding =
          this.lineSep !== undefined || text.toString('latin1', from, from + length) === this.lineEnding;
        values[to++] = isFileEnding ? LF : byte;
        from += isFileEnding ? length : 1;
      }
    }
    this.sawEndlessQuote ||= multiLine && values.subarray(opening + 1, to - 1).includes(LF);
    this.addCell(opening + 1, to);
    return from;
  }

  private endsInLoneEscape(opening: number, end: number): boolean {
    let first = end;
    while (first > opening + 1 && this.text[first - 1] === this.dialect.escape) first--;
    return (end - first) % 2 === 1;
  }

  /** Text follows a closing quote, so the value keeps its quotes and runs to the next delimiter. */
  private strayQuoteCell(opening: number, written: number, stray: number, next: number): number {
    this.strayQuotes++;
    const end = this.endOfCell(next);
    const last = written + this.text.copy(this.values, written, stray, end);
    this.addCell(opening, this.trimmedEnd(opening, last));
    return end;
  }
}

/** Where the last record starts, which may be cut off; so all before it is whole. */
export function endOfWholeRecords(bytes: Buffer, dialect: CsvDialect): number {
  const tokens = new CsvTokenizer(bytes, dialect).read();
  return tokens.recordCount === 0 ? 0 : tokens.startOf(tokens.recordCount - 1);
}
