import { basename } from 'node:path';
import { AnalysisException, HibanaError } from '../../errors.js';
import { readFailure } from '../../io/files/local-path.js';
import { spillFailure } from '../memory/spill-folder.js';

/** Built-ins raise Spark's errors through DuckDB as text that starts with the condition. */
const RAISED = /Invalid Input Error: \[([A-Z_][A-Z0-9_.]*)\] (.*?)(?:\n\nLINE \d+:.*)?$/s;

/** DuckDB checks integer arithmetic as ANSI mode does, so that mode leaves the check to it. */
const OVERFLOW = /Out of Range Error: (Overflow (?:in|on) .*?)!?$/;

const MISSING_FILE = /No files found that match the pattern "(.*)"|Cannot open file "(.*)": No such file/;

/** One of DuckDB's errors as one of Hibana's. */
export function queryError(error: unknown, spillFolder: string): HibanaError {
  if (error instanceof HibanaError) return error;
  const message = error instanceof Error ? error.message : String(error);
  const raised = RAISED.exec(message);
  if (raised) return new HibanaError(raised[1], raised[2]);
  const [summary] = message.split('\n');
  const overflow = OVERFLOW.exec(summary);
  if (overflow) {
    const isNarrow = /INT(8|16) \(/.test(summary);
    return new HibanaError(
      isNarrow ? 'BINARY_ARITHMETIC_OVERFLOW' : 'ARITHMETIC_OVERFLOW',
      `${overflow[1]}. Cast to a wider type, or use a try_ function such as try_add to get null.`,
    );
  }
  if (message.includes(basename(spillFolder)) || message.includes('max_temp_directory_size'))
    return spillFailure(spillFolder, new Error(summary, { cause: error }));
  if (message.includes('Out of Memory Error')) {
    return new HibanaError(
      'UNABLE_TO_ACQUIRE_MEMORY',
      `The query needs more memory. Raise spark.driver.memory. (${summary})`,
      { cause: error },
    );
  }
  if (message.includes('Unsupported compression codec')) {
    const problem = summary.replace(/^.*?Error: /, '');
    return new HibanaError('CODEC_NOT_AVAILABLE', `${problem}. Write the file again with one of those.`);
  }
  if (message.includes('More than one row returned by a subquery')) {
    return new HibanaError(
      'SCALAR_SUBQUERY_TOO_MANY_ROWS',
      'A subquery that stands for a value gave several rows. Aggregate them, or add LIMIT 1.',
    );
  }
  const missing = MISSING_FILE.exec(summary);
  if (missing)
    return readFailure(missing[1] ?? missing[2], Object.assign(new Error(summary), { code: 'ENOENT' }));
  if (message.includes('IO Error'))
    return new AnalysisException('FAILED_READ_FILE.NO_HINT', summary, { cause: error });
  return new HibanaError('QUERY_FAILED', summary, { cause: error });
}

const PART_WAY = 'A query failed part of the way, and worked when it was tried again. Run the action again.';

export function failedPartWay(): HibanaError {
  return new HibanaError('QUERY_FAILED', PART_WAY);
}

/** Whether a statement may succeed if it works on fewer rows at a time. */
export function mayBeShortOfMemory(error: unknown): boolean {
  if (!(error instanceof HibanaError)) return false;
  return error.code === 'UNABLE_TO_ACQUIRE_MEMORY' || error.message.endsWith(PART_WAY);
}
