import { describeValue } from '../describe-value.js';
import { tableText } from '../display/table-text.js';
import { textReader } from '../display/value-text.js';
import { IllegalArgumentException } from '../errors.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Plan } from '../plan/plan.js';
import type { SparkSession } from '../session/spark-session.js';
import { limit } from '../verbs/rows.js';

/** How many rows `show` prints, and in what form: `show({ n: 5, truncate: false })`. */
export interface ShowOptions {
  /** The most rows to show; 20 by default. */
  n?: number;
  /** The most characters in a cell; `true`, the default, is 20, and `false` or 0 is no limit. */
  truncate?: boolean | number;
  /** A line for each value. */
  vertical?: boolean;
}

export type ShowArguments =
  | [n?: number, truncate?: boolean | number, vertical?: boolean]
  | [options: ShowOptions]
  | [n: number, options: Omit<ShowOptions, 'n'>]
  | [truncate: boolean];

export async function showString(session: SparkSession, plan: Plan, given: ShowArguments): Promise<string> {
  // Scala has `show(false)`.
  const args = typeof given[0] === 'boolean' ? [undefined, ...given] : given;
  const {
    n = 20,
    truncate = true,
    vertical = false,
  } = keywordArguments<ShowOptions>('show', ['n', 'truncate', 'vertical'], args);
  const width = typeof truncate === 'boolean' ? 20 * Number(truncate) : truncate;
  if (!(Number.isInteger(n) || n === Infinity) || !Number.isInteger(width) || typeof vertical !== 'boolean') {
    const got = describeValue({ n, truncate, vertical });
    throw new IllegalArgumentException(
      'NOT_INT',
      `show takes a whole n, a whole or boolean truncate and a boolean vertical, not ${got}.`,
    );
  }
  const most = Math.max(0, n);
  const rows: string[][] = [];
  const style = { purpose: 'show', settings: session.conf.settings } as const;
  for await (const { batch } of session.engine.slices(limit(plan, most + 1))) {
    const readers = plan.output.map(({ dataType }, index) =>
      textReader(batch.columns[index], dataType, style),
    );
    for (let row = 0; row < batch.rowCount; row++) rows.push(readers.map((read) => read(row)));
  }
  return tableText(
    plan.output.map(({ name }) => name),
    rows,
    { n: most, truncate: width, vertical },
  );
}
