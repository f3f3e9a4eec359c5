import { errorAt } from './syntax-error.js';

export interface Token {
  /** `quoted` is a name in backquotes. */
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'symbol' | 'end';
  /** With no quotes and no escapes. */
  readonly value: string;
  /** What the grammar matches: a word in upper case, or a symbol. Empty for all else. */
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

const BLANK = /\s+|--(?:\\\n|[^\r\n])*/y;
const NUMBER = /(?:\d+[LSY]|(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?(?:BD|[DF])?)(?![\p{L}\p{N}_])/iuy;
const WORD = /[\p{L}\p{N}_]+/uy;
const SYMBOL = /<=>|>>>|<<|>>|<=|>=|<>|!=|!<|!>|==|=>|->|\|\||\|>|::|[^]/uy;
const COMMENT_MARK = /\/\*(?!\+)|\*\//g;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|U(000[\da-fA-F]{5}|0010[\da-fA-F]{4})|([01][0-7]{2})|([^]))|''|""/g;

/** `\%` and `\_` keep their backslash, for LIKE. */
const ESCAPED: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1A',
  '%': '\\%',
  _: '\\_',
};

function unescape(body: string, quote: string): string {
  return body
    .replace(ESCAPE, (whole, short?: string, long?: string, octal?: string, other?: string) => {
      if (other !== undefined) return ESCAPED[other] ?? other;
      if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
      const hex = short ?? long;
      if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16));
      return whole[0] === quote ? quote : whole;
    })
    .replace(/\p{Surrogate}/gu, '?');
}

class Lexer {
  private position = 0;
  private isInHint = false;

  constructor(
    private readonly text: string,
    private readonly keepsBackslashes: boolean,
  ) {}

  next(): Token {
    this.skipBlanks();
    const { text, position: start } = this;
    const token = (kind: Token['kind'], value: string, key = ''): Token => {
      return { kind, value, key, start, end: this.position };
    };
    if (start === text.length) return token('end', '');
    const first = text[start];
    if (first === '`') return token('quoted', this.quoted(start, 'doubled').replaceAll('``', '`'));
    if (first === "'" || first === '"') {
      const body = this.quoted(start, 'escaped');
      return token('string', this.keepsBackslashes ? body : unescape(body, first));
    }
    if (/^r['"]/i.test(text.slice(start, start + 2))) return token('string', this.quoted(start + 1, 'raw'));
    const number = this.take(NUMBER);
    if (number) return token('number', number);
    const word = this.take(WORD);
    if (word) return token('word', word, word.toUpperCase());
    const symbol = this.hintMark() ?? this.take(SYMBOL)!;
    return token('symbol', symbol, symbol);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private hintMark(): string | undefined {
    const mark = this.isInHint ? '*/' : '/*+';
    if (!this.text.startsWith(mark, this.position)) return undefined;
    this.isInHint = !this.isInHint;
    this.position += mark.length;
    return mark;
  }

  private skipBlanks(): void {
    for (;;) {
      if (this.take(BLANK)) continue;
      if (!this.text.startsWith('/*', this.position) || this.text[this.position + 2] === '+') return;
      this.skipComment();
    }
  }

  /** Comments nest. */
  private skipComment(): void {
    let depth = 0;
    COMMENT_MARK.lastIndex = this.position;
    do {
      const mark = COMMENT_MARK.exec(this.text);
      if (!mark) {
        const problem = 'This comment is never closed. End it with */.';
        throw errorAt(this.text, this.position, 'UNCLOSED_BRACKETED_COMMENT', problem);
      }
      depth += mark[0] === '/*' ? 1 : -1;
    } while (depth > 0);
    this.position = COMMENT_MARK.lastIndex;
  }

  /** What lies between the quote at `open` and the one that closes it. */
  private quoted(open: number, style: 'raw' | 'doubled' | 'escaped'): string {
    const { text } = this;
    const quote = text[open];
    for (let at = open + 1; at < text.length; at++) {
      const isPair = text[at] === quote ? style !== 'raw' && text[at + 1] === quote : false;
      if (isPair || (style === 'escaped' && text[at] === '\\')) {
        at++;
      } else if (text[at] === quote) {
        this.position = at + 1;
        return text.slice(open + 1, at);
      }
    }
    throw errorAt(text, open, 'PARSE_SYNTAX_ERROR', `Syntax error: this ${quote} is never closed.`);
  }
}

/** The tokens of a text, the last of which is its end. */
export function tokenize(text: string, keepsBackslashes: boolean): Token[] {
  const lexer = new Lexer(text, keepsBackslashes);
  const tokens = [lexer.next()];
  while (tokens.at(-1)!.kind !== 'end') tokens.push(lexer.next());
  return tokens;
}

/** The text from its first token on, after any space and comments. */
export function withoutLeadingBlanks(text: string): string {
  return text.slice(new Lexer(text, false).next().start);
}
