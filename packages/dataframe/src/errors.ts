/** Every error that Hibana throws. `code` is Spark's error condition, such as `PATH_NOT_FOUND`. */
export class HibanaError extends Error {
  /** The class that PySpark would raise. To tell causes apart, use `code`. */
  override name = 'HibanaError';
  /** Spark's error condition, such as `UNRESOLVED_COLUMN.WITH_SUGGESTION`. */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(`[${code}] ${message}`, options);
    this.code = code;
  }
}

/** The query cannot run as written: an unknown column, a wrong type, a missing path. */
export class AnalysisException extends HibanaError {
  /** The class that PySpark would raise. To tell causes apart, use `code`. */
  override name = 'AnalysisException';
}

/** SQL or DDL text that does not parse. */
export class ParseException extends AnalysisException {
  /** The class that PySpark would raise. To tell causes apart, use `code`. */
  override name = 'ParseException';
}

/** An argument, option or param has a value that is not allowed. */
export class IllegalArgumentException extends HibanaError {
  /** The class that PySpark would raise. To tell causes apart, use `code`. */
  override name = 'IllegalArgumentException';
}

/** For what Spark has and Hibana lacks, so that it is never silently ignored. */
export function unsupported(what: string, remedy: string): AnalysisException {
  return new AnalysisException('UNSUPPORTED_FEATURE', `Hibana does not support ${what}. ${remedy}`);
}
