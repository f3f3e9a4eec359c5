import { SparkSession, type DataFrame } from '@hibana/dataframe';
import { isPlainObject, toSchema } from '@hibana/dataframe/internal';
import type { Loose, RowOf, SchemaSpec, StructType, ZodSchema } from '@hibana/dataframe/internal';
import { frameCode } from '../as-code.js';
import { fastCheck, type Arbitrary } from '../fast-check.js';
import { badArgument, checkedOptions, requireAtLeast, wholeFrom, type Rule } from '../options.js';
import { columnsOf, SCHEMA_RULES, schemaOfSlots, type SchemaOptions } from './schemas.js';
import { listOf, printedAs, type Lengths } from './shrinking.js';
import { structOf, valueOrNull } from './values.js';

/** Where a row's values come from. */
export interface RowOptions<Fields = Loose> {
  /** Your own arbitraries for some columns: `{ age: fc.nat(120) }`. */
  columns?: { [Name in keyof Fields]?: Arbitrary<Fields[Name]> };
}

/** How many rows there are, and where their values come from. */
export interface RowsOptions<Fields = Loose> extends RowOptions<Fields> {
  /** 0 by default. */
  minRows?: number;
  /** 10 by default. */
  maxRows?: number;
}

/** A frame's rows and partitions. */
export interface FrameOptions<Fields = Loose> extends RowsOptions<Fields> {
  /** The frame is cut into at most this many partitions. 1 by default. */
  maxPartitions?: number;
}

type AnyFrameOptions = Omit<FrameOptions, 'columns'> & SchemaOptions;
type RowsAndSchema = readonly [rows: Loose[], schema: StructType];

const COLUMNS: Rule = [
  'an object with an arbitrary for each name',
  (value) => isPlainObject(value) && Object.values(value).every((item: Loose) => item?.generate),
];
const SIZE_RULES = { minRows: wholeFrom(0), maxRows: wholeFrom(0) };
const FRAME_RULES = { ...SIZE_RULES, maxPartitions: wholeFrom(1) };

function rowOf(method: string, schema: StructType, { columns = {} }: RowOptions): Arbitrary<Loose> {
  const unknown = Object.keys(columns).find((name) => !schema.names.includes(name));
  if (unknown !== undefined)
    throw badArgument(method, 'columns', `names among ${schema.names.join(', ')}`, unknown);
  return structOf(schema, columns);
}

function lengthsOf(method: string, options: RowsOptions): Lengths {
  const { minRows = 0, maxRows = Math.max(minRows, 10) } = options;
  requireAtLeast(method, 'maxRows', maxRows, minRows);
  return { minLength: minRows, maxLength: maxRows };
}

/** One row of a schema, as `collect()` gives it: `row('id int not null, text string')`. */
export function row<Output extends object>(
  schema: ZodSchema<Output>,
  options?: RowOptions<RowOf<Output>>,
): Arbitrary<RowOf<Output>>;
export function row(schema: SchemaSpec, options?: RowOptions): Arbitrary<Loose>;
export function row(schema: SchemaSpec, options: RowOptions = {}): Arbitrary<Loose> {
  return rowOf('row', toSchema(schema), checkedOptions<RowOptions>('row', { columns: COLUMNS }, [options]));
}

/** Lists of rows of a schema: `rows('id int, text string', { minRows: 1 })`. */
export function rows<Output extends object>(
  schema: ZodSchema<Output>,
  options?: RowsOptions<RowOf<Output>>,
): Arbitrary<RowOf<Output>[]>;
export function rows(schema: SchemaSpec, options?: RowsOptions): Arbitrary<Loose[]>;
export function rows(schema: SchemaSpec, options: RowsOptions = {}): Arbitrary<Loose[]> {
  const given = checkedOptions<RowsOptions>('rows', { ...SIZE_RULES, columns: COLUMNS }, [options]);
  return listOf(rowOf('rows', toSchema(schema), given), lengthsOf('rows', given));
}

/** Made column by column, so that shrinking can drop a column or a row and keep all other values. */
function anyTable(options: AnyFrameOptions): Arbitrary<RowsAndSchema> {
  const fc = fastCheck();
  const { minLength, maxLength } = lengthsOf('frame', options);
  const columns = columnsOf('frame', options, (slots) =>
    slots.chain((slot) => {
      const values = fc.array(valueOrNull(slot.type, slot.nullable), { minLength: maxLength, maxLength });
      return values.map((cells) => ({ ...slot, cells }));
    }),
  );
  const kept = fc.subarray([...Array(maxLength).keys()], { minLength });
  return fc.tuple(kept, columns).map(([indices, made]) => {
    const schema = schemaOfSlots(made);
    const rowAt = (index: number): Loose =>
      Object.fromEntries(made.map(({ cells }, column) => [schema.fields[column].name, cells[index]]));
    return [indices.map(rowAt), schema];
  });
}

function framesOf(
  spark: SparkSession,
  tables: Arbitrary<RowsAndSchema>,
  maxPartitions = 1,
): Arbitrary<DataFrame> {
  const fc = fastCheck();
  if (!(spark instanceof SparkSession)) throw badArgument('frame', 'spark', 'a SparkSession', spark);
  return fc.tuple(tables, fc.integer({ min: 1, max: maxPartitions })).map(([[made, schema], partitions]) => {
    const df = spark.createDataFrame(made, schema);
    if (partitions === 1) return printedAs(df, () => frameCode(made, schema));
    return printedAs(
      df.repartition(partitions),
      () => `${frameCode(made, schema)}.repartition(${partitions})`,
    );
  });
}

/**
 * Small frames of a schema, or of random schemas if none is given. A failing one prints as the code that makes it.
 *
 * ```ts
 * frame(spark, 'id int, text string', { columns: { text: messyText() }, maxPartitions: 3 });
 * ```
 */
export function frame<Output extends object>(
  spark: SparkSession,
  schema: ZodSchema<Output>,
  options?: FrameOptions<RowOf<Output>>,
): Arbitrary<DataFrame<RowOf<Output>>>;
export function frame(spark: SparkSession, schema: SchemaSpec, options?: FrameOptions): Arbitrary<DataFrame>;
export function frame(spark: SparkSession, options?: AnyFrameOptions): Arbitrary<DataFrame>;
export function frame(spark: SparkSession, first: Loose = {}, options: FrameOptions = {}): Arbitrary<Loose> {
  if (isPlainObject(first)) {
    const rules = { ...FRAME_RULES, ...SCHEMA_RULES };
    const given = checkedOptions<AnyFrameOptions>('frame', rules, [{ ...first, ...options }]);
    return framesOf(spark, anyTable(given), given.maxPartitions);
  }
  const rules = { ...FRAME_RULES, columns: COLUMNS };
  const { maxPartitions, ...given } = checkedOptions<FrameOptions>('frame', rules, [options]);
  const schema = toSchema(first);
  const tables = rows(schema, given).map((made): RowsAndSchema => [made, schema]);
  return framesOf(spark, tables, maxPartitions);
}
