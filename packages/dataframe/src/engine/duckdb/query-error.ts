import { AnalysisException, HibanaError } from '../../errors.js';

/** Built-ins raise Spark's errors through DuckDB as text that starts with the condition. */
const RAISED = /Invalid Input Error: \[([A-Z_][A-Z0-9_.]*)\] (.*?)(?:\n\nLINE \d+:.*)?$/s;

/** One of DuckDB's errors as one of Hibana's. */
export function queryError(error: unknown): HibanaError {
  if (error instanceof HibanaError) return error;
  const message = error instanceof Error ? error.message : String(error);
  const raised = RAISED.exec(message);
  if (raised) return new HibanaError(raised[1], raised[2]);
  const [summary] = message.split('\n');
  if (message.includes('Out of Memory Error')) {
    return new HibanaError(
      'UNABLE_TO_ACQUIRE_MEMORY',
      `The query needs more memory. Raise spark.driver.memory. (${summary})`,
      { cause: error },
    );
  }
  if (message.includes('IO Error'))
    return new AnalysisException('FAILED_READ_FILE.NO_HINT', summary, { cause: error });
  return new HibanaError('QUERY_FAILED', summary, { cause: error });
}
