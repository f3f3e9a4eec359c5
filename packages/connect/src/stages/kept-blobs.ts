// Bytes that a stage has made and that stay on the cluster, in a cached view. The client knows only their sizes.
import { deserialize } from 'node:v8';
import type { KeptRows } from '@hibana/dataframe/engines';
import { BINARY, INT, StructType, type KeptBlob, type WithBlobs } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { sqlRelation } from '../lower/relations.js';
import type { Relation } from '../protocol/codec.js';
import { blobAt, intAt, type KeptHeader } from './executor/blob-rows.js';

/** A plan may name a view a little after the last object that knows of it has gone. */
const GRACE_MILLIS = 600_000;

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

/**
 * Runs a relation of `KEPT_SCHEMA`, and keeps its rows. Spark can make them again if an executor is lost; but if a
 * shuffle comes before them, then perhaps in another order, so `copies` of 2 has a second executor keep them too.
 */
export async function keepBlobs<Summary>(
  relation: Relation,
  copies: 1 | 2,
  engine: ClusterEngine,
  signal: AbortSignal | undefined,
): Promise<Kept<Summary>> {
  const rows = await engine.keepRelation(relation, copies === 2 ? 'MEMORY_AND_DISK_2' : 'MEMORY_AND_DISK');
  const store = { rows };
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
