import { describeValue, IllegalArgumentException, type Loose } from '@hibana/dataframe/internal';
import { Param, paramEntries, type ParamMap } from '../params/param.js';

type ParamPair = readonly [Param, Loose];

function invalidGrid(message: string): Error {
  return new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
}

/**
 * Makes a param map for every combination of values.
 *
 * ```ts
 * const grid = new ParamGridBuilder().addGrid(lda.k, [5, 10, 20]).addGrid(vectorizer.minDF, [2, 5]).build();
 * ```
 */
export class ParamGridBuilder {
  /** By the params' full names, as a stage and its copy may have two objects for one. */
  private readonly grid = new Map<string, { param: Param; values: Loose[] }>();

  /** Sets the values to try for a param. */
  addGrid<Value>(param: Param<Value>, values: Iterable<NoInfer<Value> | ItemOf<NoInfer<Value>>>): this {
    if (!(param instanceof Param)) {
      throw invalidGrid(`A grid takes a stage's param, such as lda.k, not ${describeValue(param)}.`);
    }
    const list = typeof values === 'object' && values?.[Symbol.iterator] ? [...values] : [];
    if (list.length === 0) {
      throw invalidGrid(
        `The grid of ${param} needs a list of one value or more, not ${describeValue(values)}.`,
      );
    }
    this.grid.set(String(param), { param, values: list });
    return this;
  }

  /** Gives params one value in all maps: `baseOn([lda.seed, 1], [lda.maxIter, 50])`, or a param map. */
  baseOn(...given: (ParamPair | ParamMap)[]): this {
    for (const item of given) {
      if (Array.isArray(item) || item instanceof Map) {
        for (const [param, value] of item instanceof Map ? item : [item]) this.addGrid(param, [value]);
        continue;
      }
      for (const { parent, name, value } of paramEntries(item as ParamMap)) {
        this.addGrid(parent ? new Param(parent, name, '') : (name as Loose), [value]);
      }
    }
    return this;
  }

  /** As in PySpark, the param that was added last changes fastest. */
  build(): Map<Param, Loose>[] {
    let maps = [new Map<Param, Loose>()];
    for (const { param, values } of this.grid.values()) {
      maps = maps.flatMap((map) => values.map((value) => new Map(map).set(param, value)));
    }
    return maps;
  }
}

/** Some params that hold a list also take one item. */
type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never;
