import { exactNumber, javaDouble, type Loose } from '@hibana/dataframe/internal';

const NON_FINITE = new Map([
  ['NaN', NaN],
  ['Inf', Infinity],
  ['-Inf', -Infinity],
]);

/** Marks the numbers in a value as doubles, which Spark wants written as `1.0` and not `1`. */
export class Doubles {
  constructor(readonly value: Loose) {}
}

function doubleJson(value: number): string {
  if (Number.isFinite(value)) return javaDouble(value);
  return JSON.stringify([...NON_FINITE].find(([, number]) => Object.is(number, value))![0]);
}

/** The number that Spark's text for NaN or an infinity stands for; any other value as it is. */
export function fromNonFiniteText(value: Loose): Loose {
  return Array.isArray(value) ? value.map(fromNonFiniteText) : (NON_FINITE.get(value) ?? value);
}

/** JSON on one line, with bigints in full. */
export function toSparkJson(value: Loose, asDoubles = false): string {
  if (value instanceof Doubles) return toSparkJson(value.value, true);
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && asDoubles) return doubleJson(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return `[${Array.from(value as unknown[], (item) => toSparkJson(item, asDoubles)).join(',')}]`;
  }
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${JSON.stringify(key)}:${toSparkJson(member, asDoubles)}`);
  return `{${members.join(',')}}`;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG_KEY = '\0long';

/** Parses JSON, and gives a bigint for a whole number that a double would round, such as a seed. */
export function parseSparkJson(text: string): Loose {
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) ? JSON.stringify({ [LONG_KEY]: token }) : token,
  );
  return JSON.parse(marked, (_, value) => (value?.[LONG_KEY] ? exactNumber(BigInt(value[LONG_KEY])) : value));
}
