import { STRING } from '../../types/common-types.js';
import type { SqlArg, SqlContext } from '../definition.js';

/** Joins the strings of a list that are not null. With none, or with no list, it is the empty string. */
export function joinSql(list: SqlArg | string, separator: SqlArg, { variable }: SqlContext): string {
  if (typeof separator.constant === 'string') {
    return `coalesce(list_aggr(${list}, 'string_agg', ${separator}), '')`;
  }
  // DuckDB joins only by a constant, so each item gets the separator in front, and the first loses it again.
  const item = variable(STRING);
  const joined = `list_aggr(list_transform(${list}, lambda ${item}: ${separator} || ${item}), 'string_agg', '')`;
  return `substring(coalesce(${joined}, ''), length(${separator}) + 1)`;
}
