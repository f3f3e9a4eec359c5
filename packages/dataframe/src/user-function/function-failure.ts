import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';

/** Hibana's modules lie in this folder, or under the one above it when run from source. */
const OWN_FOLDER = new URL('.', import.meta.url).href;
/** On a cluster, these call them. */
const EXECUTOR_FOLDER = new URL('../../connect/dist/', import.meta.url).href;
const FAILED = 'FAILED_EXECUTE_UDF';

/** The error's stack, down to where Hibana called the user's code. */
function usersStack(error: unknown): string {
  const stack = (error as Error | undefined)?.stack;
  if (typeof stack !== 'string') return `It threw ${describeValue(error)}`;
  const lines = stack.split('\n');
  const isFrame = (line: string): boolean => /^\s+at /.test(line);
  const isOwn = (line: string): boolean =>
    line.includes(OWN_FOLDER) ||
    line.includes(EXECUTOR_FOLDER) ||
    /node:internal|node_modules.piscina/.test(line);
  return lines.filter((line) => !isFrame(line) || !isOwn(line)).join('\n');
}

/**
 * The error for a throw in a user's function. The stack is part of the message, as only that is sure to
 * cross from a worker. `input` says what the function was given, such as `the element 3`.
 */
export function functionFailure(label: string, input: string, error: unknown): HibanaError {
  // A function that pulls elements from an earlier one sees that one's failure pass through it.
  if (error instanceof HibanaError && error.code === FAILED) return error;
  return new HibanaError(FAILED, `The function ${label} failed on ${input}.\n${usersStack(error)}`, {
    cause: error,
  });
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function'
  );
}
