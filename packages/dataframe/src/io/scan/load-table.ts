import { DataFrame } from '../../frame/data-frame.js';
import { attributesFor } from '../../plan/plan-tree.js';
import { STRING } from '../../types/common-types.js';
import { StructField, StructType } from '../../types/data-type.js';
import { detectionsOf, withDetections } from '../detect/detection.js';
import type { FileEntry } from '../files/list-files.js';
import type { Partitions } from '../partitions/partition-folders.js';
import { inferPartitionType, partitionColumn } from '../partitions/partition-values.js';
import { checkDistinctNames, nameKey, type ReadRequest } from '../read/read-request.js';
import { FileTable } from './file-table.js';
import { isTolerated, type Tolerance } from './tolerance.js';

type Load = (request: ReadRequest) => Promise<DataFrame>;

const INFERS_TYPES = 'spark.sql.sources.partitionColumnTypeInference.enabled';

function partitionFields({ session, schema, caseSensitive }: ReadRequest, found: Partitions): StructField[] {
  const infers = session.conf.get(INFERS_TYPES, 'true').toLowerCase() === 'true';
  return found.names.map((name, level) => {
    const key = nameKey(name, caseSensitive);
    const given = schema?.fields.find((field) => nameKey(field.name, caseSensitive) === key);
    if (given) return given;
    const texts = found.texts.map((values) => values[level]);
    return new StructField(name, infers && texts.length > 0 ? inferPartitionType(texts) : STRING);
  });
}

/** If a bad file is in the way, the schema comes from the files that load. */
async function loadReadable(request: ReadRequest, load: Load, tolerance: Tolerance): Promise<DataFrame> {
  try {
    return await load(request);
  } catch (error) {
    if (!isTolerated(error, tolerance)) throw error;
    const files: FileEntry[] = [];
    for (const file of request.files) {
      try {
        await load({ ...request, files: [file] });
        files.push(file);
      } catch (failure) {
        if (!isTolerated(failure, tolerance)) throw failure;
      }
    }
    if (files.length === 0 && request.schema === undefined) throw error;
    return load({ ...request, files });
  }
}

/** A format's frame, with the partition columns after its own. One that the files hold too takes its place. */
export async function loadTable(request: ReadRequest, found: Partitions, load: Load): Promise<DataFrame> {
  const { session, files, options, schema, caseSensitive } = request;
  const keyOf = ({ name }: { name: string }): string => nameKey(name, caseSensitive);
  const fields = partitionFields(request, found);
  checkDistinctNames(new StructType(fields), caseSensitive);
  const columns = [];
  for (const [level, field] of fields.entries()) {
    const texts = found.texts.map((values) => values[level]);
    columns.push(await partitionColumn(session, field, texts, options.text('timeZone')));
  }
  const partitionColumns = attributesFor(new StructType(fields));
  const byKey = new Map(partitionColumns.map((column) => [keyOf(column), column]));
  const dataSchema = schema && new StructType(schema.fields.filter((field) => !byKey.has(keyOf(field))));
  const tolerance = {
    corrupt: options.flag('ignoreCorruptFiles') ?? false,
    missing: options.flag('ignoreMissingFiles') ?? false,
  };
  const frame = await loadReadable({ ...request, schema: dataSchema }, load, tolerance);
  const source = new FileTable({
    frame,
    files,
    partitionColumns,
    values: { rowCount: files.length, columns },
    tolerance,
    loadOne: (file) => load({ ...request, files: [file], schema: frame.schema }),
  });
  const inPlace = frame.plan.output.map((column) => byKey.get(keyOf(column)) ?? column);
  const output = [...new Set([...inPlace, ...partitionColumns])];
  const table = new DataFrame(session, { kind: 'files', children: [], output, source });
  return withDetections(table, detectionsOf(frame));
}
