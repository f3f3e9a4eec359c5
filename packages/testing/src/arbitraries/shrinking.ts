import { fastCheck, type Arbitrary } from '../fast-check.js';

type Draw<Value> = (...given: Parameters<Arbitrary<Value>['generate']>) => Value;
type Simpler<Value> = (value: Value) => IterableIterator<Value>;

function arbitraryOf<Value>(draw: Draw<Value>, simpler: Simpler<Value>): Arbitrary<Value> {
  const fc = fastCheck();
  class Custom extends fc.Arbitrary<Value> {
    generate: Arbitrary<Value>['generate'] = (random, bias) => new fc.Value(draw(random, bias), undefined);

    shrink: Arbitrary<Value>['shrink'] = (value) =>
      fc.stream(simpler(value)).map((simple) => new fc.Value(simple, undefined));

    canShrinkWithoutContext(_value: unknown): _value is Value {
      return false;
    }
  }
  return new Custom();
}

/** The values of `source`, which shrink to those that `simpler` gives, the simplest first. */
export function shrinkingBy<Value>(source: Arbitrary<Value>, simpler: Simpler<Value>): Arbitrary<Value> {
  return arbitraryOf((random, bias) => source.generate(random, bias).value, simpler);
}

/** A list without all of it, each half, each quarter, and so on down to each item. */
export function* shorterLists<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let cut = items.length; cut > 0; cut = Math.floor(cut / 2)) {
    for (let start = 0; start < items.length; start += cut) yield items.toSpliced(start, cut);
  }
}

export interface Lengths {
  readonly minLength: number;
  readonly maxLength: number;
}

/** As `fc.array`, which cannot shrink away its last items if it has a least length. */
export function listOf<Item>(item: Arbitrary<Item>, { minLength, maxLength }: Lengths): Arbitrary<Item[]> {
  type Drawn = ReturnType<Arbitrary<Item>['generate']>;
  const lengths = fastCheck().integer({ min: minLength, max: maxLength });
  const draw: Draw<Drawn[]> = (random, bias) =>
    Array.from({ length: lengths.generate(random, bias).value }, () => item.generate(random, bias));
  function* simpler(draws: Drawn[]): Generator<Drawn[]> {
    for (const shorter of shorterLists(draws)) if (shorter.length >= minLength) yield shorter;
    for (const [index, { value_, context }] of draws.entries()) {
      for (const simple of item.shrink(value_, context)) yield draws.with(index, simple);
    }
  }
  return arbitraryOf(draw, simpler).map((draws) => draws.map(({ value }) => value));
}

/** Makes fast-check print `code()` for the value in a counterexample. */
export function printedAs<Value extends object>(value: Value, code: () => string): Value {
  return Object.defineProperty(value, fastCheck().toStringMethod, { value: code, configurable: true });
}
