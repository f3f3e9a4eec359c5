import { fromRanges, hasMember, rangesOf, setSource, type CharSet } from './char-set.js';
import { parsePattern } from './parse-pattern.js';
import { canBeEmpty, quantifierSource, type RegexNode } from './syntax.js';

/** What is asked of the pattern: every match, the first match and its groups, or whether there is one. */
export type Re2Use = 'all' | 'first' | 'test';

// RE2 refuses counts whose product is over 1,000, and programs of over a few megabytes.
const MAX_COUNT = 1000;
const MAX_SIZE = 50_000;
const PROPERTY_SIZE = 1500;

/** RE2 has the general categories, but no unassigned characters in them. */
const RE2_PROPERTY = /^\\p\{([LMNPSZ][a-z]?|C[cfos])\}$/i;

function re2Set(set: CharSet): string {
  const known = set.properties.every((escape) => RE2_PROPERTY.test(escape));
  return setSource(known ? set : fromRanges(rangesOf(set)), (hex) => `\\x{${hex}}`);
}

function canEndInReturn(node: RegexNode): boolean {
  if (node.kind === 'char') return hasMember(node.set, '\r');
  if (node.kind === 'choice') return node.items.some(canEndInReturn);
  if (node.kind === 'sequence') {
    const lastNeeded = node.items.findLastIndex((item) => !canBeEmpty(item));
    return node.items.slice(Math.max(0, lastNeeded)).some(canEndInReturn);
  }
  return 'body' in node && canEndInReturn(node.body);
}

class Re2Writer {
  fits = true;
  consumesEnd = false;
  private size = 0;

  /** `copies` is how often RE2 writes the node out. `mayConsumeEnd`: nothing follows, and no match is kept. */
  write(node: RegexNode, copies: number, mayConsumeEnd: boolean): string {
    switch (node.kind) {
      case 'char':
        this.size += copies * (4 * node.set.ranges.length + PROPERTY_SIZE * node.set.properties.length);
        this.fits &&= this.size <= MAX_SIZE;
        return re2Set(node.set);
      case 'sequence':
        return node.items
          .map((item, at) => this.write(item, copies, mayConsumeEnd && at === node.items.length - 1))
          .join('');
      case 'choice':
        return `(?:${node.items.map((item) => this.write(item, copies, mayConsumeEnd)).join('|')})`;
      case 'group':
        return `(${this.write(node.body, copies, mayConsumeEnd)})`;
      case 'repeat': {
        const count = copies * Math.max(1, node.max === Infinity ? node.min : node.max);
        // The engines leave a loop at different times when a round matches nothing.
        this.fits &&= count <= MAX_COUNT && (node.max <= 1 || !canBeEmpty(node.body));
        const body = this.write(node.body, count, false);
        return (node.body.kind === 'char' ? body : `(?:${body})`) + quantifierSource(node);
      }
      case 'anchor':
        if (node.anchor === 'start') return '^';
        if (node.anchor === 'end') return '$';
        // Java's `$` also matches before a last line end. RE2 cannot look ahead, but it can consume that.
        this.fits &&= node.anchor === 'lastLineEnd' && mayConsumeEnd;
        this.consumesEnd = true;
        return node.flags.d ? String.raw`\n?$` : String.raw`(?:\r\n|[\n\r\x{85}\x{2028}\x{2029}])?$`;
      default:
        this.fits = false;
        return '';
    }
  }
}

/**
 * A Java pattern in RE2's syntax, with the same group numbers, or undefined where RE2 cannot give Java's
 * answer. More patterns fit a narrower `use`: `a*` fits `'first'`, and `a$` fits `'test'`.
 */
export function toRe2(pattern: string, use: Re2Use = 'all'): string | undefined {
  const { root } = parsePattern(pattern);
  // After a match, RE2 passes over an empty one at the same place, and Java does not.
  if (use === 'all' && canBeEmpty(root)) return undefined;
  const writer = new Re2Writer();
  const source = writer.write(root, 1, use === 'test');
  // Java's `$` never matches between `\r` and `\n`.
  return writer.fits && !(writer.consumesEnd && canEndInReturn(root)) ? source : undefined;
}
