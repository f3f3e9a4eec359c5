import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { literal } from '../plan/expression.js';
import type { Literal } from '../plan/expression.js';
import { BINARY, BOOLEAN, DOUBLE, INT, LONG, STRING, TIMESTAMP, VOID } from '../types/common-types.js';

/** `1` is an int, `5000000000` a bigint and `2.5` a double. */
export function scalarLiteral(value: unknown): Literal {
  if (value === null || value === undefined) return literal(null, VOID);
  if (typeof value === 'string') return literal(value, STRING);
  if (typeof value === 'boolean') return literal(value, BOOLEAN);
  if (typeof value === 'number') {
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) return literal(value, DOUBLE);
    return (value | 0) === value ? literal(value, INT) : literal(BigInt(value), LONG);
  }
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) return literal(value, LONG);
  if (value instanceof Uint8Array) return literal(new Uint8Array(value), BINARY);
  if (value instanceof Date && !Number.isNaN(value.getTime()))
    return literal(BigInt(value.getTime()) * 1000n, TIMESTAMP);
  throw new IllegalArgumentException(
    'UNSUPPORTED_FEATURE.LITERAL_TYPE',
    `${describeValue(value)} cannot be a literal. ` +
      'Give a string, number, bigint, boolean, Date, Uint8Array, array or null.',
  );
}
