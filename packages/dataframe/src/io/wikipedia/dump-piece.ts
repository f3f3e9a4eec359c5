import { BINARY, BOOLEAN, DOUBLE, STRING } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import { recordTooLong } from '../read/limits.js';
import type { Form } from './articles.js';

/** Some records of one file: what the driver sends a worker. */
export interface DumpPiece {
  readonly path: string;
  readonly form: Form;
  /** A `Site`, as JSON. */
  readonly site: string;
  /** Of the file, where the text starts. */
  readonly line: number;
  readonly text: Buffer;
  /** The text is the end of a file that stops within a record. */
  readonly isCutOff: boolean;
}

export const DUMP_PIECE_SCHEMA = new StructType()
  .add('path', STRING)
  .add('form', STRING)
  .add('site', STRING)
  .add('line', DOUBLE)
  .add('text', BINARY)
  .add('isCutOff', BOOLEAN);

export function pageTooLong(path: string, maxRecordSize: number): Error {
  return recordTooLong(path, maxRecordSize, 'Look for a page that is never closed');
}
