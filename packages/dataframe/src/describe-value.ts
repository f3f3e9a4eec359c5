import { inspect } from 'node:util';

/** A short, one-line form of any value, for error messages. */
export function describeValue(value: unknown): string {
  return inspect(value, { depth: 2, maxArrayLength: 8, maxStringLength: 120, breakLength: Infinity });
}
