import type { Batch, FixedColumn } from '../../batch/batch.js';
import { isValid } from '../../batch/batch.js';
import { valueReader } from '../../batch/read-values.js';
import { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import type { Attribute, LiteralValue } from '../../plan/expression.js';
import type { ParquetScan } from '../../plan/plan.js';
import { attributesFor } from '../../plan/plan-tree.js';
import { StructType } from '../../types/data-type.js';
import { asNullable } from '../../types/type-families.js';
import { checkDistinctNames, type ReadRequest } from '../read/read-request.js';
import { FileWiseFrame, type FileChoice } from '../scan/file-choice.js';
import { isRemote } from '../storage/remote-path.js';
import { mergeSchemas } from './merge-schemas.js';
import { Footers } from './parquet-footers.js';

async function schemaOf(
  { files, options, caseSensitive }: ReadRequest,
  footers: Footers,
): Promise<StructType> {
  let merged = new StructType();
  for (const { paths, stored } of await footers.groups(options.flag('mergeSchema') ? files : [files[0]])) {
    const schema = asNullable((await footers.sparkSchemaOf(paths[0])) ?? stored);
    checkDistinctNames(schema, caseSensitive);
    merged = mergeSchemas(merged, schema, paths[0], caseSensitive);
  }
  return merged;
}

function literalsOf(values: Batch, position: number, { dataType }: Attribute): LiteralValue[] {
  const column = values.columns[position];
  const isStoredAsIs = column.layout === 'fixed' && dataType.kind !== 'decimal';
  const read = isStoredAsIs
    ? (row: number) => (column as FixedColumn).values[row]
    : valueReader(column, dataType);
  return Array.from({ length: values.rowCount }, (_, row) => (isValid(column, row) ? read(row) : null));
}

function scanOfChoice(scan: ParquetScan, footers: Footers, { fileColumns, choose }: FileChoice): ParquetScan {
  const find: ParquetScan['find'] = async () => {
    const { files, values } = await choose();
    const fileValues = fileColumns.map((column, position) => literalsOf(values, position, column));
    return { groups: await footers.groups(files), fileValues };
  };
  return { ...scan, output: [...scan.output, ...fileColumns], fileColumns, find };
}

async function loadLocal(request: ReadRequest): Promise<DataFrame> {
  const { session, files, options, caseSensitive } = request;
  const footers = new Footers(session, options);
  const columns = attributesFor(request.schema ?? (await schemaOf(request, footers)));
  const scan: ParquetScan = {
    kind: 'parquet',
    children: [],
    output: columns,
    columns,
    fileColumns: [],
    firstPath: files[0].path,
    find: async () => ({ groups: await footers.groups(files), fileValues: [] }),
    caseSensitive,
  };
  // One query cannot go on after a bad file.
  return new FileWiseFrame(new DataFrame(session, scan), (choice) =>
    choice.tolerance.corrupt || choice.tolerance.missing ? undefined : scanOfChoice(scan, footers, choice),
  );
}

/** Only one footer is asked: that of a file that Spark named for this codec, or else the first. */
function hasHadoopLz4({ session, files, options }: ReadRequest): Promise<boolean> {
  const named = files.find(({ path }) => /\.lz4(hadoop)?\.parquet$/.test(path));
  return new Footers(session, options).hasHadoopLz4((named ?? files[0]).path);
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { session, files, schema, caseSensitive } = request;
  if (schema) checkDistinctNames(schema, caseSensitive);
  if (files.length === 0) return frameFromPartitions(session, schema!, async () => []);
  if (files.some(({ path }) => isRemote(path)) || (await hasHadoopLz4(request))) {
    return (await import('./copied-parquet.js')).loadByCopying(request, loadLocal);
  }
  return loadLocal(request);
}
