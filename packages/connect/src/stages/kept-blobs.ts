// Bytes that a stage has made and that stay on the cluster, in a cached view. The client knows only their sizes.
import { deserialize } from 'node:v8';
import type { KeptRows } from '@hibana/dataframe/engines';
import { BINARY, INT, StructType, type KeptBlob, type WithBlobs } from '@hibana/dataframe/internal';
import { sqlRelation } from '../lower/relations.js';
import { uniqueName } from '../lower/sql-text.js';
import type { Message, Relation } from '../protocol/codec.js';
import { blobAt, intAt, type KeptHeader } from './executor/blob-rows.js';
import type { Running } from './on-executors.js';

/** A plan may name a view a little after the last object that knows of it has gone. */
const GRACE_MILLIS = 600_000;

/** In a loop of shuffles, the plans would otherwise grow with each turn, and double with each union. */
const LONGEST_HISTORY = 3;

const unreachable = new FinalizationRegistry<KeptRows>((rows) => {
  setTimeout(() => dropQuietly(rows), GRACE_MILLIS).unref();
});

/** What cannot be dropped now goes with the session. */
export function dropQuietly(rows: KeptRows): Promise<void> {
  return rows.drop().catch(() => undefined);
}

/** Nobody says when rows are no longer needed: as a shuffle does in Spark, they go when their owner is collected. */
export function dropWith(owner: object, rows: KeptRows): void {
  unreachable.register(owner, rows);
}

/** A view with the columns of `KEPT_SCHEMA`, by position. */
export interface BlobStore {
  readonly rows: KeptRows;
  /** How many stores Spark's plan for it has, itself included. */
  readonly history: number;
}

export interface ClusterBlob extends KeptBlob {
  readonly store: BlobStore;
  readonly source: number;
  readonly index: number;
}

export interface Kept<Summary> {
  readonly store: BlobStore;
  /** In the order of the rows that they were made from. */
  readonly results: WithBlobs<ClusterBlob, Summary>[];
}

const HEADER_SCHEMA = new StructType().add('source', INT).add('header', BINARY);

/** Runs a relation, and has two executors keep its rows. Spark forgets how they were made. */
async function checkpointed(relation: Relation, { engine: { client }, signal }: Running): Promise<KeptRows> {
  const storage_level = { use_disk: true, use_memory: true, replication: 2 };
  const command = { checkpoint_command: { relation, local: true, eager: true, storage_level } };
  let kept: Message<'CachedRemoteRelation'> | undefined;
  for await (const reply of client.execute({ command }, { signal }))
    kept ??= reply.checkpoint_command_result?.relation;
  const view = uniqueName();
  await client.createView(view, { cached_remote_relation: kept });
  const drop = async (): Promise<void> => {
    await client.statement(`DROP VIEW IF EXISTS ${view}`);
    await client.command({ remove_cached_remote_relation_command: { relation: kept } });
  };
  return { view, drop };
}

/**
 * Spark can make a cache again if an executor is lost; but if a shuffle comes before it, then perhaps in another
 * order, so a second executor has a copy. Not so for the partitions of training, which are made from such a cache,
 * and whose rounds had best always go to the same executor.
 */
async function storeOf(relation: Relation, running: Running): Promise<BlobStore> {
  const { engine, apart, stores = [] } = running;
  const history = stores.reduce((total, store) => total + store.history, 1);
  if (history > LONGEST_HISTORY && !apart) return { rows: await checkpointed(relation, running), history: 0 };
  return {
    rows: await engine.keepRelation(relation, apart ? 'MEMORY_AND_DISK' : 'MEMORY_AND_DISK_2'),
    history,
  };
}

/** Runs a relation of `KEPT_SCHEMA`, and keeps its rows. */
export async function keepBlobs<Summary>(relation: Relation, running: Running): Promise<Kept<Summary>> {
  const { engine, signal } = running;
  const store = await storeOf(relation, running);
  const { rows } = store;
  const results: Kept<Summary>['results'] = [];
  const blobCounts: number[] = [];
  try {
    const headers = sqlRelation(`SELECT p0, p2 FROM ${rows.view} WHERE p1 < 0`);
    for await (const { batch } of engine.rowsOf(headers, HEADER_SCHEMA, signal)) {
      for (let row = 0; row < batch.rowCount; row++) {
        const source = intAt(batch.columns[0], row);
        const { summary, byteLengths }: KeptHeader = deserialize(blobAt(batch.columns[1], row));
        blobCounts[source] ??= 0;
        const blobs = byteLengths.map((byteLength) => ({
          byteLength,
          store,
          source,
          index: blobCounts[source]++,
        }));
        results.push({ summary: summary as Summary, blobs });
      }
    }
  } catch (error) {
    void dropQuietly(rows);
    throw error;
  }
  dropWith(store, rows);
  return { store, results };
}
