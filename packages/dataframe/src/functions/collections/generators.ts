import { mapEntryType } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import type { ArrayType } from '../../types/data-type.js';
import { collection } from '../arg-specs.js';
import { generator } from '../define.js';

/** A row for each item of an array, in the column `col`, or for each entry of a map, in `key` and `value`. */
export const explode = generator({
  name: 'explode',
  args: [collection],
  returns: ([{ dataType }]) => {
    if (dataType.kind === 'map') return mapEntryType(dataType);
    const { elementType, containsNull } = dataType as ArrayType;
    return new StructType().add('col', elementType, containsNull);
  },
  sql: ([items], { variable }) => {
    if (items.dataType.kind === 'array') return `${items}`;
    const entry = variable(items.dataType);
    return `list_transform(map_entries(${items}), lambda ${entry}: {f0: ${entry}.key, f1: ${entry}.value})`;
  },
});
