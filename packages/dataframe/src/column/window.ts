import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { literal } from '../plan/expression.js';
import type { Frame, FrameBound } from '../plan/expression.js';
import { LONG } from '../types/common-types.js';
import { columnListSyntax } from './column.js';
import type { ColumnList } from './column.js';

import type { WindowSyntax } from './syntax.js';

type Offset = number | bigint;

function boundAt(offset: Offset): FrameBound {
  if (Math.abs(Number(offset)) >= Number.MAX_SAFE_INTEGER)
    return { direction: offset < 0 ? 'preceding' : 'following' };
  if (!Number.isInteger(Number(offset))) {
    throw new IllegalArgumentException(
      'NOT_INT',
      `A frame's bound must be a whole number, not ${describeValue(offset)}.`,
    );
  }
  return Number(offset) === 0
    ? { direction: 'current' }
    : { direction: 'following', offset: literal(BigInt(offset), LONG) };
}

/** The rows that a window function sees: `Window.partitionBy('topic').orderBy(F.desc('weight'))`. */
export class WindowSpec {
  /** @internal */
  readonly syntax: WindowSyntax;

  /** @internal */
  constructor(syntax: WindowSyntax) {
    this.syntax = syntax;
  }

  /** Keeps the window to the rows that share these values. */
  partitionBy(...columns: ColumnList): WindowSpec {
    return new WindowSpec({ ...this.syntax, partitionBy: columnListSyntax(columns) });
  }

  /** Sorts each partition. An aggregate then runs up to the current row, unless a frame is given. */
  orderBy(...keys: ColumnList): WindowSpec {
    return new WindowSpec({ ...this.syntax, orderBy: columnListSyntax(keys) });
  }

  /** A frame counted in rows from the current one, both ends included: `rowsBetween(-2, 0)`. */
  rowsBetween(start: Offset, end: Offset): WindowSpec {
    return this.framed({ unit: 'rows', start: boundAt(start), end: boundAt(end) });
  }

  /** A frame measured on the sort key from the current row's value, both ends included. */
  rangeBetween(start: Offset, end: Offset): WindowSpec {
    return this.framed({ unit: 'range', start: boundAt(start), end: boundAt(end) });
  }

  private framed(frame: Frame): WindowSpec {
    return new WindowSpec({ ...this.syntax, frame });
  }
}

const WHOLE_FRAME = new WindowSpec({ partitionBy: [], orderBy: [] });

/** Starts a `WindowSpec`. */
export const Window = {
  /** As a bound of a frame: the partition's first row. */
  unboundedPreceding: -Infinity,
  /** As a bound of a frame: the row itself, or in a range its value. */
  currentRow: 0,
  /** As a bound of a frame: the partition's last row. */
  unboundedFollowing: Infinity,
  /** A window over the rows that share these values: `Window.partitionBy('shop').orderBy('day')`. */
  partitionBy: (...columns: ColumnList): WindowSpec => WHOLE_FRAME.partitionBy(...columns),
  /** A window over all rows, in this order. */
  orderBy: (...keys: ColumnList): WindowSpec => WHOLE_FRAME.orderBy(...keys),
  /** A frame by position: `rowsBetween(-2, 0)` is the current row and the two before it. */
  rowsBetween: (start: Offset, end: Offset): WindowSpec => WHOLE_FRAME.rowsBetween(start, end),
  /** A frame of the rows whose sort key lies within these distances of the current row's. */
  rangeBetween: (start: Offset, end: Offset): WindowSpec => WHOLE_FRAME.rangeBetween(start, end),
} as const;
