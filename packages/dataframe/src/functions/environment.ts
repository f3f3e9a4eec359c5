import { userInfo } from 'node:os';
import type { Column } from '../column/column.js';
import { literal } from '../plan/expression.js';
import type { Settings } from '../plan/expression.js';
import { STRING } from '../types/common-types.js';
import { scalar, shorthand } from './define.js';

function fact(name: string, valueOf: (settings: Settings) => string, label = name): () => Column<string> {
  return shorthand({
    name,
    args: [],
    rewrite: (_, { standIn, settings }) => standIn(literal(valueOf(settings), STRING), `${label}()`),
  });
}

const userName = (): string => process.env.SPARK_USER ?? userInfo().username;

/** The value of `spark.sql.session.timeZone`. */
export const current_timezone = fact('current_timezone', ({ timeZone }) => timeZone);
/** Always `spark_catalog`, as in a new Spark session. */
export const current_catalog = fact('current_catalog', () => 'spark_catalog');
/** Always `default`, as in a new Spark session. */
export const current_schema = fact('current_schema', () => 'default');
/** Always `default`, as in a new Spark session. */
export const current_database = fact('current_database', () => 'default', 'current_schema');
/** The name of the account that runs this process. */
export const current_user = fact('current_user', userName);
/** The name of the account that runs this process. */
export const session_user = fact('session_user', userName);
/** The name of the account that runs this process. */
export const user = fact('user', userName);

/** The URL of the file that a row was read from; empty for a row that has no one file. */
export const input_file_name = scalar({
  name: 'input_file_name',
  args: [],
  returns: STRING,
  nullable: false,
  volatile: true,
  // The optimizer replaces the call wherever there is a file.
  sql: () => "''",
});
