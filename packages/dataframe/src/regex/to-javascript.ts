import { javaScriptSet } from './char-set.js';
import { untranslatable } from './pattern-cursor.js';
import { canBeEmpty, quantifierSource } from './syntax.js';
import type { Anchor, Flags, ParsedPattern, RegexNode, Repeat } from './syntax.js';

const RARE_LINE_ENDS = String.raw`\x85\u2028\u2029`;
const LETTER = String.raw`\p{L}\p{Nd}`;
const UNICODE_WORD = String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]`;

// In Java 17 a word is made of Unicode letters and digits with their accents, though `\w` is ASCII.
const ACCENTED = String.raw`[${LETTER}]\p{Mn}*`;
const BOUNDARY = [
  `(?=[_${LETTER}])(?<!_|${ACCENTED})`,
  String.raw`(?![_${LETTER}])(?:(?<=_)|(?!\p{Mn})(?<=${ACCENTED}))`,
].join('|');
const UNICODE_BOUNDARY = `(?<=${UNICODE_WORD})(?!${UNICODE_WORD})|(?<!${UNICODE_WORD})(?=${UNICODE_WORD})`;

/** The result never has the `m` flag, so its own `^` and `$` are the ends of the text. */
function anchorSource(anchor: Anchor, flags: Flags): string {
  switch (anchor) {
    case 'start':
      return '^';
    case 'end':
      return '$';
    case 'lineStart':
      return flags.d ? String.raw`(?<=^|\n)(?!$)` : String.raw`(?<=^|[\n${RARE_LINE_ENDS}]|\r(?!\n))(?!$)`;
    case 'lineEnd':
      return flags.d ? String.raw`(?=$|\n)` : String.raw`(?=$|[\r${RARE_LINE_ENDS}]|(?<!\r)\n)`;
    case 'lastLineEnd':
      return flags.d ? String.raw`(?=\n?$)` : String.raw`(?=(?:\r\n|[\r${RARE_LINE_ENDS}]|(?<!\r)\n)?$)`;
    case 'boundary':
      return `(?:${flags.U ? UNICODE_BOUNDARY : BOUNDARY})`;
    case 'nonBoundary':
      return `(?!${flags.U ? UNICODE_BOUNDARY : BOUNDARY})`;
  }
}

class JavaScriptWriter {
  ignoresCase = false;
  hasHelpers = false;
  /** JavaScript's number for each of Java's groups so far. */
  private readonly numbers = new Map<number, number>();
  private groupCount = 0;
  /** The groups that have certainly matched when the matcher gets here. */
  private matched = new Set<number>();
  private isBehind = false;

  constructor(private readonly parsed: ParsedPattern) {}

  write(node: RegexNode): string {
    switch (node.kind) {
      case 'char':
        return javaScriptSet(node.set);
      case 'sequence':
        return node.items.map((item) => this.write(item)).join('');
      case 'choice':
        return `(?:${node.items.map((item) => this.optional(item)).join('|')})`;
      case 'group': {
        this.numbers.set(node.index, ++this.groupCount);
        const body = this.write(node.body);
        this.matched.add(node.index);
        return node.name === undefined ? `(${body})` : `(?<${node.name}>${body})`;
      }
      case 'look': {
        const wasBehind = this.isBehind;
        this.isBehind = node.behind;
        const body = node.negated ? this.optional(node.body) : this.write(node.body);
        this.isBehind = wasBehind;
        return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${body})`;
      }
      case 'anchor':
        return anchorSource(node.anchor, node.flags);
      case 'repeat':
        return this.repeat(node);
      case 'atomic':
        return this.atomic(node.body);
      case 'reference':
        return this.reference(node.index, node.ignoreCase);
    }
  }

  private optional(node: RegexNode): string {
    const before = new Set(this.matched);
    const source = this.write(node);
    this.matched = before;
    return source;
  }

  private repeat(node: Repeat): string {
    const body = node.min === 0 ? this.optional(node.body) : this.write(node.body);
    // JavaScript's `?` never takes an empty match of its body; a choice does.
    if (node.min === 0 && node.max === 1 && canBeEmpty(node.body))
      return node.lazy ? `(?:|${body})` : `(?:${body}|)`;
    return (node.body.kind === 'char' ? body : `(?:${body})`) + quantifierSource(node);
  }

  private atomic(body: RegexNode): string {
    if (body.kind === 'repeat' && body.body.kind === 'char' && body.max === Infinity && !body.lazy) {
      return `${this.write(body)}(?!${this.write(body.body)})`;
    }
    if (this.isBehind) throw this.refusal('an atomic group or a possessive count inside a look-behind');
    // Nothing backtracks into a look-ahead, so it finds the text, and a reference then consumes it.
    this.hasHelpers = true;
    const helper = `$${++this.groupCount}`;
    return `(?=(?<${helper}>${this.write(body)}))\\k<${helper}>`;
  }

  private reference(index: number, ignoreCase: boolean): string {
    const group = this.parsed.groups[index - 1];
    if (group === undefined) return '(?!)';
    if (this.isBehind) throw this.refusal('a back-reference inside a look-behind');
    if (!this.numbers.has(index)) throw this.refusal('a reference to a later group');
    if (ignoreCase && this.parsed.mindsCase) {
      throw this.refusal('a back-reference that ignores case where the rest of the pattern does not');
    }
    this.ignoresCase ||= ignoreCase;
    const reference = `(?:\\${this.numbers.get(index)})`;
    if (this.matched.has(index)) return reference;
    if (canBeEmpty(group)) throw this.refusal('a reference to an optional group that may also be empty');
    // For a group that took no part Java fails, and JavaScript matches anywhere, even at the end of the text.
    return `(?=${reference})(?![^]*$${reference})${reference}`;
  }

  private refusal(feature: string): Error {
    return untranslatable(this.parsed.pattern, feature);
  }
}

/** Hides the helper groups, each named `$` and its own number, so that the others have Java's numbers. */
class RenumberedRegExp extends RegExp {
  override exec(text: string): RegExpExecArray | null {
    const match = super.exec(text);
    if (!match?.groups) return match;
    for (const name of Object.keys(match.groups).toReversed()) {
      if (!name.startsWith('$')) continue;
      match.splice(Number(name.slice(1)), 1);
      match.indices?.splice(Number(name.slice(1)), 1);
      delete match.groups[name];
    }
    return match;
  }
}

export function toJavaScript(parsed: ParsedPattern, searchFlags: string, whole: boolean): RegExp {
  const writer = new JavaScriptWriter(parsed);
  const body = writer.write(parsed.root);
  const source = whole ? `^${body}$` : body;
  const flags = `${searchFlags}${writer.ignoresCase ? 'i' : ''}u`;
  return writer.hasHelpers ? new RenumberedRegExp(source, flags) : new RegExp(source, flags);
}
