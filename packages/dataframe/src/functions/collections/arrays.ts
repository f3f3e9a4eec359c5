import { INT } from '../../types/common-types.js';
import { ArrayType } from '../../types/data-type.js';
import { anything, collection, rest } from '../arg-specs.js';
import { scalar } from '../define.js';
import { commonTypeOf, inCommonType } from './item-types.js';

/** An array of these columns' values, in a type that holds them all. */
export const array = scalar({
  name: 'array',
  args: [rest(anything)],
  unify: inCommonType,
  returns: (items, context) =>
    new ArrayType(
      commonTypeOf(items, context),
      items.some((item) => item.nullable),
    ),
  nullable: false,
  sql: (items) => `[${items.join(', ')}]`,
});

/** How many items an array or a map has. For null it is -1, or null in ANSI mode. */
export const size = scalar({
  name: 'size',
  args: [collection],
  returns: INT,
  nullable: ([items], { settings }) => settings.ansi && items.nullable,
  sql: ([items], { settings }) => {
    const count = items.dataType.kind === 'map' ? `CAST(cardinality(${items}) AS INTEGER)` : `len(${items})`;
    return settings.ansi ? count : `coalesce(${count}, -1)`;
  },
});
