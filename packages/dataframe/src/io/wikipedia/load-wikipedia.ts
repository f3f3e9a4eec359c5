import type { Batch } from '../../batch/batch.js';
import { batchFromRows } from '../../batch/write-values.js';
import { AnalysisException } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import { LONG, STRING } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import type { ReadRequest } from '../read/read-request.js';
import { checkCorruptColumn, malformedRecords, type MalformedRecords } from '../values/parse-mode.js';
import { DUMP_PIECE_SCHEMA } from './dump-piece.js';
import { DumpReader } from './dump-reader.js';
import type { WikipediaArgs } from './read-wikipedia.worker.js';

function schemaOf({ schema, options }: ReadRequest, malformed: MalformedRecords): StructType {
  if (schema === undefined) {
    const usual = new StructType()
      .add('id', LONG)
      .add('title', STRING)
      .add('url', STRING)
      .add('text', STRING);
    return options.text('columnNameOfCorruptRecord') ? usual.add(malformed.corruptColumn, STRING) : usual;
  }
  checkCorruptColumn(schema, malformed);
  for (const { name, dataType } of schema.fields) {
    if (name === malformed.corruptColumn) continue;
    if (/^(?:id|title|url|text)$/i.test(name) && dataType.kind === 'string') continue;
    if (/^id$/i.test(name) && (dataType.kind === 'long' || dataType.kind === 'integer')) continue;
    throw new AnalysisException(
      'UNSUPPORTED_SCHEMA_FOR_DATASOURCE',
      `The wikipedia reader has no column \`${name}\` of ${dataType}. Choose among id (bigint, int or string), ` +
        `and the strings title, url, text and ${malformed.corruptColumn}.`,
    );
  }
  return schema;
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const malformed = malformedRecords(request.options);
  const schema = schemaOf(request, malformed);
  const reader = new DumpReader(request, malformed.mode);
  const pieces = frameFromPartitions(
    request.session,
    DUMP_PIECE_SCHEMA,
    async function* (): AsyncGenerator<Batch> {
      for await (const partition of reader.partitions()) yield batchFromRows(partition, DUMP_PIECE_SCHEMA);
    },
  );
  const args: WikipediaArgs = { ...malformed, maxRecordSize: request.limits.maxRecordSize };
  const module = new URL('./read-wikipedia.worker.js', import.meta.url);
  return pieces.mapWithStage({ name: 'read wikipedia', module, export: 'readWikipedia', args }, schema);
}
