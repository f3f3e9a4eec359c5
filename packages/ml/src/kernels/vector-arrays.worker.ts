// The bodies of vector_to_array and array_to_vector. Their names here become the names of their columns.
import { DenseVector, describeValue, HibanaError, SparseVector } from '@hibana/dataframe/internal';

function refused(name: string, wanted: string, value: unknown): HibanaError {
  const remedy = value === null ? 'Fill such rows, or drop them.' : 'Give it a column of that type.';
  return new HibanaError(
    'INVALID_VECTOR',
    `${name} needs ${wanted}, but got ${describeValue(value)}. ${remedy}`,
  );
}

export function vector_to_array(vector: unknown): number[] {
  if (vector instanceof DenseVector || vector instanceof SparseVector) return vector.toArray();
  throw refused('vector_to_array', 'a vector', vector);
}

export function array_to_vector(values: number[] | null): DenseVector {
  if (values === null) throw refused('array_to_vector', 'an array of numbers', values);
  return new DenseVector(values);
}
