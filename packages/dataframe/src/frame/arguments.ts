// Reads the several forms in which PySpark takes the arguments of a frame's methods.
import { scopeOf } from '../analysis/hidden-columns.js';
import { resolveAll } from '../analysis/resolve.js';
import { isPlainObject } from '../batch/write-values.js';
import { Column, columnListSyntax, columnSyntax } from '../column/column.js';
import type { ColumnList, ColumnOrName } from '../column/column.js';
import { apply } from '../column/syntax.js';
import type { Syntax } from '../column/syntax.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Loose } from '../loose.js';
import { keyOf } from '../plan/expression-tree.js';
import type { Plan } from '../plan/plan.js';
import { javaWholeRegex } from '../regex/index.js';
import type { GroupingSets } from '../verbs/aggregate.js';
import { joinOn, joinTypeNamed, joinUsing } from '../verbs/join.js';
import type { DataFrame } from './data-frame.js';

/** The plan of a second frame. */
export function planOf(other: DataFrame, frame: DataFrame): Plan {
  if (other instanceof frame.constructor) return other.plan;
  const remedy = (other as Loose)?.then ? ' Await it first.' : '';
  throw new IllegalArgumentException(
    'NOT_DATAFRAME',
    `Expected a DataFrame, but got ${describeValue(other)}.${remedy}`,
  );
}

interface JoinOptions {
  on?: string | readonly string[] | Column | readonly Column[] | null;
  /**
   * `inner`, the default, `cross`, `left`, `right`, `outer` or `full`, `semi` or `anti`, in any of Spark's
   * spellings.
   */
  how?: string;
}

export type JoinArguments =
  [on?: JoinOptions['on'], how?: string | Pick<JoinOptions, 'how'>] | [options: JoinOptions];

export function join(frame: DataFrame, other: DataFrame, given: JoinArguments): DataFrame {
  const { on, how } = keywordArguments<JoinOptions>('join', ['on', 'how'], given);
  const { plan, settings } = frame;
  const joinType = joinTypeNamed(how ?? 'inner');
  const parts = [on ?? []].flat();
  if (parts.length > 0 && parts.every((part) => typeof part === 'string')) {
    return frame.derive(joinUsing(plan, planOf(other, frame), joinType, parts, settings));
  }
  const condition =
    parts.length > 0 ? parts.map(columnSyntax).reduce((all, next) => apply('and', all, next)) : undefined;
  return frame.derive(
    joinOn(plan, planOf(other, frame), joinType, condition, (pair) => scopeOf(pair, settings)),
  );
}

/** A number is a column's position, from 1; a negative one sorts downwards. */
type SortKey = ColumnOrName | number;

type SortOptions = {
  /** False puts the largest first. A list has a direction for each column. */
  ascending?: boolean | number | readonly (boolean | number)[];
};

export type SortArguments =
  (SortKey | readonly SortKey[])[] | [...(SortKey | readonly SortKey[])[], SortOptions];

function descending(key: Syntax): Syntax {
  return {
    kind: 'order',
    child: key.kind === 'order' ? key.child : key,
    ascending: false,
    nullsFirst: false,
  };
}

function keyAt(frame: DataFrame, position: number): Syntax {
  const attribute = frame.plan.output[Math.abs(position) - 1];
  if (!attribute) {
    throw new IllegalArgumentException(
      'INDEX_NOT_POSITIVE',
      `There is no column ${position}. Count from 1 to ${frame.columns.length}.`,
    );
  }
  return position > 0 ? { kind: 'bound', attribute } : descending({ kind: 'bound', attribute });
}

/** A number is a column's position, from 1. */
export type GroupingKeys = (SortKey | readonly SortKey[])[];

export function groupingKeys(frame: DataFrame, given: GroupingKeys): ColumnOrName[] {
  return given.flat().map((key) => (typeof key === 'number' ? new Column(keyAt(frame, key)) : key));
}

export function sortKeys(frame: DataFrame, given: SortArguments): Syntax[] {
  const hasOptions = isPlainObject(given.at(-1));
  const { ascending = true } = keywordArguments<SortOptions>(
    'orderBy',
    ['ascending'],
    hasOptions ? given.slice(-1) : [],
  );
  const keys = (hasOptions ? given.slice(0, -1) : given).flat();
  if (keys.length === 0)
    throw new IllegalArgumentException('CANNOT_BE_EMPTY', 'orderBy needs at least one column.');
  if (Array.isArray(ascending) && ascending.length !== keys.length) {
    throw new IllegalArgumentException(
      'LENGTH_SHOULD_BE_THE_SAME',
      `ascending has ${ascending.length} values for ${keys.length} columns. Give one for each.`,
    );
  }
  return keys.map((key, index) => {
    const syntax = typeof key === 'number' ? keyAt(frame, key) : columnSyntax(key);
    return (Array.isArray(ascending) ? ascending[index] : ascending) ? syntax : descending(syntax);
  });
}

export function partitioning(
  frame: DataFrame,
  first: number | ColumnList[number],
  columns: ColumnList,
): { count: number; keys: Syntax[] } {
  if (typeof first === 'number') return { count: first, keys: columnListSyntax(columns) };
  return {
    count: Number(frame.sparkSession.conf.get('spark.sql.shuffle.partitions')),
    keys: columnListSyntax([first, ...columns]),
  };
}

/** Where each column of each set lies among the keys. */
export function setPositions(
  frame: DataFrame,
  sets: readonly (readonly ColumnOrName[])[],
  keys: ColumnList,
): GroupingSets {
  const keysOf = (columns: ColumnList): string[] =>
    resolveAll(columnListSyntax(columns), frame.scope).map(keyOf);
  const all = keysOf(keys);
  const positions = sets.map((set) => keysOf([set]).map((key) => all.indexOf(key)));
  if (!positions.flat().includes(-1)) return positions;
  throw new IllegalArgumentException(
    'GROUPING_COLUMN_MISMATCH',
    `List every column of the sets ${describeValue(sets)} after them.`,
  );
}

export function matchingColumns(frame: DataFrame, pattern: string): Syntax {
  const source = /^`(.+)`$/s.exec(pattern)?.[1];
  if (source === undefined) return frame.col(pattern).syntax;
  const regex = javaWholeRegex(frame.settings.caseSensitive ? source : `(?i)${source}`);
  return {
    kind: 'star',
    qualifier: [],
    origin: frame.plan,
    only: frame.plan.output.filter(({ name }) => regex.test(name)),
  };
}
