import { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import type { ParquetFiles } from '../../plan/plan.js';
import { attributesFor } from '../../plan/plan-tree.js';
import { StructType } from '../../types/data-type.js';
import { asNullable } from '../../types/type-families.js';
import { checkDistinctNames, type ReadRequest } from '../read-request.js';
import { isRemote } from '../storage/remote-path.js';
import { mergeSchemas } from './merge-schemas.js';
import { groupBySchema, sparkSchemaOf } from './parquet-footers.js';

async function schemaOf(request: ReadRequest, groups: readonly ParquetFiles[]): Promise<StructType> {
  const { session, options, caseSensitive } = request;
  let merged = new StructType();
  for (const { paths, stored } of options.flag('mergeSchema') ? groups : groups.slice(0, 1)) {
    const schema = asNullable((await sparkSchemaOf(session, paths[0])) ?? stored);
    checkDistinctNames(schema, caseSensitive);
    merged = mergeSchemas(merged, schema, paths[0], caseSensitive);
  }
  return merged;
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { session, files, options, caseSensitive } = request;
  for (const name of ['datetimeRebaseMode', 'int96RebaseMode']) {
    options.refuse(name, 'Dates and times are read as they are stored, which is CORRECTED.', ['CORRECTED']);
  }
  if (request.schema) checkDistinctNames(request.schema, caseSensitive);
  if (files.length === 0) return frameFromPartitions(session, request.schema!, async () => []);
  if (files.some(({ path }) => isRemote(path))) {
    return (await import('./remote-parquet.js')).loadRemote(request, load);
  }
  const groups = await groupBySchema(
    session,
    files.map(({ path }) => path),
  );
  const columns = attributesFor(request.schema ?? (await schemaOf(request, groups)));
  return new DataFrame(session, {
    kind: 'parquet',
    children: [],
    output: columns,
    columns,
    groups,
    caseSensitive,
  });
}
