import type { SelectItem } from '../analysis/select-list.js';
import { isValid } from '../batch/batch.js';
import type { FixedColumn } from '../batch/batch.js';
import { valueReader } from '../batch/read-values.js';
import type { ColumnOrName } from '../column/column.js';
import { AnalysisException } from '../errors.js';
import { literal } from '../plan/expression.js';
import { isDatetime, isNested } from '../types/type-families.js';
import type { DataFrame } from './data-frame.js';

/** The values of a pivot column, in order, as literals. */
export async function distinctValues(frame: DataFrame, column: ColumnOrName): Promise<SelectItem[]> {
  const { conf, engine } = frame.sparkSession;
  const most = Number(conf.get('spark.sql.pivotMaxValues', 10_000));
  const sorted = frame
    .select(column)
    .toDF('value')
    .distinct()
    .orderBy('value')
    .limit(most + 1);
  const [{ dataType }] = sorted.plan.output;
  if (isNested(dataType)) {
    throw new AnalysisException(
      'UNSUPPORTED_FEATURE.PIVOT_TYPE',
      `Cannot pivot on the type ${dataType.simpleString()} without a list of values.`,
    );
  }
  const values: SelectItem[] = [];
  for await (const { batch } of engine.slices(sorted.plan)) {
    const [data] = batch.columns;
    // A literal holds a time as it is stored, to the microsecond.
    const read = isDatetime(dataType)
      ? (row: number) => (data as FixedColumn).values[row]
      : valueReader(data, dataType);
    for (let row = 0; row < batch.rowCount; row++)
      values.push({ expression: literal(isValid(data, row) ? read(row) : null, dataType) });
  }
  if (values.length <= most) return values;
  throw new AnalysisException(
    'PIVOT_TOO_MANY_VALUES',
    `The pivot column has more than ${most} values. List those you want, or raise spark.sql.pivotMaxValues.`,
  );
}
