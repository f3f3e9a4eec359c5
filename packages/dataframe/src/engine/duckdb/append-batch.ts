import type { Batch } from '../../batch/batch.js';
import { sliceBatch } from '../../batch/reshape.js';
import type { DataType } from '../../types/data-type.js';
import { duckdb } from './bindings.js';
import type { Appender } from './bindings.js';
import { logicalType } from './logical-type.js';
import { writeVector } from './write-vector.js';

export function appendBatch(appender: Appender, batch: Batch, types: readonly DataType[]): void {
  const api = duckdb();
  const chunk = api.create_data_chunk(types.map(logicalType));
  for (let start = 0; start < batch.rowCount; start += api.vector_size()) {
    const { rowCount, columns } = sliceBatch(
      batch,
      start,
      Math.min(start + api.vector_size(), batch.rowCount),
    );
    columns.forEach((column, index) =>
      writeVector(api.data_chunk_get_vector(chunk, index), column, types[index]),
    );
    api.data_chunk_set_size(chunk, rowCount);
    api.append_data_chunk(appender, chunk);
    api.data_chunk_reset(chunk);
  }
}
