import { constantOf } from '../../analysis/constant.js';
import { structSql } from '../../engine/sql/type-sql.js';
import { VOID } from '../../types/common-types.js';
import { StructField, StructType } from '../../types/data-type.js';
import { anything, rest } from '../arg-specs.js';
import { scalar } from '../define.js';
import { pairsOf } from './pairs.js';

/** A struct of these columns, whose fields have their names: `struct('a', F.col('b').alias('c'))`. */
export const struct = scalar({
  name: 'struct',
  args: [rest(anything)],
  returns: () => VOID,
  returnsNamed: (members) =>
    new StructType(
      members.map(
        ({ name, value, metadata }, index) =>
          new StructField(name ?? `col${index + 1}`, value.dataType, value.nullable, metadata),
      ),
    ),
  nullable: false,
  sql: structSql,
});

/** A struct from names and values in turn: `named_struct(F.lit('x'), 'a', F.lit('y'), 'b')`. */
export const named_struct = scalar({
  name: 'named_struct',
  args: [rest(anything)],
  returns: (args, context) => {
    const [names, values] = pairsOf('named_struct', args);
    const fields = values.map((field, index) => {
      const name = constantOf(names[index]);
      if (typeof name !== 'string' || names[index].dataType.kind !== 'string') {
        throw context.mismatch(
          'CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING',
          `parameter ${2 * index + 1} names a field, so it must be a constant string. Wrap it in lit().`,
        );
      }
      const metadata = field.kind === 'attribute' ? field.metadata : {};
      return new StructField(name, field.dataType, field.nullable, metadata);
    });
    return new StructType(fields);
  },
  nullable: false,
  sql: (args) => structSql(pairsOf('named_struct', args)[1]),
});
