import { CR, LF } from '../text/lines.js';

const [CELL_START, PLAIN, QUOTED, ESCAPED, CLOSED] = [0, 1, 2, 3, 4];
const SPACE = 0x20;

/** Follows the quotes of a whole file under one way of escaping them, and counts what speaks for it and against. */
export class QuoteCheck {
  /** Quoted values that end as they should. */
  sound = 0;
  /** Of those, the ones that hold a separator, a quote or a line break. */
  needed = 0;
  /** Of those, the ones that hold a line break. */
  spanning = 0;
  /** Quoted values with text after their closing quote, or with none, and the line where the last one starts. */
  faults = 0;
  faultLine = 0;
  /** Of those, the ones that hold a line break, and the line where the first one starts. */
  spanningFaults = 0;
  spanningFaultLine = 0;
  /** Quotes that were doubled. */
  pairs = 0;
  /** The last line with a quote within a value that has none around it. */
  bareLine = 0;

  private state = CELL_START;
  private line = 1;
  private openingLine = 1;
  private isNeeded = false;
  private spans = false;

  constructor(
    private readonly separator: Buffer,
    private readonly quote: number,
    private escape: number,
    private readonly skipsSpaces: boolean,
  ) {}

  /** Goes on from here with another escape, to which the doubled quotes so far are faults. */
  fork(escape: number): QuoteCheck {
    const other = new QuoteCheck(this.separator, this.quote, escape, this.skipsSpaces);
    return Object.assign(other, this, { escape, faults: this.faults + this.pairs, pairs: 0 });
  }

  add(bytes: Buffer): void {
    const { quote, escape } = this;
    const [opens = -1, closes = -1] = [this.separator.at(-1), this.separator[0]];
    let { state } = this;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      const endsLine = byte === LF || byte === CR;
      if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) this.line++;
      if (state === QUOTED) {
        if (byte === quote) state = CLOSED;
        else if (byte === escape) state = ESCAPED;
        else if (endsLine) this.spans = this.isNeeded = true;
        else if (byte === closes) this.isNeeded = true;
      } else if (state === PLAIN) {
        if (endsLine || byte === opens) state = CELL_START;
        else if (byte === quote) this.bareLine = this.line;
      } else if (state === CELL_START) {
        if (byte === quote) state = this.open();
        else if (!endsLine && byte !== opens && !(byte === SPACE && this.skipsSpaces)) state = PLAIN;
      } else if (state === ESCAPED || (byte === quote && escape === quote)) {
        this.pairs += Number(state === CLOSED);
        this.isNeeded = true;
        state = QUOTED;
      } else if (byte !== SPACE) {
        this.close(endsLine || byte === closes);
        state = endsLine || byte === opens ? CELL_START : PLAIN;
      }
    }
    this.state = state;
  }

  end(): this {
    if (this.state >= QUOTED) this.close(this.state === CLOSED);
    return this;
  }

  private open(): number {
    this.spans = this.isNeeded = false;
    this.openingLine = this.line;
    return QUOTED;
  }

  private close(isSound: boolean): void {
    if (isSound) {
      this.sound++;
      this.needed += Number(this.isNeeded);
      this.spanning += Number(this.spans);
      return;
    }
    this.faults++;
    this.faultLine = this.openingLine;
    if (this.spans && this.spanningFaults++ === 0) this.spanningFaultLine = this.openingLine;
  }
}
