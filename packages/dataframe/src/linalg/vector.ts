import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { javaDouble } from '../java-number.js';

/** The value of a vector column. It is iterable, and has `size`, `toArray()` and `argmax()`. */
export type Vector = DenseVector | SparseVector;

function invalidVector(message: string): IllegalArgumentException {
  return new IllegalArgumentException('INVALID_VECTOR', message);
}

/** Typed arrays would turn a stray string or null into a number without a word. */
export function toDoubles(values: Iterable<number>): Float64Array {
  if (values instanceof Float64Array) return values;
  return Float64Array.from(values, (value, index) => {
    if (typeof value === 'number') return value;
    throw invalidVector(`The value at position ${index} is ${describeValue(value)}. Give numbers only.`);
  });
}

function doubleList(values: Float64Array): string {
  return `[${Array.from(values, javaDouble).join(',')}]`;
}

abstract class BaseVector implements Iterable<number> {
  /** `vector[1]` reads an entry, as in PySpark. `get` is faster in a loop. */
  readonly [index: number]: number;
  abstract readonly size: number;
  /** The stored values: all of a dense vector's, and those at `indices` of a sparse one's. */
  abstract readonly values: Float64Array;

  /** Every value, zeros included. */
  abstract toArray(): number[];
  protected abstract valueAt(index: number): number;

  /** How many values are stored. */
  get numActives(): number {
    return this.values.length;
  }

  /** How many entries are not 0. A stored zero does not count. */
  numNonzeros(): number {
    return this.values.reduce((count, value) => count + (value === 0 ? 0 : 1), 0);
  }

  /** The value at a position: PySpark's `vector[index]`. */
  get(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.size) return this.valueAt(index);
    throw invalidVector(`Index ${index} is outside a vector of size ${this.size}.`);
  }

  /** Every entry, zeros too, as a plain array. */
  tolist(): number[] {
    return this.toArray();
  }

  /** The position of the first largest value, or -1 if the vector is empty. */
  argmax(): number {
    const values = this.values.length === this.size ? this.values : this.toArray();
    let best = values.length > 0 ? 0 : -1;
    for (let index = 1; index < values.length; index++) if (values[index] > values[best]) best = index;
    return best;
  }

  /** The sum of the products with the entries of a vector of the same size. */
  dot(other: Vector | readonly number[]): number {
    const right = [...other];
    if (right.length !== this.size) {
      throw invalidVector(`A dot product needs vectors of one size, not ${this.size} and ${right.length}.`);
    }
    return this.toArray().reduce((sum, value, index) => sum + value * right[index], 0);
  }

  /** The p-norm: 1 adds up the magnitudes, 2 is the length, and `Infinity` the largest magnitude. */
  norm(p: number): number {
    if (!(p >= 1)) throw invalidVector(`A norm needs a p of at least 1, not ${p}.`);
    if (p === Infinity) return this.values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
    return this.values.reduce((sum, value) => sum + Math.abs(value) ** p, 0) ** (1 / p);
  }

  /** The same entries, all of them stored. */
  toDense(): DenseVector {
    return new DenseVector(this.toArray());
  }

  /** The same entries, with only those stored that are not 0. */
  toSparse(): SparseVector {
    const values = this.toArray();
    const indices = [...values.keys()].filter((index) => values[index] !== 0);
    return new SparseVector(
      this.size,
      indices,
      indices.map((index) => values[index]),
    );
  }

  [Symbol.iterator](): Iterator<number> {
    return this.toArray()[Symbol.iterator]();
  }
}

// Without this, a ported `vector[1]` would be undefined, and a UDF's column silently null.
// The proxy ends the prototype chain, so it sees only the names that a vector lacks.
Object.setPrototypeOf(
  BaseVector.prototype,
  new Proxy(
    {},
    {
      get(target, key, vector: BaseVector) {
        if (typeof key !== 'string' || !/^-?\d+$/.test(key)) return Reflect.get(target, key, vector);
        const index = Number(key);
        return vector.get(index < 0 && index >= -vector.size ? index + vector.size : index);
      },
    },
  ),
);

/** A vector that stores every entry. `Vectors.dense(1, 0, 3)` makes one. */
export class DenseVector extends BaseVector {
  readonly values: Float64Array;

  constructor(values: Iterable<number>) {
    super();
    this.values = toDoubles(values);
  }

  /** The number of entries, zeros included. */
  get size(): number {
    return this.values.length;
  }

  protected valueAt(index: number): number {
    return this.values[index];
  }

  toArray(): number[] {
    return Array.from(this.values);
  }

  override toString(): string {
    return doubleList(this.values);
  }

  /** What `JSON.stringify` writes, which is what Spark's JSON files have: `{"type":1,"values":[1,0,3]}`. */
  toJSON(): { type: 1; values: number[] } {
    return { type: 1, values: this.toArray() };
  }
}

/** A vector that stores some entries; the others are 0. `Vectors.sparse(3, [0, 2], [1, 3])` makes one. */
export class SparseVector extends BaseVector {
  /** The number of entries, zeros included. */
  readonly size: number;
  /** Where the stored `values` lie, ascending from 0. */
  readonly indices: Int32Array;
  readonly values: Float64Array;

  constructor(size: number, indices: Iterable<number>, values: Iterable<number>) {
    super();
    if (!Number.isInteger(size) || size < 0 || size >= 2 ** 31) {
      throw invalidVector(`A vector's size must be a whole number from 0, not ${describeValue(size)}.`);
    }
    const given = indices instanceof Int32Array ? indices : [...indices];
    let previous = -1;
    for (const index of given) {
      if (!Number.isInteger(index) || index <= previous || index >= size) {
        throw invalidVector(
          `Index ${describeValue(index)} does not fit a sparse vector of size ${size}. ` +
            `Give rising whole numbers from 0 to ${size - 1}.`,
        );
      }
      previous = index;
    }
    this.size = size;
    this.indices = given instanceof Int32Array ? given : Int32Array.from(given);
    this.values = toDoubles(values);
    if (this.values.length !== this.indices.length) {
      throw invalidVector(
        `A sparse vector has ${this.indices.length} indices but ${this.values.length} values. ` +
          'Give one value for each index.',
      );
    }
  }

  protected valueAt(index: number): number {
    const position = this.indices.indexOf(index);
    return position < 0 ? 0 : this.values[position];
  }

  toArray(): number[] {
    const values = Array.from({ length: this.size }, () => 0);
    this.indices.forEach((index, position) => (values[index] = this.values[position]));
    return values;
  }

  override toString(): string {
    return `(${this.size},[${this.indices.join(',')}],${doubleList(this.values)})`;
  }

  /** What `JSON.stringify` writes, as in Spark's JSON files: `{"type":0,"size":3,"indices":[2],"values":[5]}`. */
  toJSON(): { type: 0; size: number; indices: number[]; values: number[] } {
    return { type: 0, size: this.size, indices: [...this.indices], values: [...this.values] };
  }
}

export function isVector(value: unknown): value is Vector {
  return value instanceof BaseVector;
}

type SparseEntries = Iterable<readonly [number, number]> | Readonly<Record<number, number>>;

/** `Vectors.dense([1, 2])` or `Vectors.dense(1, 2)`. */
function dense(values: Iterable<number>): DenseVector;
function dense(...values: number[]): DenseVector;
function dense(...values: (number | Iterable<number>)[]): DenseVector {
  const [first] = values;
  const isList = values.length === 1 && typeof first === 'object' && first !== null;
  return new DenseVector(isList ? [...first] : (values as number[]));
}

/** `Vectors.sparse(4, [1, 3], [0.5, 2])`, `Vectors.sparse(4, [[1, 0.5]])` or `Vectors.sparse(4, { 1: 0.5 })`. */
function sparse(size: number, indices: Iterable<number>, values: Iterable<number>): SparseVector;
function sparse(size: number, entries: SparseEntries): SparseVector;
function sparse(
  size: number,
  given: Iterable<number> | SparseEntries,
  values?: Iterable<number>,
): SparseVector {
  if (values !== undefined) return new SparseVector(size, [...(given as Iterable<number>)], [...values]);
  const entries =
    Symbol.iterator in given
      ? [...(given as Iterable<readonly [number, number]>)]
      : Object.entries(given).map(([index, value]) => [Number(index), value] as const);
  entries.sort((left, right) => left[0] - right[0]);
  return new SparseVector(
    size,
    entries.map((entry) => entry[0]),
    entries.map((entry) => entry[1]),
  );
}

/** Makes vectors. One family serves `ml` and `mllib`. */
export const Vectors = {
  /** `Vectors.dense(1, 0, 3)`, or `Vectors.dense([1, 0, 3])`. */
  dense,
  /** `Vectors.sparse(3, [0, 2], [1, 3])` has the entries 1, 0, 3. */
  sparse,
  /** A dense vector with `size` entries of 0. */
  zeros: (size: number): DenseVector => new DenseVector(new Float64Array(size)),
  /** A vector's p-norm: `Vectors.norm(vector, 2)` is its length. */
  norm: (vector: Vector, p: number): number => vector.norm(p),
  /** Returns its argument, since `ml` and `mllib` share their vectors here. */
  fromML: <Given extends Vector>(vector: Given): Given => vector,
};
