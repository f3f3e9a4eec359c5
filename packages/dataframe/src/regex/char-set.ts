export const MAX_CODE_POINT = 0x10ffff;

/** First and last code point. */
export type Range = readonly [number, number];

/**
 * Some code points. Unicode properties stay symbolic, because listing one takes a scan of all Unicode.
 * Ranges are sorted and apart.
 */
export interface CharSet {
  readonly ranges: readonly Range[];
  /** In JavaScript's spelling: `\p{L}`, `\P{Script=Han}`. */
  readonly properties: readonly string[];
  /** The set is everything else. Only one with properties is ever negated. */
  readonly negated: boolean;
}

function merged(ranges: readonly Range[]): Range[] {
  const result: [number, number][] = [];
  for (const [first, last] of ranges.toSorted((left, right) => left[0] - right[0])) {
    const previous = result.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else result.push([first, last]);
  }
  return result;
}

function gaps(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  let next = 0;
  for (const [first, last] of ranges) {
    if (first > next) result.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= MAX_CODE_POINT) result.push([next, MAX_CODE_POINT]);
  return result;
}

export function fromRanges(ranges: readonly Range[]): CharSet {
  return { ranges: merged(ranges), properties: [], negated: false };
}

/** `chars('a-z_')`. A hyphen between two characters makes a range. */
export function chars(members: string): CharSet {
  const ranges = [...members.matchAll(/(.)(?:-(.))?/gsu)].map(([, first, last = first]): Range => [
    first.codePointAt(0)!,
    last.codePointAt(0)!,
  ]);
  return fromRanges(ranges);
}

export function property(...names: string[]): CharSet {
  return { ranges: [], properties: names.map((name) => `\\p{${name}}`), negated: false };
}

export const ANY_CHAR = fromRanges([[0, MAX_CODE_POINT]]);

function textOf([first, last]: Range): string {
  const pieces = [];
  for (let start = first; start <= last; start += 4096) {
    const codePoints = [];
    for (let point = start; point <= Math.min(last, start + 4095); point++) codePoints.push(point);
    pieces.push(String.fromCodePoint(...codePoints));
  }
  return pieces.join('');
}

// Cut where two lone surrogates would pair up, and where characters become two units wide.
const SPANS: readonly Range[] = [
  [0, 0xdbff],
  [0xdc00, 0xffff],
  [0x10000, MAX_CODE_POINT],
];
let spanTexts: string[] | undefined;
const propertyRanges = new Map<string, Range[]>();

function scanProperty(escape: string): Range[] {
  spanTexts ??= SPANS.map(textOf);
  return spanTexts.flatMap((text, span) => {
    const [first] = SPANS[span];
    const width = first > 0xffff ? 2 : 1;
    return [...text.matchAll(new RegExp(`${escape}{1,4096}`, 'gu'))].map(({ 0: run, index }): Range => [
      first + index / width,
      first + (index + run.length) / width - 1,
    ]);
  });
}

/** The set with its properties listed. */
export function rangesOf(set: CharSet): readonly Range[] {
  if (set.properties.length === 0) return set.ranges;
  const listed = set.properties.flatMap((escape) => {
    if (!propertyRanges.has(escape)) propertyRanges.set(escape, scanProperty(escape));
    return propertyRanges.get(escape)!;
  });
  const ranges = merged([...set.ranges, ...listed]);
  return set.negated ? gaps(ranges) : ranges;
}

export function complement(set: CharSet): CharSet {
  if (set.properties.length === 0) return fromRanges(gaps(set.ranges));
  if (set.negated || set.ranges.length > 0 || set.properties.length > 1)
    return { ...set, negated: !set.negated };
  const [escape] = set.properties;
  return { ...set, properties: [`\\${escape[1] === 'p' ? 'P' : 'p'}${escape.slice(2)}`] };
}

export function union(...sets: CharSet[]): CharSet {
  if (sets.length === 1) return sets[0];
  return {
    ranges: merged(sets.flatMap((set) => (set.negated ? rangesOf(set) : set.ranges))),
    properties: [...new Set(sets.flatMap((set) => (set.negated ? [] : set.properties)))],
    negated: false,
  };
}

export function intersection(...sets: CharSet[]): CharSet {
  return sets.length === 1 ? sets[0] : complement(union(...sets.map(complement)));
}

function memberSource(point: number, escape: (hex: string) => string): string {
  const char = String.fromCodePoint(point);
  return /\w/.test(char) ? char : escape(point.toString(16));
}

/** The one code point of a set that has just one. */
export function onlyMember({ ranges, properties }: CharSet): number | undefined {
  return properties.length === 0 && ranges.length === 1 && ranges[0][0] === ranges[0][1]
    ? ranges[0][0]
    : undefined;
}

/** The set as one atom of a pattern. The dialects differ only in how they write a code point. */
export function setSource(set: CharSet, escape: (hex: string) => string): string {
  const only = onlyMember(set);
  if (only !== undefined) return memberSource(only, escape);
  if (set.ranges.length + set.properties.length === 0) return `[^${setSource(ANY_CHAR, escape).slice(1)}`;
  const members = set.ranges.map(([first, last]) =>
    first === last
      ? memberSource(first, escape)
      : `${memberSource(first, escape)}-${memberSource(last, escape)}`,
  );
  return `[${set.negated ? '^' : ''}${members.join('')}${set.properties.join('')}]`;
}

export function javaScriptSet(set: CharSet): string {
  return setSource(set, (hex) => `\\u{${hex}}`);
}

export function hasMember(set: CharSet, char: string): boolean {
  return new RegExp(javaScriptSet(set), 'u').test(char);
}
