import type { ColumnOrName } from '../column/column.js';
import { message } from '../engine/sql/failure-sql.js';
import { wrapSql } from '../engine/sql/integer-sql.js';
import { errorSql } from '../engine/sql/literal-sql.js';
import type { Loose } from '../loose.js';
import { BYTE, INT } from '../types/common-types.js';
import { bitsOf } from '../types/number-ranges.js';
import { isIntegral } from '../types/type-families.js';
import { int, ofType, operand } from './arg-specs.js';
import { scalar } from './define.js';
import type { ColumnFunction } from './function-types.js';
import type { ArgSpec, SqlArg } from './definition.js';
import { infix, unifyOperands } from './operands.js';

const integral: ArgSpec<ColumnOrName | number | bigint> = {
  ...int,
  expects: '"INTEGRAL"',
  accept: (arg, context) => {
    if (arg.dataType.kind === 'void') return context.coerce(arg, INT);
    return isIntegral(arg.dataType) ? arg : undefined;
  },
};

const intOrLong: ArgSpec<ColumnOrName | number | bigint> = {
  ...int,
  accept: (arg, context) => (arg.dataType.kind === 'long' ? arg : int.accept(arg, context)),
};

for (const name of ['&', '|', '^']) {
  scalar({
    name,
    args: [operand, operand],
    unify: (args, context) =>
      unifyOperands(args, { expects: 'integers', usual: INT, matches: isIntegral }, context),
    returns: ([left]) => left.dataType,
    sql: name === '^' ? 'xor' : infix(name),
    label: infix(name),
  });
}

/** Flips every bit. */
export const bitwise_not = scalar({
  name: '~',
  args: [integral],
  returns: ([value]) => value.dataType,
  sql: ([value]) => `(~ ${value})`,
  label: ([value]) => `~${value}`,
});

/** An older name for `bitwise_not`. */
export const bitwiseNOT = bitwise_not;

function unsignedSql(value: SqlArg): string {
  return `(CAST(${value} AS HUGEINT) & ${(1n << BigInt(bitsOf(value.dataType))) - 1n})`;
}

/** As in Java, the distance is taken modulo the width. */
function shift(
  name: string,
  symbol: string,
  sql: (value: SqlArg, distance: string) => string,
): ColumnFunction<[ColumnOrName | number | bigint, ColumnOrName | number], Loose> {
  return scalar({
    name,
    aliases: [symbol],
    args: [intOrLong, int],
    returns: ([value]) => value.dataType,
    sql: ([value, distance]) => sql(value, `(${distance} & ${bitsOf(value.dataType) - 1})`),
    label: (args, call) => (call.name === symbol ? infix(symbol)(args) : `${name}(${args.join(', ')})`),
  });
}

/** Java's `<<`: moves the bits up, and fills with zeros. */
export const shiftleft = shift('shiftleft', '<<', (value, distance) =>
  wrapSql(`(${unsignedSql(value)} << ${distance})`, value.dataType),
);
/** Java's `>>`: moves the bits down, and keeps the sign. */
export const shiftright = shift('shiftright', '>>', (value, distance) => `(${value} >> ${distance})`);
/** Java's `>>>`: moves the bits down, and fills with zeros. */
export const shiftrightunsigned = shift('shiftrightunsigned', '>>>', (value, distance) =>
  wrapSql(`(${unsignedSql(value)} >> ${distance})`, value.dataType),
);
/** Java's `<<`: moves the bits up, and fills with zeros. */
export const shiftLeft = shiftleft;
/** Java's `>>`: moves the bits down, and keeps the sign. */
export const shiftRight = shiftright;
/** Java's `>>>`: moves the bits down, and fills with zeros. */
export const shiftRightUnsigned = shiftrightunsigned;

/** How many bits are set. */
export const bit_count = scalar({
  name: 'bit_count',
  args: [
    ofType(
      '("INTEGRAL" or "BOOLEAN")',
      (type) => isIntegral(type) || ['boolean', 'void'].includes(type.kind),
    ),
  ],
  returns: INT,
  sql: ([value]) => `bit_count(CAST(${value} AS BIGINT))`,
});

function bitAt(
  name: string,
): ColumnFunction<[ColumnOrName | number | bigint, ColumnOrName | number], number> {
  return scalar({
    name,
    args: [integral, int],
    returns: BYTE,
    sql: (args, { once }) =>
      once(args, (value, position) => {
        const bits = bitsOf(value.dataType);
        const error = errorSql(
          'INVALID_PARAMETER_VALUE.BIT_POSITION_RANGE',
          message`The position in ${name} must be from 0 to ${bits - 1}, not ${position}.`,
        );
        return `CASE WHEN ${value} IS NOT NULL AND ${position} NOT BETWEEN 0 AND ${bits - 1} THEN ${error}
          ELSE (CAST(${value} AS BIGINT) >> ${position}) & 1 END`;
      }),
  });
}

/** The bit at a position, where 0 is the lowest. */
export const bit_get = bitAt('bit_get');
/** Another name for `bit_get`. */
export const getbit = bitAt('getbit');
