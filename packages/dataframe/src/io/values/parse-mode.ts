import { describeValue } from '../../describe-value.js';
import { AnalysisException, HibanaError } from '../../errors.js';
import type { StructType } from '../../types/data-type.js';
import { DEFAULT_LIMITS, sizeText, type ReadLimits } from '../read/limits.js';
import type { ReadOptions } from '../read/read-options.js';

export type ParseMode = 'PERMISSIVE' | 'DROPMALFORMED' | 'FAILFAST';

/** What becomes of a record that does not fit the schema. */
export interface MalformedRecords {
  readonly mode: ParseMode;
  /** A column of this name, if the schema has one, holds the text of each such record. */
  readonly corruptColumn: string;
}

export function malformedRecords(options: ReadOptions, corruptColumn = '_corrupt_record'): MalformedRecords {
  return {
    mode: options.choice('mode', ['PERMISSIVE', 'DROPMALFORMED', 'FAILFAST']) ?? 'PERMISSIVE',
    corruptColumn: options.text('columnNameOfCorruptRecord') ?? corruptColumn,
  };
}

export function checkCorruptColumn(schema: StructType, { corruptColumn }: MalformedRecords): void {
  const field = schema.fields.find(({ name }) => name === corruptColumn);
  if (field === undefined || field.dataType.kind === 'string') return;
  throw new AnalysisException(
    'INVALID_CORRUPT_RECORD_TYPE',
    `The column \`${corruptColumn}\` is for corrupt records, so make it a string, not ${field.dataType}.`,
  );
}

/** A fault at a byte of a text. Whoever knows where the text came from adds the file and the line. */
export class RecordError extends HibanaError {
  constructor(
    code: string,
    readonly problem: string,
    readonly at: number,
  ) {
    super(code, problem);
  }
}

export function checkRecordSize(
  start: number,
  end: number,
  { maxRecordSize }: ReadLimits = DEFAULT_LIMITS,
): void {
  if (end - start <= maxRecordSize) return;
  const problem = `The record is over the limit of ${sizeText(maxRecordSize)}. Raise the option maxRecordSize.`;
  throw new RecordError('FAILED_READ_FILE.RECORD_TOO_LONG', problem, start);
}

export function malformedRecord(bytes: Buffer, start: number, end: number, reason: string): RecordError {
  const record = describeValue(bytes.toString('utf8', start, Math.min(end, start + 1000)));
  return new RecordError(
    'MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION',
    `The record ${record} is malformed: ${reason}. Correct it, or set the option mode to PERMISSIVE or DROPMALFORMED.`,
    start,
  );
}
