// Functions of doubles. Outside its domain DuckDB's throws, and Java's gives NaN.
import { Column } from '../../column/column.js';
import type { ColumnOrName } from '../../column/column.js';
import { withoutKeywords } from '../../keyword-arguments.js';
import { literal } from '../../plan/expression.js';
import { DOUBLE, LONG } from '../../types/common-types.js';
import { double, doubleOrInterval, int, optional } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { ColumnFunction } from '../function-types.js';
import type { SqlArg, SqlContext } from '../definition.js';

type Input = ColumnOrName | number;
type Unary = ColumnFunction<[Input], number>;
type Binary = ColumnFunction<[Input, Input], number>;
type Body = (x: SqlArg, context: SqlContext) => string;

const NAN = "CAST('nan' AS DOUBLE)";
const LARGEST_FACTORIAL = 20;

/** Spark writes most of these in capitals in a column's name. */
function shownAs(label: string): (args: readonly string[]) => string {
  return (args) => `${label}(${args.join(', ')})`;
}

/** A body may read its argument many times. */
function unary(name: string, body: Body | string = name, label = name.toUpperCase(), input = double): Unary {
  return scalar({
    name,
    args: [input],
    returns: DOUBLE,
    nullable: true,
    sql: typeof body === 'string' ? body : (args, context) => context.once(args, (x) => body(x, context)),
    label: shownAs(label),
  });
}

const nanWhere = (condition: string, otherwise: string): string =>
  `CASE WHEN ${condition} THEN ${NAN} ELSE ${otherwise} END`;
const ofAngle =
  (name: string): Body =>
  (x) =>
    nanWhere(`isinf(${x})`, `${name}(${x})`);
const ofRatio =
  (name: string): Body =>
  (x) =>
    nanWhere(`abs(${x}) > 1`, `${name}(${x})`);
const reciprocal =
  (name: string): Body =>
  (x, context) =>
    `1 / ${ofAngle(name)(x, context)}`;
const lnSql = (x: SqlArg): string => `CASE WHEN ${x} > 0 THEN ln(${x}) END`;

/** The sine of an angle in radians. */
export const sin = unary('sin', ofAngle('sin'));
/** The cosine of an angle in radians. */
export const cos = unary('cos', ofAngle('cos'));
/** The tangent of an angle in radians. */
export const tan = unary('tan', ofAngle('tan'));
/** 1 / `sin`, of an angle in radians. */
export const csc = unary('csc', reciprocal('sin'));
/** 1 / `cos`, of an angle in radians. */
export const sec = unary('sec', reciprocal('cos'));
/** 1 / `tan`, of an angle in radians. */
export const cot = unary('cot', reciprocal('tan'));
/** The angle with this sine, in radians from -π/2 to π/2. NaN outside -1 to 1. */
export const asin = unary('asin', ofRatio('asin'));
/** The angle with this cosine, in radians from 0 to π. NaN outside -1 to 1. */
export const acos = unary('acos', ofRatio('acos'));
/** The angle with this tangent, in radians from -π/2 to π/2. */
export const atan = unary('atan');
/** The hyperbolic sine, (eˣ - e⁻ˣ) / 2. */
export const sinh = unary('sinh');
/** The hyperbolic cosine, (eˣ + e⁻ˣ) / 2. */
export const cosh = unary('cosh');
/** The hyperbolic tangent, from -1 to 1. */
export const tanh = unary('tanh');
/** The inverse of `sinh`. */
export const asinh = unary('asinh');
/** The inverse of `cosh`. NaN below 1. */
export const acosh = unary('acosh', (x) => nanWhere(`${x} < 1`, `acosh(${x})`));
/** The inverse of `tanh`. NaN outside -1 to 1. */
export const atanh = unary(
  'atanh',
  (x) => `CASE WHEN abs(${x}) = 1 THEN ${x} / 0 ELSE ${nanWhere(`abs(${x}) > 1`, `atanh(${x})`)} END`,
);
/** Converts an angle from radians: π gives 180. */
export const degrees = unary('degrees', (x) => `${x} * ${180 / Math.PI}e0`);
/** Converts an angle from degrees: 180 gives π. */
export const radians = unary('radians', (x) => `${x} * ${Math.PI / 180}e0`);
/** Converts an angle from radians: π gives 180. */
export const toDegrees = degrees;
/** Converts an angle from degrees: 180 gives π. */
export const toRadians = radians;

/** The square root. NaN for a negative number. */
export const sqrt = unary('sqrt', (x) => nanWhere(`${x} < 0`, `sqrt(${x})`));
/** The cube root, of negative numbers too. */
export const cbrt = unary('cbrt');
/** e to this power. */
export const exp = unary('exp');
/** `exp(x) - 1`, without losing digits near 0. */
export const expm1 = unary('expm1', (x, { script }) =>
  script({ key: 'expm1', args: [x], returns: DOUBLE, row: Math.expm1 }),
);

/** The natural logarithm. Like every logarithm, it is null for zero and below. */
export const ln = unary('ln', lnSql, 'ln');
/** The logarithm to base 10. Null for 0 and below. */
export const log10 = unary('log10', (x) => `CASE WHEN ${x} > 0 THEN log10(${x}) END`);
/** The logarithm to base 2. Null for 0 and below. */
export const log2 = unary('log2', (x) => `${lnSql(x)} / ln(2)`);

// The last factor makes up for what rounding `1 + x` loses.
/** `ln(1 + x)`. Null for -1 and below. */
export const log1p = unary(
  'log1p',
  (x) => `CASE WHEN ${x} <= -1 THEN NULL WHEN 1 + ${x} = 1 OR isinf(${x}) THEN ${x}
    ELSE ln(1 + ${x}) * (${x} / ((1 + ${x}) - 1)) END`,
);

const logarithm = scalar({
  name: 'log',
  args: [double, optional(double)],
  returns: DOUBLE,
  nullable: true,
  sql: (args, { once }) =>
    once(args, (first, second) => (second ? `${lnSql(second)} / ${lnSql(first)}` : lnSql(first))),
  label: (args) => shownAs('LOG')(args.length === 1 ? ['E()', ...args] : args),
});

/** `log(x)` is the natural logarithm, and `log(base, x)` that to a base. */
export const log = withoutKeywords('log', (first: Input, second?: Input): Column<number> => {
  if (second === undefined) return ln(first);
  return logarithm(typeof first === 'number' ? new Column(literal(first, DOUBLE)) : first, second);
});

const signSql: Body = (x) => `CASE WHEN ${x} = 0 OR isnan(${x}) THEN ${x} ELSE sign(${x}) END`;

/** -1, 0 or 1 as a double, for a negative value, zero or a positive one. */
export const signum = unary('signum', signSql, 'SIGNUM', doubleOrInterval);
/** -1, 0 or 1 as a double, for a negative value, zero or a positive one. */
export const sign = unary('sign', signSql, 'sign', doubleOrInterval);

/** The nearest whole number; of two, the even one. */
export const rint = unary(
  'rint',
  (x) => `CASE WHEN abs(${x} - trunc(${x})) = 0.5 THEN 2 * round(${x} / 2) ELSE round(${x}) END`,
  'rint',
);

function binary(
  name: string,
  sql: (args: SqlArg[], context: SqlContext) => string,
  label = name.toUpperCase(),
): Binary {
  return scalar({ name, args: [double, double], returns: DOUBLE, sql, label: shownAs(label) });
}

function powerSql([base, exponent]: SqlArg[], { once }: SqlContext): string {
  if (Number.isFinite(exponent.constant)) return `pow(${base}, ${exponent})`;
  return once([base, exponent], (x, y) =>
    nanWhere(`abs(${x}) = 1 AND NOT isfinite(${y})`, `pow(${x}, ${y})`),
  );
}

binary('pow', powerSql, 'pow');
/** The first argument to the power of the second, as a double. */
export const power = binary('power', powerSql);
/** The first argument to the power of the second, as a double. */
export const pow = power;

// Adding zero turns -0 into 0, as Spark does.
/** Of `(y, x)`: the angle of that point, in radians from -π to π. */
export const atan2 = binary('atan2', ([y, x]) => `atan2(${y} + 0e0, ${x} + 0e0)`);

/** The length √(a² + b²), without overflow on the way. */
export const hypot = binary('hypot', (sides, { once, script }) =>
  once(sides, (...args) => {
    const [x, y] = args;
    const scaled = script({ key: 'hypot', args, returns: DOUBLE, row: Math.hypot });
    return `CASE WHEN abs(${x}) + abs(${y}) BETWEEN 1e-150 AND 1e150
      THEN sqrt(${x} * ${x} + ${y} * ${y}) ELSE ${scaled} END`;
  }),
);

function constant(name: string, value: number): ColumnFunction<[], number> {
  return scalar({
    name,
    args: [],
    returns: DOUBLE,
    sql: () => `${value}e0`,
    label: shownAs(name.toUpperCase()),
  });
}

/** Euler's number, 2.718… */
export const e = constant('e', Math.E);
/** The number π, 3.141… */
export const pi = constant('pi', Math.PI);

/** Null outside 0 to 20. */
export const factorial = scalar({
  name: 'factorial',
  args: [int],
  returns: LONG,
  nullable: true,
  sql: (args, { once }) =>
    once(args, (n) => `CASE WHEN ${n} BETWEEN 0 AND ${LARGEST_FACTORIAL} THEN factorial(${n}) END`),
});
