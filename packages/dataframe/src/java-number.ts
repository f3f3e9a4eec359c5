function javaForm(value: number, shortest: (magnitude: number) => string): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const sign = value < 0 ? '-' : '';
  const magnitude = Math.abs(value);
  const exponential = shortest(magnitude);
  if (magnitude >= 1e-3 && magnitude < 1e7) {
    const plain = String(Number(exponential));
    return sign + (plain.includes('.') ? plain : `${plain}.0`);
  }
  const [digits, exponent] = exponential.split('e');
  return `${sign}${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** Java's `Double.toString`: `1.0`, `1.0E7`, `1.0E-4`. */
export function javaDouble(value: number): string {
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7)
    return Number.isInteger(value) ? `${value}.0` : String(value);
  // Java keeps two digits at least, and so finds a nearer form of the smallest double.
  return javaForm(value, (magnitude) =>
    magnitude === Number.MIN_VALUE ? '4.9e-324' : magnitude.toExponential(),
  );
}

/** Java's `Float.toString`: the fewest digits that give the same 32-bit value. */
export function javaFloat(value: number): string {
  return javaForm(value, (magnitude) => {
    let decimals = 1;
    while (decimals < 8 && Math.fround(Number(magnitude.toExponential(decimals))) !== magnitude) decimals++;
    return magnitude.toExponential(decimals);
  });
}

/** Java's `BigDecimal.toString`, from a decimal's plain text: `1E-8` for `0.00000001`. */
export function javaDecimal(plain: string): string {
  const [, sign, fraction] = /^(-?)0\.(0{6}\d+)$/.exec(plain) ?? [];
  if (fraction === undefined) return plain;
  const digits = String(BigInt(fraction));
  const point = digits.length > 1 ? '.' : '';
  return `${sign}${digits[0]}${point}${digits.slice(1)}E-${fraction.length - digits.length + 1}`;
}
