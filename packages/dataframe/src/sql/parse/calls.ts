import { scalarLiteral } from '../../column/literal-syntax.js';
import type { ApplySyntax, Syntax } from '../../column/syntax.js';
import { isHelperName } from '../function-list.js';
import { parseExpression, parseSortKey } from './expressions.js';
import { parseArgumentList } from './named-arguments.js';
import type { Parser } from './parser.js';
import { acceptSpecialCall } from './special-calls.js';
import type { Token } from './tokens.js';
import { parseOver } from './windows.js';

/** The functions that take IGNORE NULLS: the place of that flag, and the defaults of the arguments before it. */
const BEFORE_NULLS_FLAG = new Map<string, readonly unknown[]>([
  ...['first', 'first_value', 'last', 'last_value', 'any_value'].map((name) => [name, [null]] as const),
  ['nth_value', [null, null]],
  ['lag', [null, 1, null]],
  ['lead', [null, 1, null]],
]);

const ORDERED_AGGREGATES = ['percentile_cont', 'percentile_disc', 'mode', 'listagg', 'string_agg'];

function refusal(parser: Parser, { name }: ApplySyntax, clause: string): Error {
  return parser.error(
    'INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX',
    `${name} takes no ${clause}. Remove it.`,
  );
}

function acceptNullsOption(parser: Parser, call: ApplySyntax): ApplySyntax {
  if (parser.accept('RESPECT', 'NULLS') || !parser.accept('IGNORE', 'NULLS')) return call;
  const defaults = BEFORE_NULLS_FLAG.get(call.name);
  if (!defaults) throw refusal(parser, call, 'IGNORE NULLS');
  const args = defaults.map((value, index) => call.args[index] ?? scalarLiteral(value));
  return { ...call, args: [...args, scalarLiteral(true)] };
}

function parseArguments(parser: Parser, name: string): ApplySyntax {
  const isQuantified = ![',', ')'].includes(parser.peek(1).key);
  const distinct = isQuantified && parser.acceptOneOf('DISTINCT', 'ALL') === 'DISTINCT' ? true : undefined;
  const given = parseArgumentList(parser, name);
  // Spark takes arguments for these, and ranks by the window's order all the same.
  const args = ['rank', 'dense_rank', 'percent_rank'].includes(name) ? [] : given;
  const [first] = args;
  const countsRows = name === 'count' && !distinct && args.length === 1 && first.kind === 'star';
  if (countsRows && first.qualifier.length > 0) {
    throw parser.error(
      'INVALID_USAGE_OF_STAR_OR_REGEX',
      'count takes no table.*. Write count(*), or list the columns.',
    );
  }
  return acceptNullsOption(parser, {
    kind: 'apply',
    name,
    args: countsRows ? [scalarLiteral(1)] : args,
    distinct,
  });
}

/** `WITHIN GROUP (ORDER BY key)` becomes three more arguments for each key, to a function of its own. */
function acceptWithinGroup(parser: Parser, call: ApplySyntax): ApplySyntax {
  if (!parser.accept('WITHIN', 'GROUP')) return call;
  if (!ORDERED_AGGREGATES.includes(call.name)) throw refusal(parser, call, 'WITHIN GROUP');
  const keys = parser.inParentheses(() => {
    parser.expect('ORDER', 'BY');
    return parser.list(parseSortKey);
  });
  const given =
    call.args.length === 1 && call.name.endsWith('agg') ? [...call.args, scalarLiteral(null)] : call.args;
  const order = keys.flatMap((key) =>
    key.kind === 'order' ? [key.child, scalarLiteral(key.ascending), scalarLiteral(key.nullsFirst)] : [],
  );
  return { ...call, name: `[${call.name} within group]`, args: [...given, ...order] };
}

function acceptFilter(parser: Parser, call: ApplySyntax): ApplySyntax {
  if (!parser.sees('FILTER', '(', 'WHERE')) return call;
  parser.take();
  const filter = parser.inParentheses(() => {
    parser.take();
    return parseExpression(parser);
  });
  return { ...call, filter };
}

/** A call, from the parenthesis after its name. */
export function parseCall(parser: Parser, written: string, token: Token): Syntax {
  const name = written.toLowerCase();
  if (isHelperName(name))
    throw parser.error('UNRESOLVED_ROUTINE', `There is no function \`${written}\`.`, token);
  const plain = parser.inParentheses(() => acceptSpecialCall(parser, name) ?? parseArguments(parser, name));
  if (plain.kind !== 'apply') return plain;
  const call = acceptNullsOption(parser, acceptFilter(parser, acceptWithinGroup(parser, plain)));
  const udf = call === plain && !call.distinct ? parser.context.callUdf(name, call.args) : undefined;
  return parser.accept('OVER') ? parseOver(parser, udf ?? call) : (udf ?? call);
}
