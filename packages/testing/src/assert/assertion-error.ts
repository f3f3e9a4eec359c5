import { HibanaError, type Loose } from '@hibana/dataframe/internal';

/** A failed assertion or law: PySpark's `PySparkAssertionError`. `code` tells which, such as `DIFFERENT_ROWS`. */
export class HibanaAssertionError extends HibanaError {
  override name = 'HibanaAssertionError';
  /** With `includeDiffRows`, the pairs that differ. Null stands for a row that one side lacks. */
  declare data?: [actual: Loose, expected: Loose][];
}
