import { widerType } from '../analysis/coercion.js';
import type { Expression } from '../plan/expression.js';
import { DOUBLE } from '../types/common-types.js';
import type { DataType } from '../types/data-type.js';
import { isIntegral } from '../types/type-families.js';
import { double, numeric } from './arg-specs.js';
import { scalar } from './define.js';
import type { CallContext } from './definition.js';

function inWiderType([left, right]: readonly Expression[], context: CallContext): Expression[] {
  const type = widerType(left.dataType, right.dataType)!;
  return [context.coerce(left, type), context.coerce(right, type)];
}

const BITS: Partial<Record<DataType['kind'], number>> = { byte: 8, short: 16, integer: 32, long: 64 };

for (const name of ['+', '-', '*']) {
  scalar({
    name,
    args: [numeric, numeric],
    unify: inWiderType,
    returns: ([left]) => left.dataType,
    sql: ([left, right], { dataType }) => {
      if (!isIntegral(dataType)) return `(${left} ${name} ${right})`;
      const half = 1n << BigInt(BITS[dataType.kind]! - 1);
      return `(((CAST(${left} AS HUGEINT) ${name} ${right} + ${half}) & ${2n * half - 1n}) - ${half})`;
    },
    label: ([left, right]) => `(${left} ${name} ${right})`,
  });
}

scalar({
  name: '/',
  args: [double, double],
  returns: DOUBLE,
  nullable: true,
  sql: ([left, right], { once }) => once([right], (divisor) => `(${left} / nullif(${divisor}, 0))`),
  label: ([left, right]) => `(${left} / ${right})`,
});

scalar({
  name: '%',
  args: [numeric, numeric],
  unify: inWiderType,
  returns: ([left]) => left.dataType,
  nullable: true,
  sql: ([left, right], { once }) => once([right], (divisor) => `(${left} % nullif(${divisor}, 0))`),
  label: ([left, right]) => `(${left} % ${right})`,
});
