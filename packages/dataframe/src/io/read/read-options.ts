import { describeValue } from '../../describe-value.js';
import { IllegalArgumentException, unsupported } from '../../errors.js';
import { nearMatches } from '../../near-matches.js';
import { FORMAT_NAMES, optionsOf, type FormatName } from './known-options.js';

/** Null and undefined mean that the option is not set. */
export type OptionValue = string | number | boolean | null | undefined;

export function invalidOption(name: string, value: unknown, wanted: string): Error {
  return new IllegalArgumentException(
    'INVALID_OPTION_VALUE',
    `The option ${name} cannot be ${describeValue(value)}. Give ${wanted}.`,
  );
}

function checkKnown(format: FormatName, name: string): void {
  const known = FORMAT_NAMES.flatMap(optionsOf).map((option) => option.toLowerCase());
  if (known.includes(name.toLowerCase())) return;
  throw new IllegalArgumentException(
    'UNKNOWN_OPTION',
    `The ${format} format has no option '${name}'. ` +
      `Did you mean one of: ${nearMatches(name, optionsOf(format), 3).join(', ')}?`,
  );
}

/** A source's options. Names ignore case, and the last value of a name counts. */
export class ReadOptions {
  private readonly values = new Map<string, string>();

  constructor(
    readonly format: FormatName,
    entries: Iterable<readonly [string, OptionValue]>,
  ) {
    for (const [name, value] of entries) {
      checkKnown(format, name);
      if (value === null || value === undefined) this.values.delete(name.toLowerCase());
      else if (['string', 'number', 'boolean'].includes(typeof value))
        this.values.set(name.toLowerCase(), `${value}`);
      else throw invalidOption(name, value, 'a string, a number or a boolean');
    }
  }

  entries(): [string, string][] {
    return [...this.values];
  }

  text(name: string): string | undefined {
    return this.values.get(name.toLowerCase());
  }

  flag(name: string): boolean | undefined {
    const choice = this.choice(name, ['true', 'false']);
    return choice === undefined ? undefined : choice === 'true';
  }

  number(name: string, wanted: string, fits: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (text.trim() === '' || !fits(Number(text))) throw invalidOption(name, text, wanted);
    return Number(text);
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((candidate) => candidate.toLowerCase() === text?.toLowerCase());
    if (text !== undefined && choice === undefined)
      throw invalidOption(name, text, `one of ${choices.join(', ')}`);
    return choice;
  }

  /** For an option that Spark has and Hibana lacks. It may still be set to one of the `harmless` values. */
  refuse(name: string, remedy: string, harmless: readonly string[] = []): void {
    const text = this.text(name);
    if (text === undefined || harmless.some((value) => value.toLowerCase() === text.toLowerCase())) return;
    throw unsupported(`the option ${name} = ${describeValue(text)}`, remedy);
  }
}
