import { structSql } from '../../engine/sql/type-sql.js';
import type { Call } from '../../plan/expression.js';
import { StructField, StructType } from '../../types/data-type.js';
import { anything, rest } from '../arg-specs.js';
import { scalar } from '../define.js';
import { pairsOf } from './pairs.js';

function withAliases(args: readonly string[], { dataType }: Call): string[] {
  const names = dataType.kind === 'struct' ? dataType.names : [];
  return args.map((arg, index) => {
    const name = names[index] ?? arg;
    return [arg, arg.split('.').at(-1), `col${index + 1}`].includes(name) ? arg : `${arg} AS ${name}`;
  });
}

/** A struct of these columns, whose fields have their names: `struct('a', F.col('b').alias('c'))`. */
export const struct = scalar({
  name: 'struct',
  args: [rest(anything)],
  // `resolveStruct` fills in the fields.
  returns: () => new StructType(),
  nullable: false,
  sql: structSql,
  label: (args, call) => `struct(${withAliases(args, call).join(', ')})`,
});

/** A struct from names and values in turn: `named_struct(F.lit('x'), 'a', F.lit('y'), 'b')`. */
export const named_struct = scalar({
  name: 'named_struct',
  args: [rest(anything)],
  returns: (args, context) => {
    const [names, values] = pairsOf('named_struct', args);
    const fields = values.map((field, index) => {
      const name = names[index];
      if (name.kind !== 'literal' || name.dataType.kind !== 'string' || name.value === null) {
        throw context.mismatch(
          'CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING',
          `parameter ${2 * index + 1} names a field, so it must be a constant string. Wrap it in lit().`,
        );
      }
      const metadata = field.kind === 'attribute' ? field.metadata : {};
      return new StructField(name.value as string, field.dataType, field.nullable, metadata);
    });
    return new StructType(fields);
  },
  nullable: false,
  sql: (args) => structSql(pairsOf('named_struct', args)[1]),
});
