import type { Cast, Expression, LiteralValue } from '../plan/expression.js';
import { parseDate, parseTimestamp, specialTime } from '../time/parse-time.js';
import { bitsOf } from '../types/number-ranges.js';
import { isIntegral } from '../types/type-families.js';

const INT_OPERATORS = new Map<string, (...operands: number[]) => number>([
  ['negative', (value) => -value],
  ['unary -', (value) => -value],
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
]);

function castConstant(
  value: LiteralValue,
  { args: [child], dataType: to, settings }: Cast,
): LiteralValue | undefined {
  const from = child.dataType;
  if (value === null) return null;
  if (isIntegral(from)) {
    const integer = BigInt(value as number | bigint);
    if (to.kind === 'double') return Number(integer);
    if (to.kind === 'string') return String(integer);
    if (!isIntegral(to) || BigInt.asIntN(bitsOf(to), integer) !== integer) return undefined;
    return to.kind === 'long' ? integer : Number(integer);
  }
  if (from.kind !== 'string') return undefined;
  const text = value as string;
  if (to.kind === 'string') return text;
  if (to.kind === 'date') return parseDate(text) ?? specialTime(text, to, settings.timeZone);
  if (to.kind !== 'timestamp' && to.kind !== 'timestamp_ntz') return undefined;
  const zone = to.kind === 'timestamp' ? settings.timeZone : undefined;
  return parseTimestamp(text, zone) ?? specialTime(text, to, settings.timeZone);
}

/**
 * The value of a literal, seen through arithmetic on ints and the commonest casts; otherwise undefined. Functions
 * choose faster SQL by it, and read from it the arguments that decide their type.
 */
export function constantOf(expression: Expression): LiteralValue | undefined {
  if (expression.kind === 'literal') return expression.value;
  if (expression.kind === 'cast') {
    const value = constantOf(expression.args[0]);
    return value === undefined ? undefined : castConstant(value, expression);
  }
  if (expression.kind !== 'call' || expression.dataType.kind !== 'integer') return undefined;
  const compute = INT_OPERATORS.get(expression.name);
  const operands = compute ? expression.args.map(constantOf) : [];
  const result = operands.every((operand) => typeof operand === 'number')
    ? compute?.(...operands)
    : undefined;
  return result !== undefined && Math.abs(result) < 2 ** 31 ? result + 0 : undefined;
}
