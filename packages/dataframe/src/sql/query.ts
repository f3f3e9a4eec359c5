// A query as it was written. Its expressions are the `Syntax` that columns have too.
import type { Syntax } from '../column/syntax.js';
import type { JoinType, Plan, SetOperation } from '../plan/plan.js';

export interface TableAlias {
  readonly name: string;
  readonly columns?: readonly string[];
}

/** A table of a WITH clause. */
export interface CommonTable extends TableAlias {
  readonly query: Query;
  readonly readsItself: boolean;
  /** `MAX RECURSION LEVEL`. */
  readonly mostLevels?: number;
}

/** A number that shapes the plan, such as a LIMIT. It may be any expression that reads no column. */
export interface Constant {
  readonly kind: 'constant';
  readonly syntax: Syntax;
}

/** ``parquet.`path` ``. */
export interface FileTable {
  readonly kind: 'files';
  readonly format: string;
  readonly path: string;
}

export interface JoinRelation {
  readonly kind: 'join';
  readonly left: Relation;
  readonly right: Relation;
  readonly joinType: JoinType;
  /** The right side may read the columns of the left. */
  readonly isLateral: boolean;
  readonly on?: Syntax;
  readonly using?: readonly string[] | 'natural';
}

export interface LateralView {
  readonly kind: 'lateralView';
  readonly child: Relation;
  readonly call: Syntax;
  readonly outer: boolean;
  readonly alias: Partial<TableAlias>;
}

export interface Pivot {
  readonly kind: 'pivot';
  readonly child: Relation;
  readonly aggregates: readonly Syntax[];
  readonly columns: readonly Syntax[];
  readonly values: readonly Syntax[];
}

export interface Unpivot {
  readonly kind: 'unpivot';
  readonly child: Relation;
  readonly keepsNulls: boolean;
  readonly nameColumn: string;
  readonly valueColumns: readonly string[];
  /** Each gives one row, with a column for each of `valueColumns`. */
  readonly groups: readonly { readonly columns: readonly Syntax[]; readonly name?: string }[];
}

export interface TableFunction {
  readonly kind: 'function';
  readonly name: string;
  readonly args: readonly Syntax[];
}

/** The keys of each level that one item of GROUP BY asks for. A plain key asks for one level of one key. */
export type GroupingItem = readonly (readonly Syntax[])[];

export interface GroupBy {
  readonly items: readonly GroupingItem[];
  /** Every key, in the order that `grouping_id()` counts them. */
  readonly keys: readonly Syntax[];
  readonly hasLevels: boolean;
}

export interface Hint {
  readonly name: string;
  readonly args: readonly Syntax[];
}

export interface Select {
  readonly kind: 'select';
  readonly hints: readonly Hint[];
  readonly isDistinct: boolean;
  readonly items: readonly Syntax[];
  readonly from?: Relation;
  readonly where?: Syntax;
  readonly groupBy?: GroupBy | 'all';
  readonly having?: Syntax;
}

/** The clauses that order, spread and cut the rows of a query. */
export interface Arrangement {
  readonly kind: 'arrangement';
  readonly child: Query;
  readonly orderBy?: readonly Syntax[];
  readonly distributeBy?: readonly Syntax[];
  readonly sortBy?: readonly Syntax[];
  readonly limit?: Constant;
  readonly offset?: Constant;
}

export type Query =
  | Select
  | Arrangement
  | { readonly kind: 'with'; readonly tables: readonly CommonTable[]; readonly child: Query }
  | ({ readonly kind: 'setOperation'; readonly left: Query; readonly right: Query } & Pick<
      SetOperation,
      'operation' | 'keepsDuplicates'
    >)
  | { readonly kind: 'view'; readonly name: readonly string[] }
  | { readonly kind: 'commonTable'; readonly table: CommonTable }
  | { readonly kind: 'frame'; readonly plan: Plan }
  | FileTable
  | { readonly kind: 'values'; readonly rows: readonly Syntax[] }
  | { readonly kind: 'range'; readonly args: readonly Constant[] }
  | TableFunction
  | { readonly kind: 'aliased'; readonly child: Query; readonly alias: TableAlias }
  | { readonly kind: 'sample'; readonly child: Query; readonly fraction: number; readonly seed?: number }
  | JoinRelation
  | LateralView
  | Pivot
  | Unpivot;

/** What FROM takes. Any query is one, and the other way round. */
export type Relation = Query;
