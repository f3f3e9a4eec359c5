import { Column } from '../column/column.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { SparkSession } from '../session/spark-session.js';
import { systemTimeZone } from '../time/time-zone.js';
import { Parameters } from './parameters.js';
import type { SqlArguments } from './parameters.js';
import { Parser } from './parse/parser.js';
import { planQuery } from './plan/plan-query.js';
import { Planning } from './plan/planning.js';

/** A parser for a text, and what the planning of its queries shares. `F.expr` may come before any session. */
export function openText(
  text: string,
  session: SparkSession | null,
  args?: SqlArguments | null,
): { parser: Parser; planning: Planning } {
  if (typeof text !== 'string') {
    throw new IllegalArgumentException('NOT_STR', `SQL must be a string, not ${describeValue(text)}.`);
  }
  const settings = session?.conf.settings;
  const planning = new Planning(() => session ?? SparkSession.active());
  const parser = new Parser(text, {
    get timeZone() {
      return settings?.timeZone ?? systemTimeZone();
    },
    caseSensitive: settings?.caseSensitive ?? false,
    keepsBackslashes: session?.conf.find('spark.sql.parser.escapedStringLiterals')?.toLowerCase() === 'true',
    parameters: new Parameters(args),
    callUdf: (name, given) => session?.udf.lookUp(name)?.(given.map((arg) => new Column(arg))).syntax,
    planSubquery: (query, outer) => planQuery(query, { planning, outer }),
  });
  if (parser.peek().kind === 'end') throw parser.error('PARSE_EMPTY_STATEMENT', 'The SQL text is empty.');
  return { parser, planning };
}
