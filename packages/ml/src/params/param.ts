import type { Loose } from '@hibana/dataframe/internal';

declare const valueType: unique symbol;

/** One param of one stage, such as `lda.k`. It is a key of a `ParamMap`. */
export class Param<Value = Loose> {
  declare readonly [valueType]?: Value;

  constructor(
    /** The uid of the stage that it belongs to. */
    readonly parent: string,
    /** Its key in the stage's options, such as `minDF`. */
    readonly name: string,
    /** What it means, as `explainParam` prints it. */
    readonly doc: string,
  ) {}

  toString(): string {
    return `${this.parent}__${this.name}`;
  }
}

/** Values for params: `new Map([[lda.k, 5]])`, or by name for one stage, `{ k: 5 }`. */
export type ParamMap = ReadonlyMap<Param, Loose> | Readonly<Record<string, Loose>>;

/** A param map's entries, each with the uid of its stage if the key tells it. */
export function paramEntries(map: ParamMap): { parent?: string; name: string; value: Loose }[] {
  const entries: [Param | string, Loose][] = map instanceof Map ? [...map] : Object.entries(map);
  return entries.map(([key, value]) => {
    if (key instanceof Param) return { parent: key.parent, name: key.name, value };
    // `{ [lda.k]: 5 }` has turned the param into its text.
    const cut = key.lastIndexOf('__');
    return cut > 0 ? { parent: key.slice(0, cut), name: key.slice(cut + 2), value } : { name: key, value };
  });
}

/** The entries that tell their stage, for the stages within one. A name alone means a param of that one itself. */
export function passedOn(map: ParamMap): ParamMap {
  const owned = paramEntries(map).filter(({ parent }) => parent !== undefined);
  return new Map(owned.map(({ parent, name, value }) => [new Param(parent!, name, ''), value]));
}
