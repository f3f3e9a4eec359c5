import {
  schemaOf,
  sessionStopped,
  settingsOf,
  trackTemporary,
  untrackTemporary,
} from '@hibana/dataframe/engines';
import type {
  Cluster,
  ClusterHost,
  ClusterStatement,
  ClusterTable,
  ClusterWrite,
} from '@hibana/dataframe/engines';
import type { DataSource, KeptRows, Plan, Settings } from '@hibana/dataframe/engines';
import type {
  AnyStage,
  KeptBlob,
  PartitionStage,
  ResidentDataSet,
  Slice,
  StructType,
  WithBlobs,
} from '@hibana/dataframe/internal';
import { ConnectClient } from './client/connect-client.js';
import { readSource, runStatement, writeSource } from './io/data-sources.js';
import { SparkFiles } from './io/spark-files.js';
import { schemaOfTable } from './io/tables.js';
import { inputRelation } from './lower/input-relations.js';
import { writeQuery, type QueryUse } from './lower/plan-sql.js';
import { queryOn, sqlRelation } from './lower/relations.js';
import { stringSql, uniqueName } from './lower/sql-text.js';
import type { Relation } from './protocol/codec.js';
import { readArrow } from './rows/read-arrow.js';
import { reconnectMillis, settingsFor, sparkSettings } from './spark-settings.js';
import { releaseAll, resident, type Holding } from './stages/cluster-resident.js';
import { Relay } from './stages/relay.js';
import { stageFailure, takeReport } from './stages/relay-reports.js';
import { keptResults, partialResults } from './stages/stage-relation.js';

/** Runs a session's plans on Spark: relational nodes as SQL, and stages as `stages/` decides. */
export class ClusterEngine implements Cluster {
  readonly client: ConnectClient;
  readonly files: SparkFiles = new SparkFiles(this);
  readonly relay: Relay = new Relay(this);
  /** What training has on the executors' disks, which Spark would leave there. */
  readonly holdings = new Set<Holding>();

  constructor(readonly host: ClusterHost) {
    this.client = new ConnectClient(host.server, {
      sessionId: host.sessionId,
      // A process that ends, by Ctrl-C too, takes its jobs and caches on the cluster with it.
      onSession: () => trackTemporary(host.sessionId, () => this.endNow()),
      settings: () => sparkSettings(host),
      reconnectMillis: () => reconnectMillis(host),
      onWorkerReport: takeReport,
      explainError: stageFailure,
    });
  }

  slices(plan: Plan, signal: AbortSignal): AsyncIterable<Slice> {
    return this.fetch(this.host.prepare(plan), signal);
  }

  partialResults(plan: Plan, stage: AnyStage, signal: AbortSignal): AsyncIterable<unknown> {
    return partialResults(this.host.prepare(plan), stage, this, signal);
  }

  async keptResults<Summary>(
    plan: Plan,
    stage: PartitionStage,
    signal: AbortSignal,
  ): Promise<WithBlobs<KeptBlob, Summary>[]> {
    return (await keptResults<Summary>(this.host.prepare(plan), stage, { engine: this, signal })).results;
  }

  resident<Summary>(
    plan: Plan,
    pack: PartitionStage,
    signal?: AbortSignal,
  ): Promise<ResidentDataSet<Summary>> {
    return resident(this.host.prepare(plan), pack, this, signal);
  }

  /** A prepared plan as a relation. Its columns are `p0`, `p1` and so on; if there are none, `nothing`. */
  relationOf(plan: Plan, signal?: AbortSignal, use: QueryUse = 'input'): Promise<Relation> {
    return this.relationUnder(this.host.session.conf.settings, plan, signal, use);
  }

  /** A prepared plan's rows, in order. Each batch that Spark sends counts as a partition. */
  async *fetch(plan: Plan, signal?: AbortSignal): AsyncGenerator<Slice> {
    yield* this.rowsOf(await this.relationOf(plan, signal, 'result'), schemaOf(plan.output), signal);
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
  async keepRelation(relation: Relation, storageLevel?: string): Promise<KeptRows> {
    const [cached, view] = [uniqueName(), uniqueName()];
    // Spark knows a cache by its plan, and frees it when any view with an equal plan is dropped, as a query's
    // inputs are. So the cached plan has a column that no other has, and queries read it through a second view.
    await this.client.createView(
      cached,
      queryOn(relation, (name) => `SELECT *, ${stringSql(cached)} AS mark FROM ${name}`),
    );
    const options = storageLevel ? ` OPTIONS ('storageLevel' ${stringSql(storageLevel)})` : '';
    await this.client.statement(`CACHE LAZY TABLE ${cached}${options}`);
    await this.client.createView(view, sqlRelation(`SELECT * EXCEPT (mark) FROM ${cached}`));
    const drop = async (): Promise<void> => {
      for (const name of [cached, view]) await this.client.statement(`DROP VIEW IF EXISTS ${name}`);
    };
    return { view, drop };
  }

  read(source: DataSource, schema: StructType | undefined, signal: AbortSignal): Promise<ClusterTable> {
    return readSource(this, source, schema, signal);
  }

  write(plan: Plan, target: ClusterWrite, signal: AbortSignal): Promise<void> {
    return writeSource(this, plan, target, signal);
  }

  schemaOf(table: readonly string[]): Promise<StructType> {
    return schemaOfTable(this.client, table);
  }

  sql(statement: ClusterStatement, signal: AbortSignal): Promise<ClusterTable | undefined> {
    return runStatement(this, statement, signal);
  }

  async explain(plan: Plan, extended: boolean, signal: AbortSignal): Promise<string> {
    const root = await this.relationOf(this.host.prepare(plan), signal, 'explanation');
    const explain_mode = extended ? 'EXPLAIN_MODE_EXTENDED' : 'EXPLAIN_MODE_SIMPLE';
    const { explain } = await this.client.analyze({ explain: { plan: { root }, explain_mode } });
    return explain?.explain_string ?? '';
  }

  async stop(): Promise<void> {
    await releaseAll(this.holdings);
    await this.client.close(sessionStopped());
    await untrackTemporary(this.host.sessionId);
  }

  private endNow(): void {
    try {
      this.host.askNow({ ask: 'end', operations: this.client.operations });
    } catch {
      // The server drops an abandoned session by itself.
    }
  }

  private async relationUnder(
    settings: Settings,
    plan: Plan,
    signal?: AbortSignal,
    use: QueryUse = 'input',
  ): Promise<Relation> {
    const { sql, inputs, apart } = writeQuery(plan, settings, use);
    const relations: [string, Relation][] = [];
    for (const [node, name] of inputs) {
      const input = apart.has(node)
        ? this.analysedApart(node, settingsOf(node) ?? settings, signal)
        : inputRelation(node, this, signal);
      relations.push([name, await input]);
    }
    return sqlRelation(sql, relations);
  }

  /** A view keeps the settings under which it was made. */
  private async analysedApart(node: Plan, settings: Settings, signal?: AbortSignal): Promise<Relation> {
    const view = uniqueName();
    const relation = await this.relationUnder(settings, node, signal);
    await this.client.createView(view, relation, { signal, settings: settingsFor(settings) });
    return sqlRelation(`SELECT * FROM ${view}`);
  }
}
