import type { CharSet } from './char-set.js';

/** Java's flags, by their inline letters. */
export interface Flags {
  /** Ignore case, of ASCII letters only unless `u` is on. */
  i: boolean;
  u: boolean;
  /** `\w`, `\d`, `\s` and the POSIX classes cover Unicode. */
  U: boolean;
  /** `^` and `$` match at each line. */
  m: boolean;
  /** `.` matches line ends. */
  s: boolean;
  /** Only `\n` ends a line. */
  d: boolean;
  /** White space and `#` comments are ignored. */
  x: boolean;
}

export type Anchor = 'start' | 'end' | 'lineStart' | 'lineEnd' | 'lastLineEnd' | 'boundary' | 'nonBoundary';

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: RegexNode;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** Flags are already applied: a letter that ignores case is a set of two. `x*+` is an atomic repeat. */
export type RegexNode =
  | { readonly kind: 'char'; readonly set: CharSet }
  | { readonly kind: 'sequence'; readonly items: readonly RegexNode[] }
  | { readonly kind: 'choice'; readonly items: readonly RegexNode[] }
  | { readonly kind: 'group'; readonly body: RegexNode; readonly index: number; readonly name?: string }
  | { readonly kind: 'atomic'; readonly body: RegexNode }
  | { readonly kind: 'look'; readonly body: RegexNode; readonly behind: boolean; readonly negated: boolean }
  | { readonly kind: 'reference'; readonly index: number; readonly ignoreCase: boolean }
  | { readonly kind: 'anchor'; readonly anchor: Anchor; readonly flags: Readonly<Flags> }
  | Repeat;

export interface ParsedPattern {
  readonly pattern: string;
  readonly root: RegexNode;
  /** What each group holds, from group 1 on. */
  readonly groups: readonly RegexNode[];
  readonly groupNumbers: ReadonlyMap<string, number>;
  /** Some part of the pattern tells upper case from lower. */
  readonly mindsCase: boolean;
}

export function canBeEmpty(node: RegexNode): boolean {
  switch (node.kind) {
    case 'char':
      return false;
    case 'sequence':
      return node.items.every(canBeEmpty);
    case 'choice':
      return node.items.some(canBeEmpty);
    case 'group':
    case 'atomic':
      return canBeEmpty(node.body);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.body);
    default:
      return true;
  }
}

export function quantifierSource({ min, max, lazy }: Repeat): string {
  const counted = min === max ? `{${min}}` : `{${min},${max === Infinity ? '' : max}}`;
  const short: Record<string, string> = { '{0,}': '*', '{1,}': '+', '{0,1}': '?' };
  return (short[counted] ?? counted) + (lazy ? '?' : '');
}
