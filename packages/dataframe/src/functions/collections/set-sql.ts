// Arrays as sets. Spark keeps the order of first occurrence, and null; DuckDB's own functions keep neither.
import { structSql } from '../../engine/sql/type-sql.js';
import type { SqlArg, SqlContext } from '../definition.js';
import { bindSql, filterSql, memberSql, transformSql } from './list-sql.js';

/** Up to this length, searching an array for each item is faster than sorting it. */
const LONGEST_SEARCHED = 400;

/** Items are kept only if another array has them, or only if it does not. */
export interface Membership {
  readonly others: SqlArg;
  readonly isWanted: boolean;
}

function bySearch(items: SqlArg, context: SqlContext, membership?: Membership): string {
  return filterSql(items, context, (item, place) => {
    const isFirst = `list_position(${items}, ${item}) = ${place}`;
    if (!membership) return isFirst;
    return `list_position(${membership.others}, ${item}) IS ${membership.isWanted ? 'NOT ' : ''}NULL AND ${isFirst}`;
  });
}

/** Sorts the items with their places. Those of the other array have place 0, and so lead their equals. */
function bySorting(items: SqlArg, context: SqlContext, membership?: Membership): string {
  const placed = transformSql(items, context, (item, place) => structSql([item, place]));
  const marks =
    membership && transformSql(membership.others, context, (item) => structSql([item, '0::BIGINT']));
  const all = `list_sort(${marks ? `${marks} || ${placed}` : placed})`;
  const places = bindSql(all, items.dataType, context, (sorted) => {
    const kept = filterSql(`${sorted}`, context, (entry, at) => {
      const previous = `${sorted}[${at} - 1]`;
      const repeats = `(${at} > 1 AND ${memberSql(previous, 0)} IS NOT DISTINCT FROM ${memberSql(entry, 0)})`;
      const isKept = membership?.isWanted ? `${repeats} AND ${memberSql(previous, 1)} = 0` : `NOT ${repeats}`;
      return `${memberSql(entry, 1)} > 0 AND ${isKept}`;
    });
    return transformSql(kept, context, (entry) => memberSql(entry, 1));
  });
  return `list_select(${items}, list_sort(${places}))`;
}

/** The first occurrence of each item. It reads its arrays several times, and once for each item. */
export function distinctSql(items: SqlArg, context: SqlContext, membership?: Membership): string {
  const [short, long] = [bySearch, bySorting].map((way) => way(items, context, membership));
  return `CASE WHEN len(${items}) > ${LONGEST_SEARCHED} THEN ${long} ELSE ${short} END`;
}
