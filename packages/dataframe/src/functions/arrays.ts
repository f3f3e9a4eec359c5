import { INT } from '../types/common-types.js';
import { collection } from './arg-specs.js';
import { scalar } from './define.js';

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
