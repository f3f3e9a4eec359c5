// Java's Formatter, for the conversions of text and numbers.
import { describeValue } from '../../describe-value.js';
import { IllegalArgumentException, unsupported } from '../../errors.js';
import { javaDouble, javaFloat } from '../../java-number.js';
import type { Loose } from '../../loose.js';
import type { DataType } from '../../types/data-type.js';
import { bitsOf } from '../../types/number-ranges.js';
import { isFloating, isIntegral } from '../../types/type-families.js';
import { fixedDigits, grouped, halfUp, signAndMagnitude, significantDigits } from './digits.js';

/** One `%` directive. */
export interface Directive {
  readonly source: string;
  /** Which of the values it shows, from 0. */
  readonly argument: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

const DIRECTIVE = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?(.?)|[^%]+/gs;
const USUAL_PRECISION = 6;

function invalid(source: string, problem: string): Error {
  return new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE.FORMAT',
    `The directive ${describeValue(source)} of format_string ${problem}.`,
  );
}

function padded(shown: string, { flags, width }: Pick<Directive, 'flags' | 'width'>): string {
  return flags.includes('-') ? shown.padEnd(width) : shown.padStart(width);
}

function checkDirective({ source, argument, flags, width, precision, conversion }: Directive): void {
  if (/[ahtAHT]/.test(conversion)) throw unsupported(`${source} in format_string`, 'Use date_format or hex.');
  if (!/[sSbBcCdoxXfeEgG]/.test(conversion)) throw invalid(source, 'is unknown. Write %% for a percent sign');
  if (/[-0]/.test(flags) && width === 0) throw invalid(source, 'needs a width');
  if (precision !== undefined && /[cdox]/i.test(conversion)) throw invalid(source, 'cannot have a precision');
  if (/[sbc]/i.test(conversion) && /[^-<]/.test(flags))
    throw invalid(source, 'has a flag that is for numbers');
  if (argument >= 0) return;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE.ZERO_INDEX',
    `The directive ${describeValue(source)} of format_string refers to no value. The first is %1$.`,
  );
}

/** Plain text and directives. */
export function parseFormat(format: string): (string | Directive)[] {
  let [next, last] = [0, -1];
  return [...format.matchAll(DIRECTIVE)].map(([source, index, flags, width = 0, precision, conversion]) => {
    if (conversion === undefined) return source;
    if (conversion === 'n') return '\n';
    const layout = { flags, width: Number(width) };
    if (conversion === '%') return padded('%', layout);
    if (!flags.includes('<')) last = index === undefined ? next++ : Number(index) - 1;
    const places = precision === undefined ? undefined : Number(precision);
    const directive = { source, argument: last, ...layout, precision: places, conversion };
    checkDirective(directive);
    return directive;
  });
}

function signed(digits: string, isNegative: boolean, { flags, width }: Directive, radixMark = ''): string {
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const minus = flags.includes('(') ? ['(', ')'] : ['-', ''];
  const [before, after] = isNegative ? minus : [plus + radixMark, ''];
  const room = flags.includes('0') && digits !== 'Infinity' ? width - before.length - after.length : 0;
  return before + digits.padStart(room, '0') + after;
}

function fixed(magnitude: string, places: number, flags: string): string {
  const [whole, fraction] = fixedDigits(magnitude, places, halfUp);
  const point = places > 0 || flags.includes('#') ? '.' : '';
  return (flags.includes(',') ? grouped(whole) : whole) + point + fraction;
}

function floatingDigits(
  magnitude: string,
  { conversion, flags, precision = USUAL_PRECISION }: Directive,
): string {
  if (magnitude === 'Infinity') return magnitude;
  if (conversion === 'f') return fixed(magnitude, precision, flags);
  const isGeneral = conversion.toLowerCase() === 'g';
  const count = isGeneral ? Math.max(precision, 1) : precision + 1;
  const [digits, power] = significantDigits(magnitude, count, halfUp);
  if (isGeneral && power >= -4 && power < count) return fixed(magnitude, count - 1 - power, flags);
  const exponent = `${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
  return `${digits[0]}${count > 1 ? '.' : ''}${digits.slice(1)}e${exponent}`;
}

function wholeNumber(given: number | bigint, type: DataType, directive: Directive): string {
  const { conversion, flags } = directive;
  if (/c/i.test(conversion)) return String.fromCodePoint(Number(given));
  if (conversion === 'd') {
    const { isNegative, magnitude } = signAndMagnitude(given);
    return signed(flags.includes(',') ? grouped(magnitude) : magnitude, isNegative, directive);
  }
  const [radix, mark] = conversion === 'o' ? [8, '0'] : [16, '0x'];
  const digits = BigInt.asUintN(bitsOf(type), BigInt(given)).toString(radix);
  return signed(digits, false, directive, flags.includes('#') ? mark : '');
}

function plainText(given: Loose, { kind }: DataType): string {
  if (given === null || (kind !== 'double' && kind !== 'float')) return String(given);
  return kind === 'double' ? javaDouble(given) : javaFloat(given);
}

function converted(given: Loose, type: DataType, directive: Directive): string {
  const { conversion, precision, source } = directive;
  if (/b/i.test(conversion)) return String(given !== null && given !== false).slice(0, precision);
  if (/s/i.test(conversion) || given === null) return plainText(given, type).slice(0, precision);
  const isWhole = /[cdox]/i.test(conversion);
  if (isWhole && isIntegral(type)) return wholeNumber(given, type, directive);
  if (isWhole || !isFloating(type)) {
    throw invalid(
      source,
      `cannot show a ${type}. Cast the value to ${isWhole ? 'bigint' : 'double'}, or use %s`,
    );
  }
  if (Number.isNaN(given)) return 'NaN';
  const { isNegative, magnitude } = signAndMagnitude(given);
  return signed(floatingDigits(magnitude, directive), isNegative, directive);
}

export function applyFormat(
  pieces: readonly (string | Directive)[],
  values: readonly unknown[],
  types: readonly DataType[],
): string {
  const shown = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.argument >= values.length)
      throw invalid(piece.source, 'has no value. Give one for each directive');
    const text = converted(values[piece.argument], types[piece.argument], piece);
    return padded(/[A-Z]/.test(piece.conversion) ? text.toUpperCase() : text, piece);
  });
  return shown.join('');
}
