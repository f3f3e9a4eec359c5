import { isPlainObject } from '../batch/write-values.js';
import { valueSyntax } from '../column/column.js';
import { apply } from '../column/syntax.js';
import type { Syntax } from '../column/syntax.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { DataFrame } from '../frame/data-frame.js';
import type { Plan } from '../plan/plan.js';

/** Values for `?`, in order; or for `:name` and `{name}`, by name. `{ args }` is PySpark's keyword form. */
export type SqlArguments = readonly unknown[] | Readonly<Record<string, unknown>>;

function syntaxOf(value: unknown): Syntax {
  return value instanceof Map ? apply('map', ...[...value].flat().map(valueSyntax)) : valueSyntax(value);
}

/** The values that a statement's parameters stand for. */
export class Parameters {
  private readonly positional: unknown[] = [];
  private readonly byName = new Map<string, unknown>();

  constructor(given?: SqlArguments | null) {
    this.add(given ?? []);
  }

  /** The value of the next `?`. */
  next(): Syntax | undefined {
    return this.positional.length > 0 ? syntaxOf(this.positional.shift()) : undefined;
  }

  /** `column` is for `{frame.column}`. */
  named(name: string, column?: string): Syntax | undefined {
    const value = this.byName.get(name);
    if (column !== undefined) return value instanceof DataFrame ? value.col(column).syntax : undefined;
    return value === undefined ? undefined : syntaxOf(value);
  }

  frame(name: string): Plan | undefined {
    const value = this.byName.get(name);
    return value instanceof DataFrame ? value.plan : undefined;
  }

  /** All that are values, as opposed to frames. */
  values(): { positional: Syntax[]; named: [string, Syntax][] } {
    const isValue = ([name, value]: [string, unknown]): boolean =>
      !(value instanceof DataFrame) && !(name === 'args' && (Array.isArray(value) || isPlainObject(value)));
    const named = [...this.byName].filter(isValue);
    return {
      positional: this.positional.map(syntaxOf),
      named: named.map(([name, value]) => [name, syntaxOf(value)]),
    };
  }

  private add(given: unknown): void {
    if (Array.isArray(given)) {
      for (const value of given) this.positional.push(value);
    } else if (isPlainObject(given)) {
      for (const [name, value] of Object.entries(given)) this.byName.set(name, value);
      if (Array.isArray(given.args) || isPlainObject(given.args)) this.add(given.args);
    } else {
      throw new IllegalArgumentException(
        'INVALID_TYPE',
        `The parameters of a query must be an array or an object, not ${describeValue(given)}.`,
      );
    }
  }
}
