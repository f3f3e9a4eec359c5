import { schemaOf } from '@hibana/dataframe/engines';
import type { Cluster, ClusterHost, KeptRows, Plan } from '@hibana/dataframe/engines';
import { HibanaError } from '@hibana/dataframe/internal';
import type {
  AnyStage,
  PartitionStage,
  ResidentDataSet,
  Slice,
  StructType,
} from '@hibana/dataframe/internal';
import { ConnectClient } from './client/connect-client.js';
import { inputRelation } from './lower/input-relations.js';
import { writeQuery } from './lower/plan-sql.js';
import { queryOn, sqlRelation } from './lower/relations.js';
import { stringSql, uniqueName } from './lower/sql-text.js';
import type { Relation } from './protocol/codec.js';
import { readArrow } from './rows/read-arrow.js';
import { reconnectMillis, sparkSettings } from './spark-settings.js';
import { partialResults, resident } from './stages/stage-relation.js';

/** Runs a session's plans on Spark: relational nodes as SQL, and stages as `stages/` decides. */
export class ClusterEngine implements Cluster {
  readonly client: ConnectClient;

  constructor(readonly host: ClusterHost) {
    this.client = new ConnectClient(host.server, {
      settings: () => sparkSettings(host),
      reconnectMillis: () => reconnectMillis(host),
    });
  }

  slices(plan: Plan, signal: AbortSignal): AsyncIterable<Slice> {
    return this.fetch(this.host.prepare(plan), signal);
  }

  partialResults(plan: Plan, stage: AnyStage, signal: AbortSignal): AsyncIterable<unknown> {
    return partialResults(this.host.prepare(plan), stage, this, signal);
  }

  resident<Summary>(
    plan: Plan,
    pack: PartitionStage,
    signal?: AbortSignal,
  ): Promise<ResidentDataSet<Summary>> {
    return resident(this.host.prepare(plan), pack, this, signal);
  }

  /** A prepared plan as a relation. Its columns are `p0`, `p1` and so on; if there are none, `nothing`. */
  async relationOf(plan: Plan, signal?: AbortSignal, isResult = false): Promise<Relation> {
    const { sql, inputs } = writeQuery(plan, this.host.session.conf.settings.ansi, isResult);
    const relations: [string, Relation][] = [];
    for (const [node, name] of inputs) relations.push([name, await inputRelation(node, this, signal)]);
    return sqlRelation(sql, relations);
  }

  /** A prepared plan's rows, in order. Each batch that Spark sends counts as a partition. */
  async *fetch(plan: Plan, signal?: AbortSignal): AsyncGenerator<Slice> {
    yield* this.rowsOf(await this.relationOf(plan, signal, true), schemaOf(plan.output), signal);
  }

  /** `schema` has the relation's first columns. */
  async *rowsOf(relation: Relation, schema: StructType, signal?: AbortSignal): AsyncGenerator<Slice> {
    let partition = 0;
    for await (const stream of this.client.arrowStreams(relation, { signal })) {
      for (const batch of readArrow(stream, schema)) yield { partition: partition++, batch };
    }
  }

  async keep(plan: Plan, signal?: AbortSignal): Promise<KeptRows> {
    return this.keepRelation(await this.relationOf(plan, signal));
  }

  /** Has Spark cache a relation when it is first read. */
  async keepRelation(relation: Relation): Promise<KeptRows> {
    const view = uniqueName();
    // Spark knows a cache by its plan. This column tells it from an equal one, which may be dropped at another time.
    await this.client.createView(
      view,
      queryOn(relation, (name) => `SELECT *, ${stringSql(view)} AS mark FROM ${name}`),
    );
    await this.client.statement(`CACHE LAZY TABLE ${view}`);
    return { view, drop: () => this.client.statement(`DROP VIEW IF EXISTS ${view}`) };
  }

  stop(): Promise<void> {
    return this.client.close(
      new HibanaError('SPARK_JOB_CANCELLED', 'The session was stopped while an action ran.'),
    );
  }
}
