import { callColumn } from '../column/call-column.js';
import type { Column } from '../column/column.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import * as F from '../functions/index.js';
import type { Attribute } from '../plan/expression.js';
import { isNumeric } from '../types/type-families.js';
import type { DataFrame } from './data-frame.js';
import { columnOf } from './named-columns.js';

const USUAL_STATISTICS = ['count', 'mean', 'stddev', 'min', '25%', '50%', '75%', 'max'];

const STATISTICS = new Map<string, (values: Column, numbers: Column) => Column>([
  ['count', (values) => F.count(values)],
  ['count_distinct', (values) => F.countDistinct(values)],
  ['approx_count_distinct', (values) => F.approx_count_distinct(values)],
  ['mean', (_, numbers) => F.avg(numbers)],
  ['stddev', (_, numbers) => F.stddev(numbers)],
  ['min', (values) => F.min(values)],
  ['max', (values) => F.max(values)],
]);

function statisticOf(name: string, attribute: Attribute): Column {
  const values = columnOf(attribute);
  const numbers = attribute.dataType.kind === 'string' ? values.try_cast('double') : values;
  if (/^\d+(\.\d+)?%$/.test(name)) return F.percentile_approx(numbers, parseFloat(name) / 100);
  const statistic = STATISTICS.get(name.toLowerCase());
  if (statistic) return statistic(values, numbers);
  throw new IllegalArgumentException(
    'UNRECOGNIZED_STATISTIC',
    `${describeValue(name)} is not a statistic. ` +
      `Use ${[...STATISTICS.keys()].join(', ')}, or a percentile such as '75%'.`,
  );
}

/** A row for each statistic and a string column for each numeric or string column. */
export function summary(frame: DataFrame, given: readonly string[]): DataFrame {
  const statistics = given.length > 0 ? given : USUAL_STATISTICS;
  const columns = frame.plan.output.filter(
    ({ dataType }) => isNumeric(dataType) || dataType.kind === 'string',
  );
  // As in Spark, every column can be null, even that of the statistics' names.
  const label = (name: string): Column => callColumn('nullif', name, '');
  const rows = statistics.map((name) => {
    const cells = [label(name), ...columns.map((column) => statisticOf(name, column).cast('string'))];
    return callColumn('named_struct', ...cells.flatMap((cell, index) => [`_${index}`, cell]));
  });
  return frame
    .agg(callColumn('array', ...rows).as('rows'))
    .select(callColumn('inline', F.col('rows')))
    .toDF(
      'summary',
      columns.map(({ name }) => name),
    );
}
