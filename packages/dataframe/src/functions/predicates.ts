import { comparisonType } from '../analysis/coercion.js';
import { BOOLEAN } from '../types/common-types.js';
import { typeSql } from '../types/type-text.js';
import { anything, boolean, orderable } from './arg-specs.js';
import { scalar } from './define.js';

function comparison(name: string, operator = name): void {
  scalar({
    name,
    args: [orderable, orderable],
    unify: ([left, right], context) => {
      const type = comparisonType(left.dataType, right.dataType);
      if (type) return [context.coerce(left, type), context.coerce(right, type)];
      throw context.mismatch(
        'BINARY_OP_DIFF_TYPES',
        `cannot compare "${typeSql(left.dataType)}" with "${typeSql(right.dataType)}".`,
      );
    },
    returns: BOOLEAN,
    nullable: name === '<=>' ? false : undefined,
    sql: ([left, right]) => `(${left} ${operator} ${right})`,
    label: ([left, right]) => `(${left} ${name} ${right})`,
  });
}

for (const name of ['=', '<', '<=', '>', '>=']) comparison(name);
comparison('<=>', 'IS NOT DISTINCT FROM');

for (const operator of ['AND', 'OR']) {
  const infix = ([left, right]: readonly unknown[]): string => `(${left} ${operator} ${right})`;
  scalar({
    name: operator.toLowerCase(),
    args: [boolean, boolean],
    returns: BOOLEAN,
    sql: infix,
    label: infix,
  });
}

const negation = ([value]: readonly unknown[]): string => `(NOT ${value})`;

/** True for false, and null for null: PySpark's `~column`. */
export const not = scalar({ name: 'not', args: [boolean], returns: BOOLEAN, sql: negation, label: negation });

const nullTest = ([value]: readonly unknown[]): string => `(${value} IS NULL)`;
const valueTest = ([value]: readonly unknown[]): string => `(${value} IS NOT NULL)`;

export const isnull = scalar({
  name: 'isnull',
  args: [anything],
  returns: BOOLEAN,
  nullable: false,
  sql: nullTest,
  label: nullTest,
});

export const isnotnull = scalar({
  name: 'isnotnull',
  args: [anything],
  returns: BOOLEAN,
  nullable: false,
  sql: valueTest,
  label: valueTest,
});
