import { describeValue } from '../describe-value.js';
import { IllegalArgumentException, unsupported } from '../errors.js';
import type { Flags } from './syntax.js';

const MAX_NESTING = 500;

/** Writes `\Q..\E` as escapes, so that nothing later needs to know of it. */
function withoutQuotes(pattern: string): string {
  return pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gsu, (escape, quoted?: string) =>
    quoted === undefined
      ? escape
      : quoted.replace(/./gsu, (char) => `\\x{${char.codePointAt(0)!.toString(16)}}`),
  );
}

export function untranslatable(pattern: string, feature: string): Error {
  return unsupported(
    `${feature}, in the regular expression ${describeValue(pattern)}`,
    'Write it another way.',
  );
}

/** A place in a pattern, and the flags that hold there. */
export class PatternCursor {
  private readonly text: string;
  private at = 0;
  private depth = 0;

  constructor(
    readonly pattern: string,
    public flags: Flags,
  ) {
    this.text = withoutQuotes(pattern);
  }

  /** The next character that counts, or '' at the end. */
  peek(): string {
    if (this.flags.x) this.read(this.flags.d ? /(?:[ \t-\r]|#[^\n]*)+/y : /(?:[ \t-\r]|#.*)+/y);
    return this.at < this.text.length ? String.fromCodePoint(this.text.codePointAt(this.at)!) : '';
  }

  next(): string {
    const char = this.peek();
    this.at += char.length;
    return char;
  }

  accept(token: string): boolean {
    this.peek();
    if (!this.text.startsWith(token, this.at)) return false;
    this.at += token.length;
    return true;
  }

  /** Consumes what a sticky expression matches right here, white space included. */
  read(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_NESTING) throw this.invalid(`brackets nest more than ${MAX_NESTING} deep`);
    const result = parse();
    this.depth--;
    return result;
  }

  invalid(problem: string): Error {
    const place = this.text === this.pattern ? ` near index ${Math.max(0, this.at - 1)}` : '';
    return new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE.PATTERN',
      `The regular expression ${describeValue(this.pattern)} is invalid${place}: ${problem}. ` +
        "The syntax is Java's; a backslash makes a special character plain.",
    );
  }
}
