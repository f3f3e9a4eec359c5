import { unsupported } from '../errors.js';
import type { Plan } from '../plan/plan.js';
import type { SparkSession } from '../session/spark-session.js';
import { qualify } from '../verbs/columns.js';
import { openText } from './open-text.js';
import { parseStatement } from './parse/commands.js';
import { planQuery } from './plan/plan-query.js';

/** The plan of a query in which `table` is a name for `input`. Nothing is awaited, so it must be a plain query. */
export function planAtOnce(session: SparkSession, text: string, table: string, input: Plan): Plan {
  const { parser, planning } = openText(text, session);
  const command = parseStatement(parser);
  if (command.kind !== 'query')
    throw unsupported(`a command on ${table}`, 'Write a query, such as a SELECT.');
  const { views } = session.catalog;
  // Dropping a view frees the cache of its plan, so the view gets a node of its own.
  views.add([table], { plan: qualify(input, table), sources: [] }, false);
  try {
    return planQuery(command.query, { planning });
  } finally {
    views.drop([table]);
  }
}
