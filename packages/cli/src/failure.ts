/** A failure that is worded for the command's user already. */
export class CommandError extends Error {
  readonly exitCode: number = 1;
}

/** The command line itself is wrong. */
export class UsageError extends CommandError {
  override readonly exitCode = 2;
}

/** The readers' messages end in advice for a script. These are the same for a shell, tried in order. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^\[[A-Z][\w.]*\] /, ''],
  [/([Ss])et the option encoding/g, '$1et --encoding'],
  [/([Ss])et the option sep\b/g, '$1et --separator'],
  [/, or set the option quote to '' if all are plain text/g, ''],
  [/([Ss])et the option header/g, '$1et --header yes or --header no'],
  [/Set both fs\.s3a.*?, or (AWS_.*?) Or set (\S+):/, 'Set $1 Or set $2 with --conf:'],
  [/Set spark\.hadoop\.(\S+) to it, such as (\S+),/, 'Add --conf $1=$2, for example,'],
  [/Check fs\.s3a\.access\.key.*?, and what/, 'Check the keys, and what'],
  [/Check (fs\.s3a\.endpoint.*)\./, 'Check AWS_ENDPOINT_URL, or set $1 with --conf.'],
  [/(, or|, for example with|:) (\w+ )?the options? [a-z][^.]*(?=\.)/g, ''],
  [/ (?=[A-Z])[^.]*\b(the options?|spark\.\w+\.\w+) [^.]*\.(?= |$)/g, ''],
];

/** A library's message with flags for options, and without the advice that no flag can follow. */
export function inCommandTerms(message: string): string {
  return REWORDINGS.reduce((text, [pattern, wording]) => text.replace(pattern, wording), message);
}

export function failureOf(error: unknown): { message: string; exitCode: number } {
  if (error instanceof CommandError) return error;
  const message = error instanceof Error ? error.message : String(error);
  // An error from a worker may carry its stack in its message.
  return { message: inCommandTerms(message.split(/\n\s+at /)[0]), exitCode: 1 };
}
