import { CURRENT_ROW, UNBOUNDED_PRECEDING } from '../../analysis/resolve-window.js';
import type { Column, ColumnOrName, Operand } from '../../column/column.js';
import type { Loose } from '../../loose.js';
import { literal } from '../../plan/expression.js';
import type { Frame, Literal } from '../../plan/expression.js';
import { DOUBLE, INT } from '../../types/common-types.js';
import { anything, optional, value } from '../arg-specs.js';
import { constantFlag, constantInt } from './aggregate-args.js';
import { windowFunction } from '../define.js';
import type { ColumnFunction, KeywordInputs } from '../function-types.js';
import { typeOfFirst } from '../operands.js';

const upToThisRow = (): Frame => ({ unit: 'rows', start: UNBOUNDED_PRECEDING, end: CURRENT_ROW });

function ranking(name: string, returns: typeof INT | typeof DOUBLE, label = name): () => Column<number> {
  return windowFunction({
    name,
    args: [],
    returns,
    nullable: false,
    sql: name,
    frame: upToThisRow,
    label: () => `${label}()`,
  });
}

/** 1, 2, 3 and so on, within the window's partition. */
export const row_number = ranking('row_number', INT);

/** Equal rows share a rank, and leave a gap after it. */
export const rank = ranking('rank', INT, 'RANK');

/** Equal rows share a rank, with no gap after it. */
export const dense_rank = ranking('dense_rank', INT, 'DENSE_RANK');

/** The rank on a scale from 0 to 1. */
export const percent_rank = ranking('percent_rank', DOUBLE, 'PERCENT_RANK');

/** The share of rows that are not after this one. */
export const cume_dist = windowFunction({
  name: 'cume_dist',
  args: [],
  returns: DOUBLE,
  nullable: false,
  sql: 'cume_dist',
  frame: () => ({ ...upToThisRow(), unit: 'range' }),
});

/** Which of `n` even buckets the row is in, from 1. */
export const ntile = windowFunction({
  name: 'ntile',
  keywords: ['n'],
  args: [optional(constantInt, 1)],
  unify: (args, context) => {
    if (Number((args[0] as Literal).value) > 0) return args;
    throw context.mismatch('VALUE_OUT_OF_RANGE', 'the number of buckets must be at least 1.');
  },
  returns: INT,
  nullable: false,
  sql: 'ntile',
  frame: upToThisRow,
});

function shifted(
  name: string,
  step: number,
): ColumnFunction<
  | [column: ColumnOrName, offset?: number, fallback?: Operand, ignoreNulls?: boolean]
  | KeywordInputs<'col' | 'offset' | 'default'>,
  Loose
> {
  return windowFunction({
    name,
    keywords: ['col', 'offset', 'default'],
    args: [
      anything,
      optional(constantInt, 1),
      optional(value(anything), null),
      optional(constantFlag, false),
    ],
    unify: ([values, offset, fallback, ignoreNulls], { coerce }) => [
      values,
      offset,
      coerce(fallback, values.dataType),
      ignoreNulls,
    ],
    returns: typeOfFirst,
    nullable: ([values, , fallback]) => values.nullable || fallback.nullable,
    sql: ([values, offset, fallback, ignoreNulls], { aggregate }) =>
      aggregate(name, [values, offset, `${fallback}${ignoreNulls.constant ? ' IGNORE NULLS' : ''}`]),
    label: (args) => `${name}(${args.slice(0, 3).join(', ')})`,
    frame: ([, offset]) => {
      const bound = {
        direction: 'following',
        offset: literal(step * Number((offset as Literal).value), INT),
      } as const;
      return { unit: 'rows', start: bound, end: bound };
    },
  });
}

/** The value `offset` rows before this one, or `fallback` where there is no such row. */
export const lag = shifted('lag', -1);

/** The value `offset` rows after this one, or `fallback` where there is no such row. */
export const lead = shifted('lead', 1);

/** The value of the frame's `n`th row, from 1. */
export const nth_value = windowFunction({
  name: 'nth_value',
  keywords: ['col', 'offset', 'ignoreNulls'],
  args: [anything, constantInt, optional(constantFlag, false)],
  returns: typeOfFirst,
  nullable: true,
  sql: ([values, n, ignoreNulls], { aggregate }) =>
    aggregate('nth_value', [values, `${n}${ignoreNulls.constant ? ' IGNORE NULLS' : ''}`]),
  label: ([values, n, ignoreNulls]) =>
    `nth_value(${values}, ${n})${ignoreNulls === 'true' ? ' ignore nulls' : ''}`,
});
