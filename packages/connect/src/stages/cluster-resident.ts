// A resident data set on a cluster. The frame is read once, and kept as small pieces; the client, which knows only
// their sizes, shares them out; and each share is packed as one partition, which Spark keeps too.
import { createHash, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { localPlan, schemaOf, type KeptRows, type Plan } from '@hibana/dataframe/engines';
import {
  BINARY,
  DOUBLE,
  fixedColumn,
  IllegalArgumentException,
  INT,
  moduleUrl,
  StructType,
} from '@hibana/dataframe/internal';
import type { CutBatch, PackingStage, ResidentDataSet, Round } from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { sqlRelation } from '../lower/relations.js';
import { blobColumn, NO_BYTES, RESULT_SCHEMA } from './executor/blob-rows.js';
import type { ReleaseJob, RoundJob, SentRound } from './executor/job.js';
import type { PackedSummary, PackingArgs } from './executor/packing.worker.js';
import { changedPartition } from './executor/partition-files.js';
import type { RoundAnswer } from './executor/round-task.js';
import { dropQuietly, type BlobStore, type ClusterBlob, type Kept } from './kept-blobs.js';
import { resultsIn } from './on-executors.js';
import { partitionCount, shareOut, type Piece } from './share-out.js';
import { keptResults } from './stage-relation.js';

const PARTITIONS_KEY = 'spark.hibana.connect.trainingPartitions';
const ROUND_SECONDS = 0.3;
/** A model up to this size travels with its job, and leaves no file behind. The server takes 128 MiB at once. */
const MODEL_IN_JOB_BYTES = 96 * 2 ** 20;
/** The job that removes a data set's files may have to wait behind others. */
const RELEASE_MILLIS = 60_000;
const STOP_MILLIS = 5000;

const module = new URL('./packing.worker.js', import.meta.url);
const PIECES_SCHEMA = new StructType().add('piece', BINARY).add('firstRow', DOUBLE);
const PARTITION_SCHEMA = new StructType().add('partition', INT).add('bytes', BINARY);

interface KeptPiece extends Piece {
  readonly blob: ClusterBlob;
  readonly firstRow: number;
}

/** What the cluster holds for a data set. It does not lead back to the data set, which can thus be collected. */
export class Holding {
  readonly folder = `resident-${randomUUID()}`;
  readonly stores: BlobStore[] = [];
  private released: Promise<void> | undefined;

  constructor(private readonly engine: ClusterEngine) {
    engine.holdings.add(this);
  }

  /** Runs on each executor that has a partition. With `wanted`, on those partitions only, and with their bytes. */
  async *answers(
    work: RoundJob | ReleaseJob,
    signal: AbortSignal,
    wanted?: readonly number[],
  ): AsyncGenerator<RoundAnswer> {
    const { engine } = this;
    const { view }: KeptRows = this.stores[1].rows;
    const input = sqlRelation(
      wanted
        ? `SELECT p0, p3 AS p1 FROM ${view} WHERE p1 >= 0 AND p0 IN (${wanted})`
        : `SELECT p0 FROM ${view}`,
    );
    const sent = wanted ? [0, 1] : [0];
    const inputSchema = new StructType(PARTITION_SCHEMA.fields.slice(0, sent.length));
    const relation = await engine.relay.relation({
      name: work.kind,
      work,
      input,
      inputSchema,
      sent,
      made: RESULT_SCHEMA,
    });
    yield* resultsIn(relation, { engine, signal });
  }

  release(): Promise<void> {
    const release = async (): Promise<void> => {
      const removal = this.answers(
        { kind: 'release', dataSet: this.folder },
        AbortSignal.timeout(RELEASE_MILLIS),
      );
      // If the partitions were never all packed, looking for their files would pack them again.
      if (this.stores.length === 2) await removal.next().catch(() => undefined);
      for (const { rows } of this.stores.toReversed()) await dropQuietly(rows);
      this.engine.holdings.delete(this);
    };
    return (this.released ??= release());
  }
}

/** For a session that stops, and does not wait long. */
export async function releaseAll(holdings: Iterable<Holding>): Promise<void> {
  const releases = Promise.all(Array.from(holdings, (holding) => holding.release()));
  await Promise.race([releases, sleep(STOP_MILLIS, undefined, { ref: false })]);
}

const abandoned = new FinalizationRegistry<Holding>((holding) => void holding.release());

class ClusterResident<Summary> implements ResidentDataSet<Summary> {
  readonly roundSeconds = ROUND_SECONDS;
  readonly local = undefined;
  readonly summaries: readonly Summary[];
  private readonly digests: readonly string[];
  private readonly history: SentRound[] = [];

  constructor(
    private readonly engine: ClusterEngine,
    private readonly holding: Holding,
    packed: readonly PackedSummary<Summary>[],
  ) {
    this.summaries = packed.map(({ summary }) => summary);
    this.digests = packed.map(({ digest }) => digest);
    abandoned.register(this, holding);
  }

  round<Model, Partial, Total>(round: Round<Model, Partial, Total>): Promise<Total> {
    this.engine.host.local.checkRunning();
    return asJob(this.engine, round.signal, async (signal) => {
      const { holding, digests, history } = this;
      if (digests.length === 0) return round.initial;
      const keeps = round.keeps ?? false;
      const work: RoundJob = {
        kind: 'round',
        dataSet: holding.folder,
        digests,
        history,
        round: await this.sent(round),
        keeps,
      };
      let total = round.initial;
      let next = 0;
      const early = new Map<number, unknown>();
      const missing: number[] = [];
      const take = (answer: RoundAnswer): void => {
        if ('partial' in answer) early.set(answer.index, answer.partial);
        else missing.push(answer.index);
        for (; early.has(next); early.delete(next++)) total = round.reduce(total, early.get(next) as Partial);
      };
      for await (const answer of holding.answers(work, signal)) take(answer);
      if (missing.length > 0) for await (const answer of holding.answers(work, signal, missing)) take(answer);
      if (next < digests.length) throw changedPartition(next);
      if (keeps) history.push(work.round);
      return total;
    });
  }

  release(): void {
    void this.holding.release();
  }

  /** The model of a round that keeps is a file, which every executor has for the case that it must catch up. */
  private async sent({
    module: given,
    export: name,
    model,
    keeps,
  }: Round<unknown, never, unknown>): Promise<SentRound> {
    const { shipper } = this.engine.relay;
    const url = moduleUrl(given);
    shipper.addModule(url);
    const parcel = await shipper.wholeParcel(model, keeps ? 0 : MODEL_IN_JOB_BYTES);
    const digest = keeps ? createHash('sha256').update(`${url} ${name} ${parcel}`).digest('hex') : '';
    return { module: url, export: name, model: parcel, digest };
  }
}

/** As a job of the session's, which can be interrupted, and which the caller's signal stops too. */
function asJob<Result>(
  engine: ClusterEngine,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  return engine.host.local.jobs.run((job) => {
    const cancel = (): void => job.cancel(signal!.reason);
    signal?.addEventListener('abort', cancel);
    job.onEnd(() => signal?.removeEventListener('abort', cancel));
    return work(job.signal);
  });
}

function piecesOf({ results }: Kept<number[]>): KeptPiece[] {
  let rowCount = 0;
  return results.flatMap(({ summary: rows, blobs }) =>
    blobs.map((blob, at) => ({
      blob,
      bytes: blob.byteLength,
      rows: rows[at],
      firstRow: (rowCount += rows[at]) - rows[at],
    })),
  );
}

async function countFor(
  pieces: readonly Piece[],
  pack: PackingStage,
  engine: ClusterEngine,
): Promise<number> {
  const given = engine.host.session.conf.get(PARTITIONS_KEY, undefined);
  if (given === undefined) return partitionCount(pieces, await engine.relay.cores(), pack);
  if (Number.isInteger(Number(given)) && Number(given) >= 1) return Number(given);
  throw new IllegalArgumentException(
    'INVALID_CONF_VALUE.TYPE_MISMATCH',
    `${PARTITIONS_KEY} must be a whole number from 1, not '${given}'.`,
  );
}

function batchOf(pieces: readonly KeptPiece[], isRun: boolean): CutBatch {
  const firstRows = Float64Array.from(pieces, ({ firstRow }) => (isRun ? firstRow : NaN));
  const columns = [blobColumn(pieces.map(() => NO_BYTES)), fixedColumn(firstRows)];
  return { rowCount: pieces.length, columns, kept: pieces.map(({ blob }) => blob) };
}

export function resident<Summary>(
  plan: Plan,
  pack: PackingStage,
  engine: ClusterEngine,
  given?: AbortSignal,
): Promise<ResidentDataSet<Summary>> {
  return asJob(engine, given, async (signal) => {
    const holding = new Holding(engine);
    try {
      const cut = await keptResults<number[]>(
        plan,
        { name: 'cut', module, export: 'cutPieces' },
        { engine, signal },
      );
      holding.stores.push(cut.store);
      const pieces = piecesOf(cut);
      if (pieces.length === 0) return new ClusterResident<Summary>(engine, holding, []);

      const shares = shareOut(pieces, await countFor(pieces, pack, engine), pack.dealt ?? false);
      const batches = shares.map((share) => batchOf(share, !pack.dealt || shares.length === 1));
      const args: PackingArgs = {
        pack: { module: moduleUrl(pack.module), export: pack.export, args: pack.args },
        schema: schemaOf(plan.output.map((column) => ({ ...column, metadata: {} }))).json(),
        dataSet: holding.folder,
      };
      const packing = { name: pack.name, module, export: 'packPieces', args, asCut: true };
      const packed = await keptResults<PackedSummary<Summary>>(localPlan(PIECES_SCHEMA, batches), packing, {
        engine,
        signal,
        apart: true,
      });
      holding.stores.push(packed.store);
      return new ClusterResident(
        engine,
        holding,
        packed.results.map(({ summary }) => summary),
      );
    } catch (error) {
      void holding.release();
      throw error;
    }
  });
}
