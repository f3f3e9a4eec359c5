// PySpark's `pyspark.ml.functions`.
import { ArrayType, DoubleType, FloatType, functions as F, VectorUDT } from '@hibana/dataframe';
import type { Column, ColumnOrName, Vector } from '@hibana/dataframe';
import { describeValue, IllegalArgumentException, keywordArguments } from '@hibana/dataframe/internal';

type Precision = 'float64' | 'float32';

const BODIES = new URL('./vector-arrays.worker.js', import.meta.url);

/** Every entry of a vector, zeros too, as an array: `vector_to_array('topicDistribution').getItem(0)`. */
export function vector_to_array(
  col: ColumnOrName,
  dtype?: Precision | { dtype?: Precision },
): Column<number[]> {
  const given = keywordArguments('vector_to_array', ['dtype'], dtype === undefined ? [] : [dtype]);
  const precision = given.dtype ?? 'float64';
  if (precision !== 'float64' && precision !== 'float32') {
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE.DTYPE',
      `The dtype of vector_to_array is ${describeValue(precision)}. Give 'float64' or 'float32'.`,
    );
  }
  const type = new ArrayType(precision === 'float64' ? new DoubleType() : new FloatType(), false);
  return F.udf({ module: BODIES, export: 'vector_to_array' }, type)(col);
}

/** An array of numbers as a dense vector: `df.withColumn('features', array_to_vector('embedding'))`. */
export function array_to_vector(col: ColumnOrName): Column<Vector> {
  const doubles = (typeof col === 'string' ? F.col(col) : col).cast('array<double>');
  return F.udf({ module: BODIES, export: 'array_to_vector' }, new VectorUDT())(doubles);
}
