import * as errors from '../../errors.js';

/** An error as plain data. A structured clone would lose its class and its code. */
export interface PackedError {
  readonly name: string;
  readonly message: string;
  readonly code?: string;
  readonly stack?: string;
  readonly cause?: PackedError;
}

const FAMILY = [
  errors.HibanaError,
  errors.AnalysisException,
  errors.ParseException,
  errors.IllegalArgumentException,
];
const CLASSES = new Map(FAMILY.map((ErrorClass) => [new ErrorClass('', '').name, ErrorClass]));

export function packError(error: unknown, depth = 0): PackedError {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, stack, code, cause } = error as NodeJS.ErrnoException;
  return {
    name,
    message,
    stack,
    code,
    cause: cause === undefined || depth > 8 ? undefined : packError(cause, depth + 1),
  };
}

export function unpackError({ cause, ...fields }: PackedError): Error {
  const options = cause && { cause: unpackError(cause) };
  const ErrorClass = CLASSES.get(fields.name);
  return Object.assign(ErrorClass ? new ErrorClass('', '', options) : new Error('', options), fields);
}
