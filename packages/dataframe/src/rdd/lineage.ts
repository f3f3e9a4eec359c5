import { SharedWork } from '../engine/jobs/shared-work.js';
import type { SparkSession } from '../session/spark-session.js';
import type { Piece } from './chunk.js';
import { extend, piecesOf } from './pipeline.js';
import type { Pipeline, UserStep } from './pipeline.js';
import { storeAll } from './stored-partitions.js';
import type { StoredPartitions } from './stored-partitions.js';

/** Work that is done once, unless it fails. */
export function once<Result>(session: SparkSession, work: () => Promise<Result>): () => Promise<Result> {
  return new SharedWork(session.engine.jobs, work).get;
}

interface Making {
  readonly method: string;
  readonly parents?: readonly Lineage[];
  /** The steps with users' functions, for `toDebugString`. */
  readonly steps?: readonly UserStep[];
  /** It may run jobs, such as the first half of a shuffle. */
  readonly build: () => Pipeline | Promise<Pipeline>;
  /** The elements, if the driver has them and nobody has chosen their partitions. */
  readonly local?: () => unknown[];
}

/** How an RDD is made from others. */
export class Lineage {
  private cache: SharedWork<StoredPartitions> | undefined;

  constructor(
    readonly session: SparkSession,
    readonly making: Making,
  ) {}

  get isCached(): boolean {
    return this.cache !== undefined;
  }

  /** An RDD that runs more steps on each partition of this one. */
  followedBy(...steps: UserStep[]): Lineage {
    const build = async (): Promise<Pipeline> => extend(await this.pipeline(), ...steps);
    return new Lineage(this.session, { method: steps[0].method, parents: [this], steps, build });
  }

  /** An RDD whose pipeline is worked out once, from this one's and any others'. */
  derive(method: string, build: () => Promise<Pipeline>, rest: Partial<Making> = {}): Lineage {
    return new Lineage(this.session, { method, parents: [this], ...rest, build: once(this.session, build) });
  }

  async pipeline(): Promise<Pipeline> {
    // Waiting first keeps a long lineage from overflowing the stack.
    const cache = await this.cache;
    if (!cache) return this.making.build();
    const { sizes } = await cache.get();
    // A frame may hold this source past `unpersist()`, so it looks for the chunks each time.
    const pieces = this.pieces.bind(this);
    return {
      session: this.session,
      source: { form: 'chunks', pieces, sizes },
      steps: [],
      partitionCount: sizes.length,
    };
  }

  persist(): void {
    this.cache ??= new SharedWork(this.session.engine.jobs, async () => storeAll(await this.making.build()));
  }

  unpersist(): void {
    this.cache?.release((stored) => stored.release());
    this.cache = undefined;
  }

  describe(depth = 0): string[] {
    const { method, parents = [], steps = [] } = this.making;
    const functions = new Set(steps.flatMap((step) => step.functions));
    const reasons = [...functions].flatMap((fn) => fn.place().reason ?? []);
    const notes = [
      this.isCached ? ' [cached]' : '',
      ...reasons.map((reason) => ` [on the driver: ${reason}]`),
    ];
    const parentDepth = parents.length > 1 ? depth + 1 : depth;
    const above = parents.flatMap((parent) => parent.describe(parentDepth));
    return ['  '.repeat(depth) + method + notes.join(''), ...above];
  }

  private async *pieces(): AsyncGenerator<Piece> {
    if (this.cache) yield* (await this.cache.get()).pieces();
    else yield* piecesOf(await this.making.build());
  }
}
