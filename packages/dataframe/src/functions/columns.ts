import { Column, columnSyntax, valueSyntax } from '../column/column.js';
import type { ColumnOrName, Operand } from '../column/column.js';
import type { NamedBy, NamedSource, NameOf, Source, Widened } from '../column/column-types.js';
import type { DataFrame } from '../frame/data-frame.js';
import { withoutKeywords } from '../keyword-arguments.js';
import type { Loose } from '../loose.js';
import type { ColumnFunction } from './function-types.js';

/** The column with this name. `F.col('a.b')` is a struct's field, and `F.col('*')` every column. */
export function col<Value = Loose, Given extends ColumnOrName = string>(
  name: Given | NoInfer<ColumnOrName>,
): Column<Value, NameOf<Given>, NamedBy<Given>, string extends Given ? Source : NamedSource<Given>> {
  return new Column(columnSyntax(name));
}

/** Another name for `col`. */
export const column = col;

/** A constant. `lit(1)` is an int, `lit(5000000000)` a bigint and `lit(2.5)` a double. */
export function lit<Value extends Operand>(value: Value): Column<Widened<Value>, string, never> {
  return new Column(valueSyntax(value));
}

function ordering(
  order: `${'asc' | 'desc'}${'' | '_nulls_first' | '_nulls_last'}`,
): ColumnFunction<[name: ColumnOrName], Loose> {
  return withoutKeywords(order, (name: ColumnOrName) => col(name)[order]());
}

/** A sort key: the smallest first, after the nulls. */
export const asc = ordering('asc');
/** A sort key: the smallest first, after the nulls. */
export const asc_nulls_first = ordering('asc_nulls_first');
/** A sort key: the smallest first, and nulls at the end. */
export const asc_nulls_last = ordering('asc_nulls_last');
/** A sort key: the largest first, and nulls at the end. `orderBy(desc('count'))`. */
export const desc = ordering('desc');
/** A sort key: the largest first, after the nulls. */
export const desc_nulls_first = ordering('desc_nulls_first');
/** A sort key: the largest first, and nulls at the end. `orderBy(desc('count'))`. */
export const desc_nulls_last = ordering('desc_nulls_last');

/** Spark's hint to send a small frame to every executor. DuckDB chooses the side to hold by itself. */
export function broadcast<Frame extends DataFrame>(frame: Frame): Frame {
  return frame;
}
