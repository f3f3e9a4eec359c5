// The paths of `get_json_object`, which are Hive's: `$.key`, `$['key']`, `$[0]` and `$[*]`.
import { ARRAY, OBJECT } from '../../io/json/json-tape.js';
import type { JsonTape } from '../../io/json/json-tape.js';
import { childrenOf, membersNamed, nodeJson, nodeText } from './json-rows.js';

const EACH = '*';

/** A key's bytes, an index, or every item. */
type Step = Buffer | number | typeof EACH;

const STEP = /\.\s*(?!\*)([^.[]+)|\['\s*(?!\*')([^'?]+)'\]|\[\s*(\d+)\]|\[\*\]/gy;

/** Null for a path that Spark cannot follow. */
export function parsePath(path: string): Step[] | null {
  const matches = [...path.slice(1).matchAll(STEP)];
  if (`$${matches.map(([written]) => written).join('')}` !== path) return null;
  return matches.map(([, dotted, key = dotted, index]) => {
    if (key !== undefined) return Buffer.from(key);
    return index === undefined ? EACH : Number(index);
  });
}

/** `bare`: a string loses its quotes. `listed`: it keeps them. `spread`: an array gives its items too. */
type Place = 'bare' | 'listed' | 'spread';

interface Found {
  readonly texts: readonly string[];
  /** How many items, or whether one value, matched. An empty list may be written although none did. */
  readonly count: number;
}

const NOTHING: Found = { texts: [], count: 0 };

function inEach(tape: JsonTape, array: number, steps: readonly Step[], place: Place): Found {
  const results = childrenOf(tape, array).map((item) => follow(tape, item, steps, place));
  return {
    texts: results.flatMap(({ texts }) => texts),
    count: results.filter(({ count }) => count > 0).length,
  };
}

function asList({ texts, count }: Found): Found {
  return { texts: [`[${texts.join(',')}]`], count };
}

function everyItem(tape: JsonTape, array: number, rest: readonly Step[], place: Place): Found {
  if (rest[0] === EACH) return asList(inEach(tape, array, rest.slice(1), 'spread'));
  if (place === 'listed') return asList(inEach(tape, array, rest, place));
  // Outside a list, a single match stands without brackets.
  const found = inEach(tape, array, rest, place === 'bare' ? 'listed' : place);
  if (found.count === 0) return NOTHING;
  return found.count === 1 ? found : asList(found);
}

function follow(tape: JsonTape, node: number, steps: readonly Step[], place: Place): Found {
  const kind = tape.kindOf(node);
  if (steps.length === 0) {
    if (place === 'spread' && kind === ARRAY) return inEach(tape, node, steps, place);
    return { texts: [place === 'bare' ? nodeText(tape, node) : nodeJson(tape, node)], count: 1 };
  }
  const [step, rest] = [steps[0], steps.slice(1)];
  if (typeof step === 'object') {
    const members = kind === OBJECT ? membersNamed(tape, node, step) : [];
    const results = members.map((member) => follow(tape, member, rest, place));
    return results.find(({ count }) => count > 0) ?? results[0] ?? NOTHING;
  }
  if (kind !== ARRAY) return NOTHING;
  if (step === EACH) return everyItem(tape, node, rest, place);
  const item = childrenOf(tape, node)[step];
  return item === undefined ? NOTHING : follow(tape, item, rest, rest[0] === EACH ? 'listed' : place);
}

export function textAtPath(tape: JsonTape, root: number, steps: readonly Step[]): string | null {
  const { texts, count } = follow(tape, root, steps, 'bare');
  return count > 0 ? texts.join(',') : null;
}
