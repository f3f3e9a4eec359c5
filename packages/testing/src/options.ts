import { describeValue, IllegalArgumentException, keywordArguments } from '@hibana/dataframe/internal';

/** What an option may be, in words and as a test. */
export type Rule = readonly [wanted: string, accepts: (value: unknown) => boolean];

export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const FINITE: Rule = ['a finite number', Number.isFinite];
export const TOLERANCE: Rule = ['a number of 0 or more', (value) => typeof value === 'number' && value >= 0];

export function wholeFrom(least: number): Rule {
  return [`a whole number of ${least} or more`, (value) => Number.isInteger(value) && Number(value) >= least];
}

export function listFrom(names: readonly string[]): Rule {
  return [
    `a list of one or more of ${names.join(', ')}`,
    (value) => Array.isArray(value) && value.length > 0 && value.every((name) => names.includes(name)),
  ];
}

export function badArgument(method: string, name: string, wanted: string, value: unknown): Error {
  return new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `${method} needs ${wanted} for \`${name}\`, but got ${describeValue(value)}.`,
  );
}

/** The options that are given, by position in the order of `rules` or by name. Null stands for the default. */
export function checkedOptions<Options>(
  method: string,
  rules: Record<keyof Options & string, Rule>,
  given: readonly unknown[],
): Partial<Options> {
  const names = Object.keys(rules) as (keyof Options & string)[];
  const entries = Object.entries(keywordArguments<Options>(method, names, given));
  const present = entries.filter(([, value]) => value !== null);
  for (const [name, value] of present) {
    const [wanted, accepts] = rules[name as keyof Options & string];
    if (!accepts(value)) throw badArgument(method, name, wanted, value);
  }
  return Object.fromEntries(present) as Partial<Options>;
}

export function requireAtLeast(method: string, name: string, value: number, least: number): void {
  if (value < least) throw badArgument(method, name, `${least} or more`, value);
}
