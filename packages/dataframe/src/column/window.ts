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

  partitionBy(...columns: ColumnList): WindowSpec {
    return new WindowSpec({ ...this.syntax, partitionBy: columnListSyntax(columns) });
  }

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
  unboundedPreceding: -Infinity,
  currentRow: 0,
  unboundedFollowing: Infinity,
  partitionBy: (...columns: ColumnList): WindowSpec => WHOLE_FRAME.partitionBy(...columns),
  orderBy: (...keys: ColumnList): WindowSpec => WHOLE_FRAME.orderBy(...keys),
  rowsBetween: (start: Offset, end: Offset): WindowSpec => WHOLE_FRAME.rowsBetween(start, end),
  rangeBetween: (start: Offset, end: Offset): WindowSpec => WHOLE_FRAME.rangeBetween(start, end),
} as const;
