import { Column, columnSyntax } from '../column/column.js';
import type { ColumnOrName } from '../column/column.js';
import { scalarLiteral } from '../column/literal-syntax.js';
import { DOUBLE, LONG } from '../types/common-types.js';
import { isIntegral } from '../types/type-families.js';
import { anything, double, numeric, orderable } from './arg-specs.js';
import { aggregate } from './define.js';

const countValues = aggregate({
  name: 'count',
  args: [anything],
  returns: LONG,
  nullable: false,
  sql: 'count',
});

/** How many values are not null; `count('*')` is how many rows there are. */
export function count(column: ColumnOrName): Column<number> {
  return countValues(columnSyntax(column).kind === 'star' ? new Column(scalarLiteral(1)) : column);
}

export const sum = aggregate({
  name: 'sum',
  args: [numeric],
  returns: ([values]) => (isIntegral(values.dataType) ? LONG : DOUBLE),
  nullable: true,
  sql: 'sum',
});

export const avg = aggregate({ name: 'avg', args: [double], returns: DOUBLE, nullable: true, sql: 'avg' });

export const mean = avg;

export const min = aggregate({
  name: 'min',
  args: [orderable],
  returns: ([values]) => values.dataType,
  nullable: true,
  sql: 'min',
});

export const max = aggregate({
  name: 'max',
  args: [orderable],
  returns: ([values]) => values.dataType,
  nullable: true,
  sql: 'max',
});
