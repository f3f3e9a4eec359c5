// DuckDB throws where integers overflow. Java's wrap around.
import type { SqlArg, SqlContext } from '../../functions/definition.js';
import type { DataType } from '../../types/data-type.js';
import { bitsOf, integerRange } from '../../types/number-ranges.js';
import { isIntegral } from '../../types/type-families.js';
import { duckType } from './type-sql.js';

export type RingOperator = '+' | '-' | '*';

/** A nest of sums, differences and products. Wrapping once at its top gives the same as wrapping at each step. */
type Term = SqlArg | { readonly operator: RingOperator; readonly left: Term; readonly right: Term };

/** SQL, and the most that its magnitude can be. */
interface Bounded {
  readonly sql: string;
  readonly bound: bigint;
}

const LONG_LIMIT = 1n << 63n;

/** The low bits of a wider integer, as a signed number. */
export function wrapSql(wider: string | SqlArg, type: DataType): string {
  const half = -integerRange(type).least;
  return `(xor(${wider} & ${2n * half - 1n}, ${half}) - ${half})`;
}

/** A type in which one operation on two values of this one cannot overflow. */
export function widerIntegerSql(type: DataType): string {
  return bitsOf(type) === 64 ? 'HUGEINT' : 'BIGINT';
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function naturalBound({ constant, source, dataType }: SqlArg): bigint {
  if (constant !== undefined) return magnitude(BigInt((constant as number | bigint | null) ?? 0));
  const ofType = -integerRange(dataType).least;
  const isLimited = source?.name === 'cast' || source?.name === '%' || source?.name === 'pmod';
  const limit = isLimited ? source.args.at(-1)! : undefined;
  const inherited = limit && isIntegral(limit.dataType) ? naturalBound(limit) : ofType;
  return inherited < ofType ? inherited : ofType;
}

function termOf(arg: SqlArg): Term {
  const { source } = arg;
  if (!source || source.settings.ansi || !['+', '-', '*'].includes(source.name)) return arg;
  return {
    operator: source.name as RingOperator,
    left: termOf(source.args[0]),
    right: termOf(source.args[1]),
  };
}

function leavesOf(term: Term): SqlArg[] {
  return 'operator' in term ? [...leavesOf(term.left), ...leavesOf(term.right)] : [term];
}

function combinedBound(operator: RingOperator, left: bigint, right: bigint): bigint {
  // A factor of zero must not hide an overflow in the other factor.
  return operator === '*' ? (left || 1n) * (right || 1n) : left + right;
}

function boundOf(term: Term, leafLimit: bigint): bigint {
  if ('operator' in term)
    return combinedBound(term.operator, boundOf(term.left, leafLimit), boundOf(term.right, leafLimit));
  const bound = naturalBound(term);
  return term.constant !== undefined || bound < leafLimit ? bound : leafLimit;
}

function plainSql(term: Term, leafSql: (leaf: SqlArg) => string): string {
  if (!('operator' in term)) return leafSql(term);
  return `(${plainSql(term.left, leafSql)} ${term.operator} ${plainSql(term.right, leafSql)})`;
}

/** Computes in a wider type, and wraps on the way only where that too would overflow. */
function wideSql(term: Term, type: DataType, leafSql: (leaf: SqlArg) => string): string {
  const limit = bitsOf(type) === 64 ? 1n << 127n : LONG_LIMIT;
  const wrapped = ({ sql }: Bounded): Bounded => ({
    sql: wrapSql(sql, type),
    bound: -integerRange(type).least,
  });
  const write = (part: Term): Bounded => {
    if (!('operator' in part))
      return { sql: `CAST(${leafSql(part)} AS ${widerIntegerSql(type)})`, bound: naturalBound(part) };
    let sides = [write(part.left), write(part.right)];
    if (combinedBound(part.operator, sides[0].bound, sides[1].bound) >= limit) sides = sides.map(wrapped);
    const [left, right] = sides;
    return {
      sql: `(${left.sql} ${part.operator} ${right.sql})`,
      bound: combinedBound(part.operator, left.bound, right.bound),
    };
  };
  return `CAST(${wrapSql(write(term).sql, type)} AS ${duckType(type)})`;
}

/** The largest power of two that the leaves may reach with no overflow, or 0 if there is none. */
function safeLeafLimit(term: Term, type: DataType): bigint {
  let [safe, unsafe] = [-1, bitsOf(type) - 1];
  while (unsafe - safe > 1) {
    const middle = (safe + unsafe) >> 1;
    if (boundOf(term, 1n << BigInt(middle)) <= integerRange(type).most) safe = middle;
    else unsafe = middle;
  }
  return 1n << BigInt(safe);
}

/** Java's `+`, `-` or `*` on two integers of the call's type. */
export function wrappingSql(
  operator: RingOperator,
  left: SqlArg,
  right: SqlArg,
  context: SqlContext,
): string {
  const type = context.dataType;
  const term = { operator, left: termOf(left), right: termOf(right) };
  if (boundOf(term, LONG_LIMIT) <= integerRange(type).most) return plainSql(term, String);
  const limit = safeLeafLimit(term, type);
  if (limit === 0n) return wideSql(term, type, String);
  // Wider arithmetic is several times slower, so only rows with large values take it.
  const guarded = leavesOf(term).filter((leaf) => leaf.constant === undefined && naturalBound(leaf) > limit);
  const variables = leavesOf(term).filter((leaf) => leaf.constant === undefined);
  const leaves = [...new Map(variables.map((leaf) => [leaf.sql, leaf])).values()];
  return context.once(leaves, (...values) => {
    const names = new Map(leaves.map((leaf, index) => [leaf.sql, values[index].sql]));
    const leafSql = (leaf: SqlArg): string => names.get(leaf.sql) ?? leaf.sql;
    const checks = [...new Set(guarded.map(leafSql))].map((leaf) => `${leaf} BETWEEN ${-limit} AND ${limit}`);
    return `CASE WHEN ${checks.join(' AND ')} THEN ${plainSql(term, leafSql)} ELSE ${wideSql(term, type, leafSql)} END`;
  });
}

/** Divides an integer by a positive one and rounds down. It reads the dividend twice. */
export function floorDivideSql(dividend: string | SqlArg, divisor: bigint | number): string {
  return `(${dividend} // ${divisor} - CAST(${dividend} % ${divisor} < 0 AS INTEGER))`;
}
