// The calls that have keywords between their parentheses.
import { scalarLiteral } from '../../column/literal-syntax.js';
import { apply } from '../../column/syntax.js';
import type { Syntax } from '../../column/syntax.js';
import { parseDataType } from './data-types.js';
import { parseExpression, parseNamedExpression, parseValue } from './expressions.js';
import type { Parser } from './parser.js';

type Form = (parser: Parser, name: string) => Syntax | undefined;

const TIME_UNIT = /^(YEAR|QUARTER|MONTH|WEEK|DAY|DAYOFYEAR|HOUR|MINUTE|(MILLI|MICRO)?SECOND)$/;
const TRIMS = { BOTH: 'trim', LEADING: 'ltrim', TRAILING: 'rtrim' };

/** The rest of a call that turned out to have the usual commas. */
function withCommas(parser: Parser, name: string, first: Syntax): Syntax {
  return {
    kind: 'apply',
    name,
    args: parser.accept(',') ? [first, ...parser.list(parseExpression)] : [first],
  };
}

/** `FROM start [FOR length]`. */
function parseSpan(parser: Parser): Syntax[] {
  parser.expect('FROM');
  const start = parseValue(parser);
  return parser.accept('FOR') ? [start, parseValue(parser)] : [start];
}

const cast: Form = (parser, name) => {
  const child = parseExpression(parser);
  parser.expect('AS');
  return { kind: 'cast', child, dataType: parseDataType(parser), isTry: name === 'try_cast' };
};

const extract: Form = (parser) => {
  if (parser.peek(1).key !== 'FROM') return undefined;
  const field = scalarLiteral(parser.take().value);
  parser.take();
  return apply('extract', field, parseValue(parser));
};

const substring: Form = (parser, name) => {
  const whole = parseExpression(parser);
  return parser.sees('FROM')
    ? apply('substring', whole, ...parseSpan(parser))
    : withCommas(parser, name, whole);
};

const overlay: Form = (parser, name) => {
  const whole = parseExpression(parser);
  if (!parser.accept('PLACING')) return withCommas(parser, name, whole);
  return apply(name, whole, parseValue(parser), ...parseSpan(parser));
};

const position: Form = (parser, name) => {
  const part = parseValue(parser);
  return parser.accept('IN') ? apply('locate', part, parseValue(parser)) : withCommas(parser, name, part);
};

const trim: Form = (parser) => {
  const side = [',', ')'].includes(parser.peek(1).key)
    ? undefined
    : parser.acceptOneOf('BOTH', 'LEADING', 'TRAILING');
  const name = TRIMS[side ?? 'BOTH'];
  if (parser.accept('FROM')) return apply(name, parseValue(parser));
  const first = parseExpression(parser);
  if (!side && !parser.sees('FROM')) return withCommas(parser, name, first);
  parser.expect('FROM');
  return apply(name, first, parseValue(parser));
};

const struct: Form = (parser, name) => ({ kind: 'apply', name, args: parser.list(parseNamedExpression) });

/** `timestampadd(HOUR, 1, t)`. With two arguments, `dateadd(day, 1)` reads a column called `day`. */
function withUnit(target: string): Form {
  return (parser, name) => {
    if (!TIME_UNIT.test(parser.peek().key) || parser.peek(1).key !== ',') return undefined;
    const unit = parser.take().value;
    parser.take();
    const others = parser.list(parseExpression);
    if (others.length === 2) return apply(target, scalarLiteral(unit), ...others);
    return { kind: 'apply', name, args: [{ kind: 'name', parts: [unit] }, ...others] };
  };
}

const FORMS = new Map<string, Form>([
  ...Object.entries({
    cast,
    try_cast: cast,
    extract,
    substring,
    substr: substring,
    overlay,
    position,
    trim,
    struct,
  }),
  ...['timestampadd', 'dateadd', 'date_add'].map((name) => [name, withUnit('timestampadd')] as const),
  ...['timestampdiff', 'datediff', 'date_diff', 'timediff'].map(
    (name) => [name, withUnit('timestampdiff')] as const,
  ),
]);

/** Reads what lies between the parentheses, if the function has a form of its own. */
export function acceptSpecialCall(parser: Parser, name: string): Syntax | undefined {
  return parser.sees(')') ? undefined : FORMS.get(name)?.(parser, name);
}
