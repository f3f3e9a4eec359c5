const DECIMAL_TEXT = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

/** The digits of a decimal without its point, rounded half up to `scale`; undefined if it is no number. */
export function unscaledFromText(text: string, scale: number): bigint | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL_TEXT.exec(text) ?? [];
  if (whole + fraction === '') return undefined;
  const digits = BigInt(whole + fraction);
  const shift = scale - fraction.length + Number(exponent);
  const factor = 10n ** BigInt(Math.abs(shift));
  const magnitude = shift >= 0 ? digits * factor : (digits + factor / 2n) / factor;
  return sign === '-' ? -magnitude : magnitude;
}

export function decimalText(unscaled: bigint, scale: number): string {
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  const text = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return unscaled < 0n ? `-${text}` : text;
}

export function readUnscaled(words: BigInt64Array, row: number): bigint {
  return (words[2 * row + 1] << 64n) | BigInt.asUintN(64, words[2 * row]);
}

export function writeUnscaled(words: BigInt64Array, row: number, unscaled: bigint): void {
  words[2 * row] = unscaled;
  words[2 * row + 1] = unscaled >> 64n;
}
