import type { NameLookup } from '../../analysis/resolve-name.js';
import type { Syntax } from '../../column/syntax.js';
import type { ParseException } from '../../errors.js';
import type { Plan } from '../../plan/plan.js';
import type { Parameters } from '../parameters.js';
import type { CommonTable, Constant, FileTable, Query } from '../query.js';
import { errorAt } from './syntax-error.js';
import { tokenize } from './tokens.js';
import type { Token } from './tokens.js';
import type { WindowUse } from './windows.js';

/** What the text means beyond its grammar. */
export interface ParseContext {
  readonly timeZone: string;
  readonly caseSensitive: boolean;
  /** Spark 1's reading of strings, in which a backslash stands for itself. */
  readonly keepsBackslashes: boolean;
  readonly parameters: Parameters;
  /** A call of a registered UDF, if there is one of that name. */
  callUdf(name: string, args: readonly Syntax[]): Syntax | undefined;
  planSubquery(query: Query, outer: NameLookup): Plan;
}

/** All later steps recurse over the tree, so its height is limited. An operator adds 1, and a bracket 2. */
const TALLEST_TREE = 400;
const BRACKET_HEIGHT = 2;

function pairParentheses(tokens: readonly Token[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const [index, { key }] of tokens.entries()) {
    if (key === '(') open.push(index);
    if (key === ')' && open.length > 0) pairs.set(open.pop()!, index);
  }
  return pairs;
}

/** A place in the tokens of one text. The grammar's rules are functions that move it; none goes back. */
export class Parser {
  /** The tables of the WITH clauses around this place, outermost first. */
  readonly commonTables: CommonTable[] = [];
  readonly tablesRead = new Set<CommonTable>();
  /** The uses of named windows that no WINDOW clause has filled in yet. */
  readonly windowUses: WindowUse[] = [];
  /** What must be read or computed before the text can be planned. */
  readonly awaited: (FileTable | Constant)[] = [];
  private readonly tokens: readonly Token[];
  private readonly closers: ReadonlyMap<number, number>;
  private position = 0;
  private depth = 0;
  private height = 0;

  constructor(
    readonly text: string,
    readonly context: ParseContext,
  ) {
    this.tokens = tokenize(text, context.keepsBackslashes);
    this.closers = pairParentheses(this.tokens);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.position++;
    return token;
  }

  /** The token after the parenthesis that closes the one so far ahead. */
  afterParentheses(ahead = 0): Token {
    return this.peek((this.closers.get(this.position + ahead) ?? Infinity) - this.position + 1);
  }

  /** Whether these keywords or symbols come next, one after another. */
  sees(...keys: readonly string[]): boolean {
    return keys.every((key, ahead) => this.peek(ahead).key === key);
  }

  seesName(ahead = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === 'word' || kind === 'quoted';
  }

  accept(...keys: readonly string[]): boolean {
    if (!this.sees(...keys)) return false;
    this.position += keys.length;
    return true;
  }

  acceptOneOf<Key extends string>(...keys: readonly Key[]): Key | undefined {
    return keys.find((key) => this.accept(key));
  }

  expect(...keys: readonly string[]): void {
    for (const key of keys) this.expectOneOf(key);
  }

  expectOneOf<Key extends string>(...keys: readonly Key[]): Key {
    const key = this.acceptOneOf(...keys);
    if (key === undefined) throw this.expected(keys.map((each) => `'${each}'`).join(' or '));
    return key;
  }

  expectEnd(): void {
    if (this.peek().kind !== 'end') throw this.expected('nothing more');
  }

  /** One or more, with commas between. */
  list<Item>(parse: (parser: Parser) => Item): Item[] {
    const items = [parse(this)];
    while (this.accept(',')) items.push(parse(this));
    return items;
  }

  inParentheses<Result>(parse: (parser: Parser) => Result): Result {
    this.expect('(');
    const result = this.nested(parse);
    this.expect(')');
    return result;
  }

  /** The text between the next parenthesis and the one that closes it. */
  skipParentheses(): string {
    const open = this.peek();
    this.position = this.closers.get(this.position) ?? this.tokens.length - 1;
    return this.text.slice(open.end, this.take().start);
  }

  /** `(a, b)`; `()` too if it `mayBeEmpty`. */
  tuple<Item>(parse: (parser: Parser) => Item, mayBeEmpty = false): Item[] {
    return this.inParentheses(() => (mayBeEmpty && this.sees(')') ? [] : this.list(parse)));
  }

  /** Every rule that can reach itself goes through here. */
  nested<Result>(parse: (parser: Parser) => Result): Result {
    this.depth += BRACKET_HEIGHT;
    this.reach(this.depth);
    const result = parse(this);
    this.depth -= BRACKET_HEIGHT;
    return result;
  }

  /** Builds a tree that leans left, such as `a + b + c`, for as long as `extend` gives a new top. */
  chain<Node>(
    first: (parser: Parser) => Node,
    extend: (parser: Parser, left: Node) => Node | undefined,
  ): Node {
    const heightAround = this.height;
    this.height = this.depth;
    let node = first(this);
    for (let top = extend(this, node); top !== undefined; top = extend(this, node)) {
      node = top;
      this.reach(this.height + 1);
    }
    this.reach(heightAround);
    return node;
  }

  error(code: string, problem: string, token: Token = this.peek()): ParseException {
    return errorAt(this.text, token.start, code, problem);
  }

  expected(what: string): ParseException {
    const { kind, start, end } = this.peek();
    const found = kind === 'end' ? 'end of input' : `'${this.text.slice(start, Math.min(end, start + 40))}'`;
    return this.error('PARSE_SYNTAX_ERROR', `Syntax error at or near ${found}: expected ${what}.`);
  }

  unsupported(what: string, remedy: string, token?: Token): ParseException {
    return this.error('UNSUPPORTED_FEATURE', `Hibana does not support ${what}. ${remedy}`, token);
  }

  private reach(height: number): void {
    this.height = Math.max(this.height, height);
    if (this.height <= TALLEST_TREE) return;
    throw this.error(
      'FAILED_TO_PARSE_TOO_COMPLEX',
      `The text nests over ${TALLEST_TREE / BRACKET_HEIGHT} brackets or chains over ${TALLEST_TREE} operators. ` +
        'Split it into several steps.',
    );
  }
}
