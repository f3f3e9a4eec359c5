import { createHash } from 'node:crypto';
import { batchBytes, concatBatches } from '@hibana/dataframe/engines';
import {
  arrowStreamOf,
  batchesToArrow,
  fixedColumn,
  INTERVAL_STORAGE,
  StructType,
} from '@hibana/dataframe/internal';
import type { Batch, DataType } from '@hibana/dataframe/internal';
import type { ConnectClient } from '../client/connect-client.js';
import {
  calendarIntervalSql,
  hasPart,
  hasRepeatedNames,
  heldType,
  mapPartsSql,
  mapType,
  positional,
  typeSql,
} from '../lower/held-types.js';
import { sqlRelation } from '../lower/relations.js';
import { listOrNothing, positionName, uniqueName } from '../lower/sql-text.js';
import type { Relation } from '../protocol/codec.js';

/** Fewer bytes than this travel inside each plan. More are sent once, and kept by the server for the session. */
const INLINE_BYTES = 256 * 2 ** 10;
/** Spark's tasks carry such rows with them, so a relation must stay well under its limit on a message. */
const RELATION_BYTES = 16 * 2 ** 20;

const isCalendar = ({ kind }: DataType): boolean => kind === 'interval';

/** Arrow tells neither an interval's fields, nor two struct fields of one name apart. */
function needsCast(type: DataType): boolean {
  return hasPart(
    type,
    (part) => ['daytime', 'yearmonth', 'interval'].includes(part.kind) || hasRepeatedNames(part),
  );
}

function sentType(type: DataType): DataType {
  if (!needsCast(type)) return heldType(type);
  return mapType(heldType(type), (part) => (part.kind === 'struct' ? positional(part) : part));
}

function restoredSql(column: string, type: DataType): string {
  if (!needsCast(type)) return column;
  const converted = mapPartsSql(column, sentType(type), { matches: isCalendar, change: calendarIntervalSql });
  return `CAST(${converted} AS ${typeSql(type)})`;
}

async function* groupsOf(batches: AsyncIterable<Batch> | Iterable<Batch>): AsyncGenerator<Batch> {
  let group: Batch[] = [];
  let bytes = 0;
  for await (const batch of batches) {
    if (batch.rowCount > 0) group.push(batch);
    bytes += batchBytes(batch);
    if (bytes < RELATION_BYTES) continue;
    yield concatBatches(group);
    [group, bytes] = [[], 0];
  }
  if (group.length > 0) yield concatBatches(group);
}

async function cached(client: ConnectClient, bytes: Uint8Array): Promise<string> {
  const hash = createHash('sha256').update(bytes).digest('hex');
  await client.addArtifact(`cache/${hash}`, bytes);
  return hash;
}

async function relationOf(client: ConnectClient, batch: Batch, schema: StructType): Promise<Relation> {
  const data = await arrowStreamOf(await batchesToArrow([batch], schema));
  if (data.length <= INLINE_BYTES) return { local_relation: { data } };
  return { chunked_cached_local_relation: { dataHashes: [await cached(client, data)] } };
}

/** The client's rows as a relation, in their order, with the columns `p0`, `p1` and so on. */
export async function uploadRows(
  client: ConnectClient,
  batches: AsyncIterable<Batch> | Iterable<Batch>,
  { fields }: StructType,
  signal?: AbortSignal,
): Promise<Relation> {
  const sent = new StructType();
  for (const [at, { dataType, nullable }] of fields.entries()) {
    const type = mapType(sentType(dataType), (part) => (isCalendar(part) ? INTERVAL_STORAGE : part));
    sent.add(positionName(at), type, nullable);
  }
  if (fields.length === 0) sent.add('nothing', 'tinyint');
  const parts: [string, Relation][] = [];
  for await (const { rowCount, columns } of groupsOf(batches)) {
    signal?.throwIfAborted();
    const batch = { rowCount, columns: fields.length > 0 ? columns : [fixedColumn(new Int8Array(rowCount))] };
    parts.push([uniqueName(), await relationOf(client, batch, sent)]);
  }
  if (parts.length === 0) {
    const nulls = fields.map(
      ({ dataType }, at) => `CAST(NULL AS ${typeSql(dataType)}) AS ${positionName(at)}`,
    );
    return sqlRelation(`SELECT ${listOrNothing(nulls)} LIMIT 0`);
  }
  if (parts.length === 1 && !fields.some(({ dataType }) => needsCast(dataType))) return parts[0][1];
  const items = fields.map(
    ({ dataType }, at) => `${restoredSql(positionName(at), dataType)} AS ${positionName(at)}`,
  );
  const union = parts.map(([name]) => `SELECT * FROM ${name}`).join(' UNION ALL ');
  return sqlRelation(`SELECT ${listOrNothing(items)} FROM (${union})`, parts);
}
