import type { ClusterHost } from '../engine/remote/cluster.js';
import { schemaNow, tablePlan } from '../engine/remote/cluster-tables.js';
import { AnalysisException } from '../errors.js';
import { nearMatches } from '../near-matches.js';
import type { Plan } from '../plan/plan.js';
import { schemaOf } from '../plan/plan-tree.js';
import { quotePath } from '../quote-name.js';
import type { SparkSession } from '../session/spark-session.js';
import type { StructType } from '../types/data-type.js';
import { qualify } from '../verbs/columns.js';

export const GLOBAL_DATABASE = 'global_temp';

/** A plan, and the views that were read to make it. */
export interface ViewContent {
  readonly plan: Plan;
  readonly sources: readonly View[];
}

export interface View extends ViewContent {
  /** The name, after `global_temp` if the view is global. */
  readonly path: readonly string[];
  /** The plan under the view's name. It is made once, since a cache knows a plan by its identity. */
  readonly table: Plan;
  /** A view that SQL made follows the views that it reads when they are replaced, as in Spark. */
  readonly replan?: () => ViewContent;
}

/** A session's temporary views. */
export class Views {
  private readonly views = new Map<string, View>();
  private readonly clusterTables = new Map<string, View>();

  constructor(private readonly session: SparkSession) {}

  has(path: readonly string[]): boolean {
    return this.views.has(this.keyOf(path));
  }

  /** The local views, or the global ones, in the order of their names. */
  paths(isGlobal: boolean): (readonly string[])[] {
    const paths = [...this.views.keys()].toSorted().map((key) => this.views.get(key)!.path);
    return paths.filter(({ length }) => length === (isGlobal ? 2 : 1));
  }

  get(path: readonly string[]): View {
    const view = this.views.get(this.keyOf(path));
    const { remote } = this.session.engine;
    if (!view && remote) return this.clusterTable(remote, path, schemaNow(remote, path));
    if (!view) throw this.notFound(path);
    const isCurrent = view.sources.every((source) => this.get(source.path) === source);
    return isCurrent ? view : this.store(view.path, view.replan!(), view.replan);
  }

  /** Like `get`, but it does not block while a cluster is asked for a table's columns. */
  async fetch(path: readonly string[]): Promise<View> {
    const { remote } = this.session.engine;
    if (!remote || this.has(path)) return this.get(path);
    return this.clusterTable(remote, path, await remote.run((cluster) => cluster.schemaOf(path)));
  }

  add(path: readonly string[], content: ViewContent, mayReplace: boolean, replan?: View['replan']): void {
    if (!mayReplace && this.has(path)) {
      throw new AnalysisException(
        'TEMP_TABLE_OR_VIEW_ALREADY_EXISTS',
        `The temporary view ${quotePath(path)} exists already. Choose another name, or replace it.`,
      );
    }
    const readsItself = ({ sources }: ViewContent): boolean =>
      sources.some((source) => this.keyOf(source.path) === this.keyOf(path) || readsItself(source));
    if (readsItself(content)) {
      throw new AnalysisException(
        'RECURSIVE_VIEW',
        `The view ${quotePath(path)} would read itself. Give it another name.`,
      );
    }
    this.store(path, content, replan);
  }

  /** Frees the view's cache too. False if there was no such view. */
  drop(path: readonly string[]): boolean {
    const view = this.views.get(this.keyOf(path));
    if (view) this.uncache(view);
    return this.views.delete(this.keyOf(path));
  }

  cache({ plan }: View): void {
    this.session.engine.cache.add(plan);
  }

  uncache({ plan, table }: View): void {
    this.session.engine.cache.remove(table);
    this.session.engine.cache.remove(plan);
  }

  isCached({ plan, table }: View): boolean {
    return this.session.engine.cache.has(plan) || this.session.engine.cache.has(table);
  }

  /** A table keeps its plan, and so its cache, for as long as it keeps its columns. */
  private clusterTable(remote: ClusterHost, path: readonly string[], schema: StructType): View {
    const known = this.clusterTables.get(this.keyOf(path));
    if (known && schemaOf(known.plan.output).json() === schema.json()) return known;
    const plan = tablePlan(remote, { path, schema });
    const view = { plan, sources: [], path, table: qualify(plan, path.at(-1)!) };
    this.clusterTables.set(this.keyOf(path), view);
    return view;
  }

  private store(path: readonly string[], content: ViewContent, replan: View['replan']): View {
    const view = { ...content, path, table: qualify(content.plan, path.at(-1)!), replan };
    this.views.set(this.keyOf(path), view);
    return view;
  }

  private keyOf(path: readonly string[]): string {
    const name = quotePath(path);
    return this.session.conf.settings.caseSensitive ? name : name.toLowerCase();
  }

  private notFound(path: readonly string[]): AnalysisException {
    const name = quotePath(path);
    const known = [...this.views.values()].map((view) => quotePath(view.path));
    const hint = known.length > 0 ? ` The nearest are ${nearMatches(name, known, 3).join(', ')}.` : '';
    return new AnalysisException(
      'TABLE_OR_VIEW_NOT_FOUND',
      `The table or view ${name} cannot be found. Name a frame with createOrReplaceTempView first.${hint}`,
    );
  }
}
