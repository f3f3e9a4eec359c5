import { fullPath } from '@hibana/dataframe/internal';
import { CommandError } from '../failure.js';
import { inFolder } from './layout.js';

/** Writes some entries of a folder, all or none, and touches nothing else in it. */
export abstract class Output {
  protected readonly path: string;

  /** `entries` are relative; those without an ending are folders. */
  constructor(
    protected readonly given: string,
    readonly entries: readonly string[],
    private readonly force: boolean = false,
  ) {
    this.path = fullPath(given);
  }

  /** An entry's path as the user would write it. */
  shown(entry: string = this.entries[0]): string {
    return inFolder(this.given, entry);
  }

  /** Refuses now what `write` would refuse. */
  abstract check(): void | Promise<void>;

  /** Refuses to replace any of these paths. */
  abstract protect(inputs: readonly string[]): void;

  /** Has `fill` write the entries into a local draft, and puts them in place. */
  abstract write(fill: (draft: string) => Promise<void>): Promise<void>;

  protected checkFree(taken: readonly string[]): void {
    if (taken.length === 0 || this.force) return;
    throw new CommandError(
      `${this.shown(taken.at(-1))} already exists. Add --force to replace it, or give another --out.`,
    );
  }

  protected replacesInput(input: string): CommandError {
    return new CommandError(`The output would replace the input ${input}. Give another --out.`);
  }
}
