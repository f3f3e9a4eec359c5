import type { Literal } from '../../plan/expression.js';
import { intervalFieldsLiteral, intervalLiteral } from '../../time/literals.js';
import { DayTimeIntervalType, YearMonthIntervalType } from '../../types/data-type.js';
import { DAY_TIME_FIELDS, YEAR_MONTH_FIELDS } from '../../types/type-text.js';
import { parseParameter, parseText, seesParameter } from './literals.js';
import type { Parser } from './parser.js';

const UNIT = /^(YEAR|MONTH|WEEK|DAY|HOUR|MINUTE|(MILLI|MICRO|NANO)?SECOND)S?$/;

/** Whether an amount and its unit lie so far ahead: `-2 DAYS`. */
function seesTerm(parser: Parser, ahead: number): boolean {
  const at = ['+', '-'].includes(parser.peek(ahead).key) ? ahead + 1 : ahead;
  const { kind, key } = parser.peek(at);
  const isAmount = kind === 'number' || kind === 'string' || seesParameter(parser, at);
  return isAmount && UNIT.test(parser.peek(at + (key === ':' ? 2 : 1)).key);
}

export function seesInterval(parser: Parser): boolean {
  return parser.sees('INTERVAL') && (seesTerm(parser, 1) || parser.peek(1).kind === 'string');
}

function parseAmount(parser: Parser): string {
  const isNegated = parser.acceptOneOf('+', '-') === '-';
  const parameter = seesParameter(parser) ? parseParameter(parser) : undefined;
  if (parameter && parameter.kind !== 'literal') throw parser.expected('a plain value before this unit');
  const amount = parameter ? String(parameter.value) : parser.take().value;
  if (!isNegated) return amount;
  return amount.startsWith('-') ? amount.slice(1) : `-${amount}`;
}

function parseFieldRange(parser: Parser, from: string): DayTimeIntervalType | YearMonthIntervalType {
  const token = parser.take();
  const fields = YEAR_MONTH_FIELDS.includes(from) ? YEAR_MONTH_FIELDS : DAY_TIME_FIELDS;
  const [start, end] = [from, token.value.toLowerCase()].map((unit) => fields.indexOf(unit));
  if (start < 0 || end <= start) {
    const problem = `No interval runs from ${from} to ${token.value}. Use YEAR TO MONTH, or part of DAY TO SECOND.`;
    throw parser.error('PARSE_SYNTAX_ERROR', problem, token);
  }
  return fields === DAY_TIME_FIELDS
    ? new DayTimeIntervalType(start, end)
    : new YearMonthIntervalType(start, end);
}

/** `INTERVAL 1 DAY 2 HOURS`, `INTERVAL '1 day 2 hours'` or `INTERVAL '1 02' DAY TO HOUR`. */
export function parseInterval(parser: Parser): Literal {
  parser.expect('INTERVAL');
  if (!seesTerm(parser, 0)) return intervalLiteral(parseText(parser));
  const terms: string[] = [];
  while (seesTerm(parser, 0)) {
    const amount = parseAmount(parser);
    const unit = parser.take().value.toLowerCase();
    if (terms.length === 0 && parser.accept('TO'))
      return intervalFieldsLiteral(amount, parseFieldRange(parser, unit));
    terms.push(`${amount} ${unit}`);
  }
  return intervalLiteral(terms.join(' '));
}
