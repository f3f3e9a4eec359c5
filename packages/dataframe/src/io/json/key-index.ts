import { matchesAt } from '../values/cells.js';
import type { JsonTape } from './json-tape.js';

/** Numbers the keys of some objects. */
export class KeyIndex {
  readonly names: string[] = [];
  private readonly encoded: Buffer[] = [];
  private readonly positions = new Map<string, number>();
  /** The key that came after each key last time; the first entry is for the start of an object. */
  private readonly successors: number[] = [];

  constructor(names: readonly string[] = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): number {
    this.positions.set(name, this.names.length);
    this.encoded.push(Buffer.from(name));
    return this.names.push(name) - 1;
  }

  positionOf(name: string): number | undefined {
    return this.positions.get(name);
  }

  /** The position of a key that follows the one at `previous`, which is -1 for none. */
  find(tape: JsonTape, key: number, previous: number): number | undefined {
    // Objects mostly repeat one order of keys, and comparing bytes is much cheaper than making a string.
    const guess = this.successors[previous + 1];
    const start = tape.startOf(key);
    if (guess !== undefined) {
      const expected = this.encoded[guess];
      if (tape.endOf(key) - start === expected.length && matchesAt(tape.values, start, expected))
        return guess;
    }
    const position = this.positions.get(tape.stringOf(key));
    if (position !== undefined) this.successors[previous + 1] = position;
    return position;
  }
}
