import { Vectors } from 'hibana';
import { expectTypeOf } from 'vitest';

expectTypeOf(Vectors.dense([1, 2]).size).toEqualTypeOf<number>();
// @ts-expect-error A vector holds numbers.
Vectors.dense(['one']);
