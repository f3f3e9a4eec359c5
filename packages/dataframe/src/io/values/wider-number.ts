import { DOUBLE, LONG } from '../../types/common-types.js';
import { DecimalType, MAX_DECIMAL_PRECISION, type DataType } from '../../types/data-type.js';

const WHOLE_DIGITS: Partial<Record<DataType['kind'], number>> = { integer: 10, long: 20, double: Infinity };

function wholeDigits(type: DataType): number | undefined {
  return type.kind === 'decimal' ? type.precision - type.scale : WHOLE_DIGITS[type.kind];
}

/** The type that inference gives a column with numbers of two different types; undefined if one is no number. */
export function widerNumber(left: DataType, right: DataType): DataType | undefined {
  const [leftDigits, rightDigits] = [wholeDigits(left), wholeDigits(right)];
  if (leftDigits === undefined || rightDigits === undefined) return undefined;
  const scales = [left, right].flatMap((type) => (type.kind === 'decimal' ? [type.scale] : []));
  const scale = Math.max(0, ...scales);
  const precision = Math.max(leftDigits, rightDigits) + scale;
  if (precision > MAX_DECIMAL_PRECISION) return DOUBLE;
  return scales.length === 0 ? LONG : new DecimalType(precision, scale);
}
