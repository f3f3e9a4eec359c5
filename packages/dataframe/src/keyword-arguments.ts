import { isPlainObject } from './batch/write-values.js';
import { IllegalArgumentException } from './errors.js';
import { nearMatches } from './near-matches.js';

/**
 * Python's keyword arguments: some by position, in the order of `names`, and then perhaps one options object.
 * An unknown or surplus one is refused.
 */
export function keywordArguments<Options>(
  method: string,
  names: readonly (keyof Options & string)[],
  given: readonly unknown[],
): Partial<Options> {
  const last = given.at(-1);
  const [positional, named] = isPlainObject(last) ? [given.slice(0, -1), last] : [given, {}];
  const unknown = Object.keys(named).find((name) => !(names as readonly string[]).includes(name));
  if (unknown !== undefined || positional.length > names.length) {
    const problem =
      unknown === undefined ? `takes at most ${names.length} arguments` : `has no option '${unknown}'`;
    throw new IllegalArgumentException(
      'UNRECOGNIZED_PARAMETER_NAME',
      `${method} ${problem}. It takes ${nearMatches(unknown ?? '', names, names.length).join(', ')}.`,
    );
  }
  const entries = [...positional.map((value, index) => [names[index], value]), ...Object.entries(named)];
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** For a function with plain parameters, where JavaScript would drop an object of keywords after them unseen. */
export function withoutKeywords<Call extends (...args: never[]) => unknown>(
  method: string,
  call: Call,
): Call {
  const checked = (...given: never[]): unknown => {
    const last: unknown = given.at(-1);
    const [unknown] = given.length > call.length && isPlainObject(last) ? Object.keys(last) : [];
    if (unknown === undefined) return call(...given);
    throw new IllegalArgumentException(
      'UNRECOGNIZED_PARAMETER_NAME',
      `${method} has no option '${unknown}'. It takes its arguments by position only.`,
    );
  };
  return checked as Call;
}
