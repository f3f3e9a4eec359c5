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

export const current_timezone = fact('current_timezone', ({ timeZone }) => timeZone);
export const current_catalog = fact('current_catalog', () => 'spark_catalog');
export const current_schema = fact('current_schema', () => 'default');
export const current_database = fact('current_database', () => 'default', 'current_schema');
export const current_user = fact('current_user', userName);
export const session_user = fact('session_user', userName);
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
