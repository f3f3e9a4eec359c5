import { isValid } from '../../batch/batch.js';
import { columnFromValues } from '../../batch/write-values.js';
import { textReader } from '../../display/value-text.js';
import type { SqlArg, SqlContext } from '../../functions/definition.js';
import { javaDecimal } from '../../java-number.js';
import { STRING } from '../../types/common-types.js';
import type { DecimalType } from '../../types/data-type.js';
import { isIntegral } from '../../types/type-families.js';
import { clockSql, hasPlainYearSql } from './time-sql.js';

function scriptSql(value: SqlArg, { script, settings }: SqlContext): string {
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

function decimalSql(value: SqlArg, { precision, scale }: DecimalType, context: SqlContext): string {
  // DuckDB leaves out the zero of `0.5` if the type has no whole digits.
  const plain = (number: SqlArg): string =>
    precision > scale ? `CAST(${number} AS VARCHAR)` : `replace(CAST(${number} AS VARCHAR), '.', '0.')`;
  if (context.settings.ansi || scale <= 6) return plain(value);
  return context.once([value], (number) => {
    const scientific = context.script({
      key: 'decimal text',
      args: [number],
      returns: STRING,
      row: javaDecimal,
    });
    return `CASE WHEN abs(CAST(${number} AS DOUBLE)) < 2e-6 THEN ${scientific} ELSE ${plain(number)} END`;
  });
}

/** DuckDB's text for a value, and the condition on which it is also Spark's. */
function sharedForm(value: SqlArg, context: SqlContext): { text: string; holds: string } | undefined {
  const text = `CAST(${value} AS VARCHAR)`;
  const hasNoExponent = `(abs(${value}) >= 1.0001e-3 AND abs(${value}) < 1e7 OR ${value} = 0)`;
  switch (value.dataType.kind) {
    case 'double':
      return { text, holds: hasNoExponent };
    case 'float':
      // Beyond 7 digits DuckDB sometimes writes more than a float needs.
      return { text, holds: `${hasNoExponent} AND length(ltrim(${text}, '-0.')) <= 7` };
    case 'date':
      return { text, holds: hasPlainYearSql(value) };
    case 'timestamp':
    case 'timestamp_ntz':
      return { text: `CAST(${clockSql(value, context)} AS VARCHAR)`, holds: hasPlainYearSql(value) };
    case 'binary': {
      const decoded = `decode(${value}, 'replace')`;
      return { text: decoded, holds: `encode(${decoded}) = ${value}` };
    }
    default:
      return undefined;
  }
}

export function castToTextSql(value: SqlArg, context: SqlContext): string {
  const type = value.dataType;
  if (isIntegral(type) || type.kind === 'boolean') return `CAST(${value} AS VARCHAR)`;
  if (type.kind === 'decimal') return decimalSql(value, type, context);
  if (!sharedForm(value, context)) return scriptSql(value, context);
  return context.once([value], (bound) => {
    const { text, holds } = sharedForm(bound, context)!;
    return `CASE WHEN ${holds} THEN ${text} WHEN ${bound} IS NOT NULL THEN ${scriptSql(bound, context)} END`;
  });
}
