import { existsNow } from '../engine/remote/cluster-tables.js';
import { AnalysisException } from '../errors.js';
import type { StorageLevel } from '../frame/storage-level.js';
import type { Plan } from '../plan/plan.js';
import type { SparkSession } from '../session/spark-session.js';
import { tablePath } from './fragments.js';
import { namesLike } from './name-pattern.js';
import { GLOBAL_DATABASE, Views } from './views.js';

/** What `listTables` tells of a view. */
export interface CatalogTable {
  name: string;
  catalog: null;
  namespace: string[];
  description: null;
  tableType: 'TEMPORARY';
  isTemporary: true;
}

/** `spark.catalog`: the session's temporary views. No method reads data, so none is awaited. */
export class Catalog {
  /** @internal */
  readonly views: Views;

  /** @internal */
  constructor(private readonly session: SparkSession) {
    this.views = new Views(session);
  }

  /** The views, by name. With the database `global_temp`, the global ones too. `pattern` may have `*` and `|`. */
  listTables(dbName?: string | null, pattern?: string): CatalogTable[] {
    const database = dbName?.toLowerCase() ?? 'default';
    if (database !== 'default' && database !== GLOBAL_DATABASE) {
      throw new AnalysisException(
        'SCHEMA_NOT_FOUND',
        `There is no database \`${dbName}\`. Use default or ${GLOBAL_DATABASE}.`,
      );
    }
    const paths = [
      ...(database === GLOBAL_DATABASE ? this.views.paths(true) : []),
      ...this.views.paths(false),
    ];
    const tables = paths.map((path): CatalogTable => ({
      name: path.at(-1)!,
      catalog: null,
      namespace: path.slice(0, -1),
      description: null,
      tableType: 'TEMPORARY',
      isTemporary: true,
    }));
    return tables.filter(({ name }) => namesLike(pattern).test(name));
  }

  /** Whether `spark.table` would find this name. */
  tableExists(tableName: string, dbName?: string): boolean {
    const path = dbName === undefined ? tablePath(tableName) : [dbName, tableName];
    const { remote } = this.session.engine;
    return this.views.has(path) || (remote !== undefined && existsNow(remote, path));
  }

  /** Forgets a view and frees its cache. False if there was none. */
  dropTempView(viewName: string): boolean {
    return this.views.drop([viewName]);
  }

  /** Forgets a view of `global_temp`, and tells whether there was one. */
  dropGlobalTempView(viewName: string): boolean {
    return this.views.drop([GLOBAL_DATABASE, viewName]);
  }

  /** Like `cache()` on the frame behind a view. */
  cacheTable(tableName: string, _storageLevel?: StorageLevel): void {
    this.views.cache(this.views.get(tablePath(tableName)));
  }

  /** Like `unpersist()` on the frame behind a view. */
  uncacheTable(tableName: string): void {
    this.views.uncache(this.views.get(tablePath(tableName)));
  }

  /** Whether the frame behind a view has a cache. */
  isCached(tableName: string): boolean {
    return this.views.isCached(this.views.get(tablePath(tableName)));
  }

  /** Frees every cache of the session. */
  clearCache(): void {
    this.session.engine.cache.clear();
  }

  /** @internal */
  table(name: string): Plan {
    return this.views.get(tablePath(name)).table;
  }

  /** @internal */
  async fetchTable(name: string): Promise<Plan> {
    return (await this.views.fetch(tablePath(name))).table;
  }

  /** @internal */
  addView(name: string, plan: Plan, { isGlobal = false, mayReplace = false }): void {
    const path = tablePath(name);
    if (path.length > 1) {
      throw new AnalysisException(
        'TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS',
        `The view's name ${name} has a dot. Remove it, or put the name in backquotes.`,
      );
    }
    this.views.add(isGlobal ? [GLOBAL_DATABASE, ...path] : path, { plan, sources: [] }, mayReplace);
  }
}
