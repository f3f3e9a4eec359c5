import type { Batch, ColumnData } from '../../batch/batch.js';
import { valueReader } from '../../batch/read-values.js';
import { columnFromValues } from '../../batch/write-values.js';
import type { ScriptCall } from '../../functions/definition.js';
import { duckdb } from './bindings.js';
import type { Connection } from './bindings.js';
import { logicalType } from './logical-type.js';
import { readChunk } from './read-vector.js';
import { writeVector } from './write-vector.js';

function rowByRow({ args, returns, row: compute, takesNulls }: ScriptCall, batch: Batch): ColumnData {
  const readers = args.map((arg, index) => valueReader(batch.columns[index], arg.dataType));
  const results = [];
  for (let row = 0; row < batch.rowCount; row++) {
    const values = readers.map((read) => read(row));
    results.push(!takesNulls && values.includes(null) ? null : compute!(...values));
  }
  return columnFromValues(results, returns);
}

/** Lets DuckDB call a built-in that is written in JavaScript. Its threads wait while the driver runs it. */
export function registerScript(connection: Connection, name: string, call: ScriptCall): void {
  const api = duckdb();
  const types = call.args.map((arg) => arg.dataType);
  const scalar = api.create_scalar_function();
  api.scalar_function_set_name(scalar, name);
  for (const type of types) api.scalar_function_add_parameter(scalar, logicalType(type));
  api.scalar_function_set_return_type(scalar, logicalType(call.returns));
  api.scalar_function_set_special_handling(scalar);
  api.scalar_function_set_function(scalar, (info, input, output) => {
    try {
      const batch = readChunk(input, types);
      writeVector(output, call.batch?.(batch) ?? rowByRow(call, batch), call.returns);
    } catch (error) {
      api.scalar_function_set_error(info, (error as Error).message);
    }
  });
  api.register_scalar_function(connection, scalar);
  api.destroy_scalar_function_sync(scalar);
}
