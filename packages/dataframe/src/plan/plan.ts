import type { Batch, Slice } from '../batch/batch.js';
import type { Calendar } from '../io/parquet/old-calendar.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { StructType } from '../types/data-type.js';
import type { Attribute, Call, Definition, Expression, LiteralValue, Ordering } from './expression.js';

/**
 * Every node ends in a projection: `output` is any choice, in any order, from its children's columns and
 * those that it makes. So a rule can drop a column, or add one below, without adding a node.
 */
interface Node<Children extends readonly Plan[]> {
  readonly children: Children;
  readonly output: readonly Attribute[];
}

type Leaf = Node<readonly []>;
type Unary = Node<readonly [Plan]>;

/** Rows that the driver has, or can list. Each batch is a partition. */
export interface LocalRows extends Leaf {
  readonly kind: 'local';
  readonly columns: readonly Attribute[];
  readonly partitions: readonly Batch[] | PartitionSource;
}

/** Gives all partitions at once, or each as it is asked for. Columns that are not in `read` may be left empty. */
export type PartitionSource = (read?: readonly number[]) => Promise<readonly Batch[]> | AsyncIterable<Batch>;

export interface Range extends Leaf {
  readonly kind: 'range';
  readonly column: Attribute;
  readonly start: bigint;
  readonly end: bigint;
  readonly step: bigint;
}

/** A row for each file. The paths are listed when an action runs. */
export interface WholeTextFiles extends Leaf {
  readonly kind: 'wholeTextFiles';
  readonly paths: readonly string[];
  readonly columns: readonly [path: Attribute, content: Attribute];
}

/** Neighbouring Parquet files that store the same columns. */
export interface ParquetFiles {
  readonly paths: readonly string[];
  readonly stored: StructType;
  readonly calendar: Calendar;
}

/** Each of `columns` is found in the files by its name. */
export interface ParquetScan extends Leaf {
  readonly kind: 'parquet';
  readonly firstPath: string;
  /** The files to read, and for each of `fileColumns` a value for each file. */
  find(): Promise<{ groups: readonly ParquetFiles[]; fileValues: readonly (readonly LiteralValue[])[] }>;
  readonly columns: readonly Attribute[];
  readonly fileColumns: readonly Attribute[];
  readonly caseSensitive: boolean;
}

/** The files that a reader found. */
export interface FileSource {
  readonly partitionColumns: readonly Attribute[];
  urls(): string[];
  /** Their rows. `conditions` read only partition columns and `fileName`; files that fail one are skipped. */
  open(conditions: readonly Expression[], fileName: Attribute | undefined): Plan;
}

/** A reader's frame. The optimizer opens it, once it knows which files are wanted and whether their names are. */
export interface FileScan extends Leaf {
  readonly kind: 'files';
  readonly source: FileSource;
  readonly fileName?: Attribute;
}

/** Stands, while an action runs, where a plan stood that is marked with `cache()`. */
export interface Cached extends Leaf {
  readonly kind: 'cached';
  readonly columns: readonly Attribute[];
  /** Rows are kept on the side that makes them. Asking for them fills the cache. */
  readonly holder: { table(): Promise<string> } | { slices(): AsyncIterable<Slice> };
}

/** Rows that a cluster has: files that Spark reads, a table, a cache. */
export interface ClusterRows extends Leaf {
  readonly kind: 'cluster';
  readonly columns: readonly Attribute[];
  /** What `explain()` says of it. */
  readonly label: string;
  /**
   * The name of a table. Or else it gives the name of a view, or a Spark Connect relation, whose columns are
   * `p0`, `p1` and so on.
   */
  readonly source: readonly string[] | (() => Promise<string | object>);
  /** For a table: one more column, with the URL of each row's file. */
  readonly fileName?: Attribute;
}

export interface Project extends Unary {
  readonly kind: 'project';
  /** It ends a subquery or an alias: nothing above may name the columns that it drops. */
  readonly sealed?: boolean;
  readonly definitions: readonly Definition[];
}

export interface Filter extends Unary {
  readonly kind: 'filter';
  readonly condition: Expression;
}

/** Repeats each row for each row that the generator gives; `outer` keeps a row for which it gives none. */
export interface Generate extends Unary {
  readonly kind: 'generate';
  readonly generator: Call;
  readonly outer: boolean;
  readonly produces: readonly Attribute[];
}

/** Each of `aggregates` is one call of an aggregate function. With no groups, there is one row. */
export interface Aggregate extends Unary {
  readonly kind: 'aggregate';
  readonly groups: readonly Definition[];
  readonly aggregates: readonly Definition[];
  /** For a rollup or a cube: the groups of each level, and a column whose bits say which a row's level lacks. */
  readonly levels?: { readonly sets: readonly (readonly number[])[]; readonly id: Attribute };
}

/** Each of `definitions` is one call over a window. */
export interface Windows extends Unary {
  readonly kind: 'window';
  readonly definitions: readonly Definition[];
}

/** The first row for each value of `keys`; with no keys, one row for each value of all the `columns`. */
export interface Distinct extends Unary {
  readonly kind: 'distinct';
  readonly columns: readonly Attribute[];
  readonly keys?: readonly Expression[];
}

export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';

/** The two sides have no column in common. */
export interface Join extends Node<readonly [Plan, Plan]> {
  readonly kind: 'join';
  readonly joinType: JoinType;
  readonly condition?: Expression;
  /** The keys that a join by name does not show, but that a query can still name by their frame. */
  readonly hidden: readonly Attribute[];
}

/** Each child's `inputs` go, by position, into `columns`. */
export interface SetOperation extends Node<readonly Plan[]> {
  readonly kind: 'setOperation';
  readonly operation: 'union' | 'intersect' | 'except';
  readonly keepsDuplicates: boolean;
  readonly columns: readonly Attribute[];
  readonly inputs: readonly (readonly Attribute[])[];
}

export interface Sort extends Unary {
  readonly kind: 'sort';
  readonly orderings: readonly Ordering[];
}

export interface Limit extends Unary {
  readonly kind: 'limit';
  /** `Infinity` for an offset alone. */
  readonly count: number;
  readonly offset: number;
}

/** Cuts the rows, in their order, into `count` even ranges; `atMost` never makes more than there are. */
export interface Repartition extends Unary {
  readonly kind: 'repartition';
  readonly count: number;
  readonly atMost: boolean;
  /** Instead of even ranges, each row's partition. The rows are sorted by it. */
  readonly by?: Attribute;
  /** `by` is the partition that a row is in already: only the order inside each changes. */
  readonly inPlace?: boolean;
}

/** A partition stage. One that works row for row keeps its child's columns; any other has only its own. */
export interface Stage extends Unary {
  readonly kind: 'stage';
  readonly stage: AnyStage;
  readonly rowForRow: boolean;
  readonly inputs: readonly Attribute[];
  readonly produces: readonly Attribute[];
}

export type Plan =
  | LocalRows
  | Range
  | WholeTextFiles
  | ParquetScan
  | FileScan
  | Cached
  | ClusterRows
  | Project
  | Filter
  | Generate
  | Aggregate
  | Windows
  | Distinct
  | Join
  | SetOperation
  | Sort
  | Limit
  | Repartition
  | Stage;

/** A function for each kind of node, so that a missing case fails to compile. */
export type ByKind<Result, Extra extends unknown[] = []> = {
  readonly [Kind in Plan['kind']]: (node: Extract<Plan, { kind: Kind }>, ...extra: Extra) => Result;
};

export function dispatch<Result, Extra extends unknown[]>(
  table: ByKind<Result, Extra>,
  node: Plan,
  ...extra: Extra
): Result {
  return (table[node.kind] as (node: Plan, ...extra: Extra) => Result)(node, ...extra);
}
