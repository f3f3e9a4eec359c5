import { DenseVector, SparseVector, type Vector } from '@hibana/dataframe/internal';
import { valueCode } from '../as-code.js';
import { fastCheck, type Arbitrary } from '../fast-check.js';
import { checkedOptions, FINITE, FLAG, requireAtLeast, wholeFrom } from '../options.js';
import { doubleBetween } from './numbers.js';
import { printedAs } from './shrinking.js';

/** The shape and the values of a vector. */
export interface VectorOptions {
  /** From 1 to 6 if it is not given. */
  size?: number;
  /** Only sparse vectors, or only dense ones. Both by default. */
  sparse?: boolean;
  /** The least stored value. -100 by default. */
  min?: number;
  /** The greatest stored value. 100 by default. */
  max?: number;
  /** Whole numbers only, such as counts. */
  integer?: boolean;
}

const RULES = { size: wholeFrom(1), sparse: FLAG, min: FINITE, max: FINITE, integer: FLAG };
const MOST_STORED = 20;

/** Dense and sparse vectors of finite numbers. For counts: `vector({ size: 50, min: 0, max: 5, integer: true })`. */
export function vector(options: VectorOptions = {}): Arbitrary<Vector> {
  const fc = fastCheck();
  const given = checkedOptions<VectorOptions>('vector', RULES, [options]);
  const { size, sparse, integer = false, min = -100, max = 100 } = given;
  requireAtLeast('vector', 'max', max, integer ? Math.ceil(min) : min);
  const number = doubleBetween(min, max, integer);
  const [minLength, maxLength] = [size ?? 1, size ?? 6];

  const dense = fc.array(number, { minLength, maxLength }).map((values) => new DenseVector(values));
  const entries = fc.uniqueArray(fc.tuple(fc.nat(maxLength - 1), number), {
    selector: ([index]) => index,
    maxLength: Math.min(maxLength, MOST_STORED),
  });
  const scattered = fc
    .tuple(entries, fc.integer({ min: minLength, max: maxLength }))
    .map(([pairs, least]) => {
      const ordered = pairs.toSorted(([left], [right]) => left - right);
      const indices = ordered.map(([index]) => index);
      const values = ordered.map(([, value]) => value);
      return new SparseVector(Math.max(least, (indices.at(-1) ?? 0) + 1), indices, values);
    });
  const kinds: Arbitrary<Vector>[] = sparse === undefined ? [dense, scattered] : [sparse ? scattered : dense];
  return fc.oneof({ withCrossShrink: true }, ...kinds).map((made) => printedAs(made, () => valueCode(made)));
}
