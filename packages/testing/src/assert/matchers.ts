import { DataFrame, type Loose } from '@hibana/dataframe';
import { toSchema, type SchemaSpec } from '@hibana/dataframe/internal';
import type {} from 'vitest';
import { HibanaAssertionError } from './assertion-error.js';
import { assertDataFrameEqual, type DataFrameEqualOptions, type Rows } from './frames-equal.js';
import { assertSchemaEqual, type SchemaEqualOptions } from './schemas-equal.js';

declare module 'vitest' {
  interface Matchers<T = Loose> {
    /** As `assertDataFrameEqual`. Await it: `await expect(df).toEqualDataFrame([{ id: 1 }])`. */
    toEqualDataFrame(expected: Rows, options?: DataFrameEqualOptions): Promise<void>;
    /** As `assertSchemaEqual`, of a frame or a schema: `expect(df).toEqualSchema('id int')`. */
    toEqualSchema(expected: SchemaSpec, options?: SchemaEqualOptions): T;
  }
}

interface Verdict {
  pass: boolean;
  message: () => string;
}

/** Only a difference is a verdict. Any other error is thrown on, or `.not` would pass for a query that fails. */
function mismatch(error: unknown): Verdict {
  if (!(error instanceof HibanaAssertionError && error.code.startsWith('DIFFERENT_'))) throw error;
  return { pass: false, message: () => error.message };
}

async function toEqualDataFrame(
  actual: Loose,
  expected: Rows,
  options?: DataFrameEqualOptions,
): Promise<Verdict> {
  const match = { pass: true, message: () => 'Expected the frames to differ, but they are equal.' };
  return assertDataFrameEqual(actual, expected, options).then(() => match, mismatch);
}

function toEqualSchema(actual: Loose, expected: SchemaSpec, options?: SchemaEqualOptions): Verdict {
  const schema = actual instanceof DataFrame ? actual.schema : actual;
  try {
    assertSchemaEqual(schema, toSchema(expected), options);
  } catch (error) {
    return mismatch(error);
  }
  return {
    pass: true,
    message: () => `Expected the schemas to differ, but both are ${schema.simpleString()}.`,
  };
}

/** For vitest: `expect.extend(matchers)` adds `toEqualDataFrame` and `toEqualSchema`. */
export const matchers = {
  /** `await expect(df).toEqualDataFrame(rows, options)`, as `assertDataFrameEqual`. */
  toEqualDataFrame,
  /** `expect(df).toEqualSchema('id int', options)`, as `assertSchemaEqual`. */
  toEqualSchema,
};
