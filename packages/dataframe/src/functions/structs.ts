import { structSql } from '../engine/sql/type-sql.js';
import { StructType } from '../types/data-type.js';
import { anything, rest } from './arg-specs.js';
import { scalar } from './define.js';

/** A struct of these columns, whose fields have their names: `struct('a', F.col('b').alias('c'))`. */
export const struct = scalar({
  name: 'struct',
  args: [rest(anything)],
  // `resolveStruct` fills in the fields.
  returns: () => new StructType(),
  nullable: false,
  sql: structSql,
});
