import { DataFrame, StructType, type Loose } from '@hibana/dataframe';
import { describeValue, isPlainObject } from '@hibana/dataframe/internal';
import { checkedOptions, FLAG, TOLERANCE, wholeFrom } from '../options.js';
import { HibanaAssertionError } from './assertion-error.js';
import { withExactTimes, withTextColumns } from './comparable-frame.js';
import { pairInAnyOrder, pairInOrder, type Entry } from './pair-rows.js';
import { rowDiff, upToErrors } from './row-diff.js';
import { assertSchemaEqual, orderByName, type SchemaEqualOptions } from './schemas-equal.js';
import { fieldValues, valuesEqual } from './values-equal.js';

/** The keyword arguments of PySpark's `assertDataFrameEqual`. */
export interface DataFrameEqualOptions extends SchemaEqualOptions {
  /** Wants the rows in the same order. */
  checkRowOrder?: boolean;
  /** Fractions are equal if `|actual - expected| <= atol + rtol * |expected|`. 1e-5 by default. */
  rtol?: number;
  /** The absolute tolerance. 1e-8 by default. */
  atol?: number;
  /** Compares the values of two frames as text, so that 1, 1.0 and '1' are equal. */
  ignoreColumnType?: boolean;
  /** Stops at this many rows that differ. */
  maxErrors?: number | null;
  /** Leaves equal rows out of the message. */
  showOnlyDiff?: boolean;
  /** Puts the pairs of rows that differ in the error's `data`. */
  includeDiffRows?: boolean;
}

/** A frame, or a list of rows, each an object or an array by position. */
export type Rows = DataFrame<Loose> | readonly object[];

/** The options by position, in PySpark's order. */
type Positional = [
  checkRowOrder?: boolean,
  rtol?: number,
  atol?: number,
  ignoreNullable?: boolean,
  ignoreColumnOrder?: boolean,
  ignoreColumnName?: boolean,
  ignoreColumnType?: boolean,
  maxErrors?: number | null,
  showOnlyDiff?: boolean,
  includeDiffRows?: boolean,
];

const RULES = {
  checkRowOrder: FLAG,
  rtol: TOLERANCE,
  atol: TOLERANCE,
  ignoreNullable: FLAG,
  ignoreColumnOrder: FLAG,
  ignoreColumnName: FLAG,
  ignoreColumnType: FLAG,
  maxErrors: wholeFrom(0),
  showOnlyDiff: FLAG,
  includeDiffRows: FLAG,
};

/** Rows that have been read. A list has no schema. */
export interface Table {
  readonly entries: readonly Entry[];
  readonly schema?: StructType;
}

function requireRows(name: string, value: Loose, { ignoreColumnType }: DataFrameEqualOptions): void {
  if (value instanceof DataFrame) return;
  const isList = Array.isArray(value) && value.every((row) => Array.isArray(row) || isPlainObject(row));
  if (isList && !ignoreColumnType) return;
  const wanted = isList ? 'a DataFrame, as ignoreColumnType is on,' : 'a DataFrame or a list of rows';
  const remedy = value instanceof Promise ? 'Await it first.' : 'createDataFrame makes a frame of rows.';
  throw new HibanaAssertionError(
    'INVALID_TYPE_DF_EQUALITY_ARG',
    `assertDataFrameEqual needs ${wanted} for \`${name}\`, but got ${describeValue(value)}. ${remedy}`,
  );
}

export async function readFrame(df: DataFrame, sortsColumns = false): Promise<Required<Table>> {
  const { columns, schema } = df;
  const order = sortsColumns ? orderByName(columns) : [...columns.keys()];
  const hasRepeats = new Set(columns).size < columns.length;
  const entries = (await df.collectArrays()).map((all) => {
    const values = order.map((index) => all[index]);
    return {
      values,
      row: hasRepeats ? values : Object.fromEntries(order.map((at) => [columns[at], all[at]])),
    };
  });
  return { entries, schema: new StructType(order.map((index) => schema.fields[index])) };
}

/** Throws `DIFFERENT_ROWS` unless the rows are equal. Their schemas are not compared. */
export function assertSameRows(actual: Table, expected: Table, options: DataFrameEqualOptions): void {
  const { rtol = 1e-5, atol = 1e-8, showOnlyDiff = false } = options;
  const type = actual.schema ?? expected.schema;
  const pair = options.checkRowOrder ? pairInOrder : pairInAnyOrder;
  const pairs = pair(actual.entries, expected.entries, (left, right) =>
    valuesEqual(left.values, right.values, { rtol, atol }, type),
  );
  if (pairs.every(({ isEqual }) => isEqual)) return;
  const reported = upToErrors(pairs, options.maxErrors ?? Infinity);
  const error = new HibanaAssertionError('DIFFERENT_ROWS', rowDiff(reported, pairs.length, showOnlyDiff));
  if (options.includeDiffRows) {
    const different = reported.filter(({ isEqual }) => !isEqual);
    error.data = different.map((sides) => [sides.actual?.row ?? null, sides.expected?.row ?? null]);
  }
  throw error;
}

async function compareFrames(frames: DataFrame[], options: DataFrameEqualOptions): Promise<void> {
  const { ignoreNullable, ignoreColumnOrder, ignoreColumnName, ignoreColumnType } = options;
  const [actual, expected] = ignoreColumnType ? frames.map(withTextColumns) : frames;
  assertSchemaEqual(actual.schema, expected.schema, { ignoreNullable, ignoreColumnOrder, ignoreColumnName });
  const read = (df: DataFrame): Promise<Table> => readFrame(withExactTimes(df), ignoreColumnOrder);
  assertSameRows(await read(actual), await read(expected), options);
}

async function compareWithList(sides: Rows[], options: DataFrameEqualOptions): Promise<void> {
  const frame = sides.find((side) => side instanceof DataFrame);
  const firstObject = sides.flatMap((side) => (Array.isArray(side) ? side : [])).find(isPlainObject);
  const names = options.ignoreColumnName ? [] : (frame?.columns ?? Object.keys(firstObject ?? {}));
  const read = async (side: Rows): Promise<Table> =>
    side instanceof DataFrame
      ? readFrame(side)
      : { entries: side.map((row) => ({ row, values: fieldValues(row, names) })) };
  assertSameRows(await read(sides[0]), await read(sides[1]), options);
}

/**
 * Rejects with `DIFFERENT_SCHEMA` or `DIFFERENT_ROWS`, and a diff, unless the two have the same rows. The schemas are
 * compared only if both are frames.
 *
 * ```ts
 * await assertDataFrameEqual(totals, [{ shop: 'north', total: 12.5 }], { rtol: 1e-3 });
 * ```
 */
export function assertDataFrameEqual(
  actual: Rows | null,
  expected: Rows | null,
  options?: DataFrameEqualOptions,
): Promise<void>;
export function assertDataFrameEqual(
  actual: Rows | null,
  expected: Rows | null,
  ...options: Positional
): Promise<void>;
export async function assertDataFrameEqual(
  actual: Loose,
  expected: Loose,
  ...given: unknown[]
): Promise<void> {
  const options = checkedOptions<DataFrameEqualOptions>('assertDataFrameEqual', RULES, given);
  if (actual === null && expected === null) return;
  requireRows('actual', actual, options);
  requireRows('expected', expected, options);
  const compare =
    actual instanceof DataFrame && expected instanceof DataFrame ? compareFrames : compareWithList;
  await compare([actual, expected], options);
}
