import type { RecordBatch } from 'apache-arrow';
import { schemaFromArrow } from '../../arrow/arrow-types.js';
import { batchesFromArrow } from '../../arrow/from-arrow.js';
import type { Batch } from '../../batch/batch.js';
import { columnFromValues } from '../../batch/write-values.js';
import { cutBatches } from '../../engine/operators/slice-streams.js';
import { HibanaError } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import { StructField, StructType } from '../../types/data-type.js';
import { asNullable } from '../../types/type-families.js';
import { mergeSchemas } from '../parquet/merge-schemas.js';
import { checkDistinctNames, nameKey, type ReadRequest } from '../read/read-request.js';
import { arrowSchemaOf, recordBatchesOf } from './arrow-file.js';

async function schemaOf({ files, options, caseSensitive }: ReadRequest): Promise<StructType> {
  let merged = new StructType();
  for (const { path } of options.flag('mergeSchema') ? files : files.slice(0, 1)) {
    const schema = asNullable(schemaFromArrow(await arrowSchemaOf(path)));
    checkDistinctNames(schema, caseSensitive);
    merged = mergeSchemas(merged, schema, path, caseSensitive);
  }
  return merged;
}

/** Columns are found by name, and one that the file lacks is null. */
function toBatch(records: RecordBatch, schema: StructType, caseSensitive: boolean): Batch {
  const stored = new Map(records.schema.fields.map(({ name }) => [nameKey(name, caseSensitive), name]));
  const columns = schema.fields.map(({ name, dataType }) => {
    const found = stored.get(nameKey(name, caseSensitive));
    if (found === undefined) return columnFromValues({ length: records.numRows }, dataType);
    return batchesFromArrow(records, new StructType([new StructField(found, dataType)]))[0].columns[0];
  });
  return { rowCount: records.numRows, columns };
}

async function* batchesOf({ files, caseSensitive }: ReadRequest, schema: StructType): AsyncGenerator<Batch> {
  for (const { path } of files) {
    try {
      for await (const records of recordBatchesOf(path)) {
        if (records.numRows > 0) yield toBatch(records, schema, caseSensitive);
      }
    } catch (cause) {
      if (!(cause instanceof HibanaError) || cause.code !== 'ARROW_TYPE_MISMATCH') throw cause;
      throw new HibanaError(cause.code, `In ${path}: ${cause.message.replace(/^\[.*?\] /, '')}`, { cause });
    }
  }
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const schema = request.schema ?? (await schemaOf(request));
  checkDistinctNames(schema, request.caseSensitive);
  return frameFromPartitions(request.session, schema, () => cutBatches(batchesOf(request, schema)));
}
