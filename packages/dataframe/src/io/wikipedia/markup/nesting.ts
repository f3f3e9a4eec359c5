/** Of templates, links and language variants. What lies deeper is removed. MediaWiki's own limit is 100. */
const MAX_MARKUP_NESTING = 100;

/** A construct between two-character marks, such as `{{` and `}}`. */
export interface Construct {
  /** Global. What it finds besides `open` and `close` is text. */
  readonly marks: RegExp;
  readonly open: string;
  readonly close: string;
  /** `content()` gives what is between the marks with its own constructs replaced; `source` is it as written. */
  render(source: string, content: () => string): string;
  /** Sticky. What goes with an opening mark that is never closed. */
  readonly debris?: RegExp;
}

/** Replaces each construct. Marks are paired first, so one that has no partner takes no text with it. */
export function replaceNested(text: string, { marks, open, close, render, debris }: Construct): string {
  const places: number[] = [];
  const partners: number[] = [];
  const unclosed: number[] = [];
  for (const { 0: mark, index } of text.matchAll(marks)) {
    if (mark === open) unclosed.push(places.length);
    else if (mark !== close) continue;
    else if (unclosed.length > 0) partners[unclosed.pop()!] = places.length;
    places.push(index);
    partners.push(-1);
  }

  function afterLoneMark(place: number): number {
    if (!debris || !text.startsWith(open, place)) return place + 2;
    debris.lastIndex = place + 2;
    return debris.test(text) ? debris.lastIndex : place + 2;
  }

  function between(start: number, end: number, firstMark: number, depth: number): string {
    if (depth > MAX_MARKUP_NESTING) return '';
    let result = '';
    let done = start;
    for (let mark = firstMark; places[mark] < end; mark = Math.max(mark, partners[mark]) + 1) {
      const place = places[mark];
      if (place < done) continue;
      result += text.slice(done, place);
      if (partners[mark] < 0) {
        done = afterLoneMark(place);
        continue;
      }
      const closing = places[partners[mark]];
      const inner = mark + 1;
      result += render(text.slice(place + 2, closing), () => between(place + 2, closing, inner, depth + 1));
      done = closing + 2;
    }
    return result + text.slice(done, end);
  }

  return between(0, text.length, 0, 0);
}
