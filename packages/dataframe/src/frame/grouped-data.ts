import { resolveItems } from '../analysis/select-list.js';
import type { SelectItem } from '../analysis/select-list.js';
import { columnListSyntax } from '../column/column.js';
import type { ColumnList } from '../column/column.js';
import { count } from '../functions/index.js';
import type { SchemaSpec } from '../types/to-type.js';
import { applyInArrow } from '../user-function/arrow-functions.js';
import type { ArrowGroupFunction } from '../user-function/arrow-functions.js';
import type { FunctionOptions } from '../user-function/user-function.js';
import { aggregateItems } from '../verbs/aggregate.js';
import { finishSelect } from '../verbs/select.js';
import type { DataFrame } from './data-frame.js';

/** A frame's rows in groups: `df.groupBy('topic').agg(F.avg('score'))`. */
export class GroupedData {
  private readonly frame: DataFrame;
  private readonly keys: readonly SelectItem[];

  /** @internal */
  constructor(frame: DataFrame, keys: ColumnList) {
    this.frame = frame;
    this.keys = resolveItems(columnListSyntax(keys), frame.scope);
  }

  /** A row for each group, with its keys and these aggregates. */
  agg(...columns: ColumnList): DataFrame {
    const items = [...this.keys, ...resolveItems(columnListSyntax(columns), this.frame.scope)];
    const grouped = aggregateItems(
      this.frame.plan,
      this.keys.map(({ expression }) => expression),
      items,
    );
    return this.frame.derive(finishSelect(grouped.plan, grouped.items));
  }

  /** The rows that a function makes of each group's Arrow table. With two parameters, it gets the keys first. */
  applyInArrow(fn: ArrowGroupFunction, schema: SchemaSpec, options?: FunctionOptions): DataFrame {
    return applyInArrow(this.frame, this.keys, fn, schema, options);
  }

  /** The number of rows in each group, in a column `count`. */
  count(): DataFrame {
    return this.agg(count('*').as('count'));
  }
}
