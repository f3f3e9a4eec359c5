import { resolveCast } from '../../analysis/cast-rules.js';
import { isValid, type ColumnData } from '../../batch/batch.js';
import { unscaledFromText } from '../../batch/decimal.js';
import { concatBatches } from '../../batch/reshape.js';
import { columnFromValues } from '../../batch/write-values.js';
import { HibanaError } from '../../errors.js';
import { define } from '../../plan/expression.js';
import { project } from '../../plan/plan-tree.js';
import { localPlan } from '../../session/local-plans.js';
import type { SparkSession } from '../../session/spark-session.js';
import { parseIsoDate, parseTimestamp } from '../../time/parse-time.js';
import { DATE, DOUBLE, INT, LONG, STRING, TIMESTAMP, VOID } from '../../types/common-types.js';
import { DecimalType, MAX_DECIMAL_PRECISION, StructType } from '../../types/data-type.js';
import type { DataType, StructField } from '../../types/data-type.js';
import { INTEGRAL_KINDS } from '../../types/type-families.js';
import { NULL_PARTITION, unescapeName } from './folder-names.js';

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?=\.?\d)\d*(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;
const JAVA_DOUBLE = /^ *[+-]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?[dDfF]?) *$/;
const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d)?$/;

/** A number that is written with no place after the point, such as `1E7`, is a decimal. */
function wholeType(text: string): DataType | undefined {
  const [written, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (written === undefined || fraction.length > Number(exponent)) return undefined;
  const value = unscaledFromText(text, 0)!;
  if (WHOLE.test(text) && BigInt.asIntN(32, value) === value) return INT;
  if (WHOLE.test(text) && BigInt.asIntN(64, value) === value) return LONG;
  const digits = String(value).replace('-', '').length;
  return digits <= MAX_DECIMAL_PRECISION ? new DecimalType(digits, 0) : undefined;
}

function typeOfText(text: string): DataType {
  if (text === NULL_PARTITION) return VOID;
  if (JAVA_DOUBLE.test(text)) return wholeType(text) ?? DOUBLE;
  if (DAY.test(text) && parseIsoDate(text) !== undefined) return DATE;
  const plain = unescapeName(text);
  return MOMENT.test(plain) && parseTimestamp(plain, 'UTC') !== undefined ? TIMESTAMP : STRING;
}

function wholeDigits(type: DataType): number | undefined {
  if (type.kind === 'decimal') return type.precision;
  return type === INT ? 10 : type === LONG ? 20 : undefined;
}

/** A type that loses nothing of either. */
function widerType(left: DataType, right: DataType): DataType {
  if (left === right || right === VOID) return left;
  if (left === VOID) return right;
  const has = (type: DataType): boolean => left === type || right === type;
  if (has(INT) && has(LONG)) return LONG;
  if (has(INT) && has(DOUBLE)) return DOUBLE;
  if (has(DATE) && has(TIMESTAMP)) return TIMESTAMP;
  const [leftDigits, rightDigits] = [wholeDigits(left), wholeDigits(right)];
  return leftDigits && rightDigits ? new DecimalType(Math.max(leftDigits, rightDigits), 0) : STRING;
}

/** The type of a partition column, from its values as the folders spell them. */
export function inferPartitionType(texts: readonly string[]): DataType {
  return [...new Set(texts)].map(typeOfText).reduce(widerType);
}

async function castTexts(
  session: SparkSession,
  values: readonly (string | null)[],
  type: DataType,
  timeZone: string | undefined,
): Promise<ColumnData> {
  if (type.kind === 'void') return columnFromValues({ length: values.length }, type);
  const texts = columnFromValues(values, STRING);
  if (type.kind === 'string') return texts;
  const { settings } = session.conf;
  const rows = localPlan(new StructType().add('text', STRING), [
    { rowCount: values.length, columns: [texts] },
  ]);
  const zoned = { ...settings, ansi: false, timeZone: timeZone ?? settings.timeZone };
  const value = define('value', resolveCast(rows.output[0], type, 'explicit', zoned));
  const batches = [];
  for await (const { batch } of session.engine.slices(project(rows, [value.attribute], [value]))) {
    batches.push(batch);
  }
  return concatBatches(batches).columns[0];
}

/** A row for each text. */
export async function partitionColumn(
  session: SparkSession,
  { name, dataType }: StructField,
  texts: readonly string[],
  timeZone: string | undefined,
): Promise<ColumnData> {
  const values = texts.map((text) => (text === NULL_PARTITION ? null : unescapeName(text)));
  const column = await castTexts(session, values, dataType, timeZone);
  // A cast would drop a fraction.
  const isWhole = (INTEGRAL_KINDS as readonly string[]).includes(dataType.kind);
  const unfit = values.find(
    (value, row) => value !== null && (!isValid(column, row) || (isWhole && !WHOLE.test(value))),
  );
  if (unfit === undefined) return column;
  throw new HibanaError(
    'INVALID_PARTITION_VALUE',
    `The folder ${name}=${unfit} holds no value of type ${dataType}. Make \`${name}\` a string in the schema.`,
  );
}
