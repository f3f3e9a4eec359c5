// Batches that the client has cut reach a stage as they are. The kept blobs that they name are shuffled to them.
import { serialize } from 'node:v8';
import {
  batchBytes,
  compactColumn,
  INT,
  StructType,
  type Batch,
  type CutBatch,
} from '@hibana/dataframe/internal';
import { partitionedBy, queryOn, sqlRelation } from '../lower/relations.js';
import { uniqueName } from '../lower/sql-text.js';
import type { Relation } from '../protocol/codec.js';
import { uploadRows } from '../rows/upload-rows.js';
import { blobColumn, CUT_SCHEMA, intColumn } from './executor/blob-rows.js';
import type { BlobStore, ClusterBlob } from './kept-blobs.js';
import type { Running } from './on-executors.js';

const TASK_BYTES = 2 ** 26;

/** Where a kept blob goes, and where it is. */
const WIRING_SCHEMA = ['batch', 'row', 'task', 'store', 'source', 'index'].reduce(
  (schema, name) => schema.add(name, INT),
  new StructType(),
);

function bytesOf(batch: CutBatch): number {
  return (batch.kept ?? []).reduce((bytes, blob) => bytes + (blob?.byteLength ?? 0), batchBytes(batch));
}

/** For each batch, the Spark partition that takes it: runs of batches with about the same number of bytes. */
function tasksOf(batches: readonly CutBatch[], cores: number): number[] {
  const sizes = batches.map(bytesOf);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const count = cores * Math.ceil(total / TASK_BYTES / cores);
  if (batches.length <= count) return [...batches.keys()];
  let before = 0;
  return sizes.map((size) => Math.floor((((before += size) - size / 2) * count) / (total + 1)));
}

function envelope({ rowCount, columns }: Batch, index: number, ...more: number[]): Batch {
  const bytes = serialize({ rowCount, columns: columns.map(compactColumn) });
  return {
    rowCount: 1,
    columns: [
      intColumn([index]),
      intColumn([-1]),
      blobColumn([bytes]),
      ...more.map((value) => intColumn([value])),
    ],
  };
}

function wiringOf({ kept = [] }: CutBatch, batch: number, task: number, stores: BlobStore[]): Batch {
  const wires = (kept as readonly (ClusterBlob | undefined)[]).flatMap((blob, row) => {
    if (!blob) return [];
    if (!stores.includes(blob.store)) stores.push(blob.store);
    return [[batch, row, task, stores.indexOf(blob.store), blob.source, blob.index]];
  });
  return {
    rowCount: wires.length,
    columns: WIRING_SCHEMA.fields.map((_, at) => intColumn(wires.map((wire) => wire[at]))),
  };
}

/** A relation of `CUT_SCHEMA`, in order. With `apart`, each batch is the Spark partition of its number. */
export async function cutRelation(
  batches: readonly CutBatch[],
  { engine, signal, apart, stores = [] }: Running,
): Promise<Relation> {
  const { client } = engine;
  if (!apart && !batches.some(({ kept }) => kept?.some(Boolean))) {
    return uploadRows(
      client,
      batches.map((batch, index) => envelope(batch, index)),
      CUT_SCHEMA,
      signal,
    );
  }
  const tasks = apart ? [...batches.keys()] : tasksOf(batches, await engine.relay.cores());
  const wires = batches.map((batch, index) => wiringOf(batch, index, tasks[index], stores));
  const envelopes = batches.map((batch, index) => envelope(batch, index, tasks[index]));
  const [envelopesName, wiringName] = [uniqueName(), uniqueName()];
  const blobs = stores.map(({ rows }, store) => `SELECT ${store} AS store, p0, p1, p3 FROM ${rows.view}`);
  const rows = sqlRelation(
    `SELECT /*+ BROADCAST(wire) */ wire.p0, wire.p1, kept.p3 AS p2, wire.p2 AS p3 ` +
      `FROM (${blobs.join(' UNION ALL ')}) kept ` +
      `JOIN ${wiringName} wire ON kept.store = wire.p3 AND kept.p0 = wire.p4 AND kept.p1 = wire.p5 ` +
      `UNION ALL SELECT * FROM ${envelopesName}`,
    [
      [wiringName, await uploadRows(client, wires, WIRING_SCHEMA, signal)],
      [
        envelopesName,
        await uploadRows(client, envelopes, new StructType([...CUT_SCHEMA.fields]).add('task', INT), signal),
      ],
    ],
  );
  return queryOn(
    partitionedBy(rows, 'p3', tasks.at(-1)! + 1),
    (name) => `SELECT p0, p1, p2 FROM ${name} SORT BY p0, p1`,
  );
}
