import type { Call, Expression, FrameBound, Literal, Ordering, WindowCall } from './expression.js';

export interface WindowParts {
  readonly call: Call;
  readonly partitionBy: readonly Expression[];
  readonly orderings: readonly Ordering[];
}

export function windowParts({ call, args, partitionCount, directions }: WindowCall): WindowParts {
  const orderStart = args.length - directions.length;
  const partitionStart = orderStart - partitionCount;
  return {
    call: { ...call, args: args.slice(0, partitionStart) },
    partitionBy: args.slice(partitionStart, orderStart),
    orderings: directions.map((direction, index) => ({ ...direction, expression: args[orderStart + index] })),
  };
}

interface WindowWriter {
  expression(expression: Expression): string;
  offset(offset: Literal, direction: FrameBound['direction']): string;
}

/** `(PARTITION BY a ORDER BY b ... ROWS BETWEEN ...)`, which reads the same in Spark's names and DuckDB's SQL. */
export function windowClause(window: WindowCall, write: WindowWriter, withFrame = true): string {
  const { partitionBy, orderings } = windowParts(window);
  const { unit, start, end } = window.frame;
  const bound = ({ direction, offset }: FrameBound): string => {
    if (direction === 'current') return 'CURRENT ROW';
    return offset ? write.offset(offset, direction) : `UNBOUNDED ${direction.toUpperCase()}`;
  };
  const keys = orderings.map(
    ({ expression, ascending, nullsFirst }) =>
      `${write.expression(expression)} ${ascending ? 'ASC' : 'DESC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`,
  );
  const clauses = [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map((key) => write.expression(key)).join(', ')}`,
    keys.length > 0 && `ORDER BY ${keys.join(', ')}`,
    withFrame && `${unit.toUpperCase()} BETWEEN ${bound(start)} AND ${bound(end)}`,
  ];
  return `(${clauses.filter(Boolean).join(' ')})`;
}
