import { describeValue, IllegalArgumentException, unsupported } from '@hibana/dataframe/internal';

/** The error for a model, pipeline or language that is not built in. */
export function notBuiltIn(what: string, given: unknown, known: Iterable<string>): IllegalArgumentException {
  return new IllegalArgumentException(
    'UNKNOWN_PRETRAINED_MODEL',
    `Hibana has no ${what} ${describeValue(given)}, and downloads nothing. Use one of: ${[...known].join(', ')}.`,
  );
}

export function requireBuiltIn(what: string, given: string, known: readonly string[]): void {
  if (!known.includes(given)) throw notBuiltIn(what, given, known);
}

export function refuseRemote(remoteLoc: string | null | undefined): void {
  if (remoteLoc)
    throw unsupported(`models from '${remoteLoc}'`, 'Leave the location out to get a built-in one.');
}
