// The formats of `to_number` and `to_char`, such as `$9,990.00S`.
import { describeValue } from '../../describe-value.js';
import { AnalysisException } from '../../errors.js';
import { DecimalType } from '../../types/data-type.js';
import { signAndMagnitude } from './digits.js';

export interface NumberPicture {
  /** `S`, `MI` or nothing, before the digits; after them it may also be `PR`. */
  readonly leadingSign: string;
  readonly trailingSign: string;
  readonly currency: string;
  /** The digit marks between thousands separators. One that starts with 0 must be filled. */
  readonly groups: readonly string[];
  readonly hasPoint: boolean;
  readonly type: DecimalType;
}

const PICTURE = /^(S|MI|)(\$?)([09,]*)(\.?)([09]*)(S|MI|PR|)$/;

/** Each is Spark's name for a fault, what shows it, and what to tell the user. */
const FAULTS: readonly [string, RegExp, string][] = [
  ['EMPTY', /^$/, 'it is empty'],
  ['WRONG_NUM_DIGIT', /^[^09]*$/, 'it needs a 0 or a 9'],
  ['CUR_MUST_BEFORE_DIGIT', /[09].*\$/, '$ must come before the digits'],
  ['CUR_MUST_BEFORE_DEC', /\..*\$/, '$ must come before the point'],
  ['CONT_THOUSANDS_SEPS', /^[^.]*((?<![09]),|,(?![09]))/, 'a separator needs a digit on either side'],
  ['THOUSANDS_SEPS_MUST_BEFORE_DEC', /\..*,/, 'a separator cannot follow the point'],
  [
    'WRONG_NUM_TOKEN',
    /(\.|S|MI|\$|PR).*\1/,
    'it may have only one point, currency sign and sign of each kind',
  ],
];

export function parsePicture(format: string): NumberPicture {
  const marks = format.toUpperCase().replaceAll('G', ',').replaceAll('D', '.');
  const match = PICTURE.exec(marks);
  const fault = FAULTS.find(([, shows]) => shows.test(marks));
  if (fault || !match) {
    const [subclass, , problem] = fault ?? ['UNEXPECTED_TOKEN', undefined, 'its parts are not in order'];
    throw new AnalysisException(
      `INVALID_FORMAT.${subclass}`,
      `The number format ${describeValue(format)} is invalid: ${problem}. An example is 'S$9,990.00'.`,
    );
  }
  const [, leadingSign, currency, whole, point, fraction, trailingSign] = match;
  const groups = whole.split(',');
  const type = new DecimalType(groups.join('').length + fraction.length, fraction.length);
  return { leadingSign, trailingSign, currency, groups, hasPoint: point !== '', type };
}

const NUMBER = /^([-+<]?)(\$?)([\d,\s]*)(?:(\.)([\d\s]*))?([-+>]?)$/;
const SIGNS: Record<string, string> = { '': '', S: '+-', MI: '-', PR: '>' };

function fitsGroups(given: readonly string[], marks: readonly string[]): boolean {
  const spare = marks.length - given.length;
  return (
    spare >= 0 &&
    marks.every((mark, index) => {
      const { length } = given[index - spare] ?? '';
      return mark.startsWith('0') ? length === mark.length : length <= mark.length;
    })
  );
}

/** The decimal that a text spells, or undefined if it does not follow the format. */
export function readByPicture(given: string, picture: NumberPicture): string | undefined {
  const match = NUMBER.exec(given);
  if (!match) return undefined;
  const [before, currency, whole, point, fraction, after] = match
    .slice(1)
    .map((part = '') => part.replace(/\s/g, ''));
  const hasSigns = (before === '<') === (after === '>') && SIGNS[picture.trailingSign].includes(after);
  if (!hasSigns || !`<${SIGNS[picture.leadingSign]}`.includes(before) || currency !== picture.currency)
    return undefined;
  if (!fitsGroups(whole.split(','), picture.groups) || (point && !picture.hasPoint)) return undefined;
  const digits = whole.replaceAll(',', '');
  if (fraction.length > picture.type.scale || digits + fraction === '') return undefined;
  const isNegative = /[-<]/.test(before) !== (after === '-');
  return `${isNegative ? '-' : ''}${digits || 0}.${fraction || 0}`;
}

function signText(mark: string, isNegative: boolean): string {
  if (mark === 'PR') return isNegative ? '>' : '  ';
  return mark && (isNegative ? '-' : mark === 'S' ? '+' : ' ');
}

function wholeText(digits: string, groups: readonly string[]): string {
  let left = digits.padStart(groups.join('').length);
  return groups.reduce((shown, mark, index) => {
    const group = left.slice(0, mark.length);
    left = left.slice(mark.length);
    const separator = index === 0 ? '' : /\d$/.test(shown) ? ',' : ' ';
    return shown + separator + (mark.startsWith('0') ? group.replaceAll(' ', '0') : group);
  }, '');
}

/** A decimal in a format. If it has too many digits on either side, each shows as `#`. */
export function writeByPicture(decimal: string, picture: NumberPicture): string {
  const { precision, scale } = picture.type;
  const { isNegative, magnitude } = signAndMagnitude(decimal);
  const [givenWhole, givenFraction = ''] = magnitude.split('.');
  let [whole, fraction] = [givenWhole.replace(/^0+/, ''), givenFraction.replace(/0+$/, '')];
  if (whole.length > precision - scale || fraction.length > scale) {
    [whole, fraction] = ['#'.repeat(precision - scale), '#'.repeat(scale)];
  }
  const opening = picture.trailingSign === 'PR' && isNegative ? '<' : '';
  const signs = opening + signText(picture.leadingSign, isNegative);
  // A sign moves up to the first digit, or to the point.
  let shown = (signs + picture.currency + wholeText(whole, picture.groups)).replace(/^([-+<]+)( +)/, '$2$1');
  if (picture.hasPoint)
    shown = shown.replace(/ $/, '0') + (scale > 0 ? `.${fraction.padEnd(scale, '0')}` : ' ');
  return shown + signText(picture.trailingSign, isNegative);
}
