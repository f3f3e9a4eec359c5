import { describeValue, IllegalArgumentException } from '@hibana/dataframe/internal';

export function invalidValue(name: string, expected: string, value: unknown): Error {
  const message = `${name} must be ${expected}, not ${describeValue(value)}.`;
  return new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
}

/** Refuses an option that `method` does not have, so that a misspelt one is not passed over. */
export function checkOptions<Options extends object>(
  method: string,
  options: Options,
  names: readonly (keyof Options & string)[],
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalidValue(`The options of ${method}`, `an object with some of ${names.join(', ')}`, options);
  }
  const unknown = Object.keys(options).find((name) => !(names as readonly string[]).includes(name));
  if (unknown === undefined) return;
  throw new IllegalArgumentException(
    'UNRECOGNIZED_PARAMETER_NAME',
    `${method} has no option '${unknown}'. Its options are ${names.join(', ')}.`,
  );
}

export function checkedFraction(name: string, value: number): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw invalidValue(name, 'a number from 0 to 1', value);
}

export function checkedWhole(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least) return value;
  throw invalidValue(name, `a whole number from ${least}`, value);
}

export function checkedChoice<Choice extends string>(
  name: string,
  value: Choice,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value)) return value;
  throw invalidValue(name, `one of ${choices.join(', ')}`, value);
}
