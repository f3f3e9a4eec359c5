import { columnFromValues } from '../../batch/write-values.js';
import { isValid } from '../../batch/batch.js';
import { textReader } from '../../display/value-text.js';
import type { SqlArg, SqlContext } from '../../functions/definition.js';
import { STRING } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { isFloating, isIntegral } from '../../types/type-families.js';
import { duckType } from './type-sql.js';

function toStringSql(value: SqlArg, { script, settings }: SqlContext): string {
  if (isIntegral(value.dataType) || value.dataType.kind === 'boolean') return `CAST(${value} AS VARCHAR)`;
  return script({
    key: 'to string',
    args: [value],
    returns: STRING,
    batch: ({ rowCount, columns: [column] }) => {
      const read = textReader(column, value.dataType, { purpose: 'cast', settings });
      return columnFromValues(
        Array.from({ length: rowCount }, (_, row) => (isValid(column, row) ? read(row) : null)),
        STRING,
      );
    },
  });
}

/** Spark's cast, in DuckDB's SQL. */
export function castSql(value: SqlArg, type: DataType, context: SqlContext, _isTry: boolean): string {
  const from = value.dataType;
  if (from.kind === 'void') return `CAST(NULL AS ${duckType(type)})`;
  if (from.kind === type.kind && duckType(from) === duckType(type)) return `${value}`;
  if (type.kind === 'string') return toStringSql(value, context);
  if (from.kind === 'array' && type.kind === 'array') {
    const item = context.variable(from.elementType);
    return `list_transform(${value}, lambda ${item}: ${context.cast(item, type.elementType)})`;
  }
  if (isIntegral(type) && (isFloating(from) || from.kind === 'decimal'))
    return `TRY_CAST(trunc(${value}) AS ${duckType(type)})`;
  return `TRY_CAST(${value} AS ${duckType(type)})`;
}
