// Reads stored columns as the types that a frame wants. A column that needs no change stays a plain reference, so
// DuckDB pushes filters on it into the scan.
import { columnSql } from '../../engine/sql/expression-sql.js';
import { literalSql } from '../../engine/sql/literal-sql.js';
import { duckType, structSql } from '../../engine/sql/type-sql.js';
import { fileListSql } from '../../engine/sql/whole-text-sql.js';
import { HibanaError } from '../../errors.js';
import type { Attribute, LiteralValue } from '../../plan/expression.js';
import type { ParquetFiles, ParquetScan } from '../../plan/plan.js';
import { MATRIX_STORAGE, VECTOR_STORAGE } from '../../types/common-types.js';
import type { DataType, StructType } from '../../types/data-type.js';
import { nameKey } from '../read/read-request.js';
import { rebasedDateSql, rebasedMicrosSql, type Calendar } from './old-calendar.js';
import { checkReadable, INT96, standsAlone } from './parquet-types.js';

type Kind = DataType['kind'];

const WHOLE_DIGITS: Partial<Record<Kind, number>> = { byte: 10, short: 10, integer: 10, long: 20 };

/** What else a stored type can be read as, with nothing lost. */
const WIDER_KINDS: Partial<Record<Kind, readonly Kind[]>> = {
  byte: ['short', 'integer', 'long', 'double'],
  short: ['integer', 'long', 'double'],
  integer: ['long', 'double', 'yearmonth', 'void'],
  long: ['daytime'],
  float: ['double'],
  date: ['timestamp_ntz'],
  timestamp: ['timestamp_ntz'],
  timestamp_ntz: ['timestamp'],
};

function widens(stored: DataType, wanted: DataType): boolean {
  if (wanted.kind !== 'decimal')
    return stored.kind === wanted.kind || !!WIDER_KINDS[stored.kind]?.includes(wanted.kind);
  const [whole, scale] =
    stored.kind === 'decimal'
      ? [stored.precision - stored.scale, stored.scale]
      : [WHOLE_DIGITS[stored.kind], 0];
  return whole !== undefined && wanted.precision - wanted.scale >= whole && wanted.scale >= scale;
}

class ColumnReader {
  private lambdas = 0;

  constructor(
    private readonly path: string,
    private readonly calendar: Calendar,
    private readonly caseSensitive: boolean,
  ) {}

  /** The field of a stored struct that has a name, or null if the file lacks it. */
  field(stored: StructType, sqlAt: (position: number) => string, name: string, wanted: DataType): string {
    const key = nameKey(name, this.caseSensitive);
    const position = stored.fields.findIndex((field) => nameKey(field.name, this.caseSensitive) === key);
    if (position < 0) return `CAST(NULL AS ${duckType(wanted)})`;
    return this.convert(sqlAt(position), stored.fields[position].dataType, wanted, name);
  }

  private convert(sql: string, stored: DataType, wanted: DataType, name: string): string {
    checkReadable(stored, name, this.path);
    if (wanted.kind === 'vector') return this.convert(sql, stored, VECTOR_STORAGE, name);
    if (wanted.kind === 'matrix') return this.convert(sql, stored, MATRIX_STORAGE, name);
    if (stored.kind === 'struct' && wanted.kind === 'struct') {
      const sqlAt = (position: number): string =>
        standsAlone(stored) ? sql : `struct_extract_at(${sql}, ${position + 1})`;
      const fields = wanted.fields.map((field) => this.field(stored, sqlAt, field.name, field.dataType));
      return standsAlone(stored)
        ? structSql(fields)
        : `CASE WHEN ${sql} IS NOT NULL THEN ${structSql(fields)} END`;
    }
    if (stored.kind === 'array' && wanted.kind === 'array') {
      const item = `item${this.lambdas++}`;
      const converted = this.convert(item, stored.elementType, wanted.elementType, name);
      if (converted === `CAST(${item} AS ${duckType(wanted.elementType)})`)
        return `CAST(${sql} AS ${duckType(wanted)})`;
      return `list_transform(${sql}, lambda ${item}: ${converted})`;
    }
    if (stored.kind === 'map' && wanted.kind === 'map') {
      const entry = `entry${this.lambdas++}`;
      const key = this.convert(`struct_extract_at(${entry}, 1)`, stored.keyType, wanted.keyType, name);
      const value = this.convert(`struct_extract_at(${entry}, 2)`, stored.valueType, wanted.valueType, name);
      return `map_from_entries(list_transform(map_entries(${sql}), lambda ${entry}: {key: ${key}, value: ${value}}))`;
    }
    return this.scalar(sql, stored, wanted, name);
  }

  private scalar(sql: string, stored: DataType, wanted: DataType, name: string): string {
    // Spark stores void as booleans.
    if (stored.kind === 'boolean' && wanted.kind === 'void') return literalSql(null, wanted);
    if (stored.kind === 'binary' && wanted.kind === 'string') return `decode(${sql})`;
    if (stored.kind === 'string' && wanted.kind === 'binary') return `encode(${sql})`;
    if (!widens(stored, wanted)) {
      throw new HibanaError(
        'FAILED_READ_FILE.PARQUET_COLUMN_DATA_TYPE_MISMATCH',
        `\`${name}\` is ${stored} in ${this.path}, and cannot be read as ${wanted}. ` +
          'Read it as it is stored, and cast it.',
      );
    }
    // A cast would move an instant by DuckDB's own time zone.
    if (stored.kind === 'timestamp')
      return `make_timestamp(${rebasedMicrosSql(`epoch_us(${sql})`, this.calendar, stored === INT96, this.path)})`;
    const value = stored.kind === 'date' ? rebasedDateSql(sql, this.calendar.datetime, this.path) : sql;
    return `CAST(${value} AS ${duckType(wanted)})`;
  }
}

/** `others` are further items of the select list. */
function filesSql(
  { paths, stored, calendar }: ParquetFiles,
  columns: readonly Attribute[],
  others: readonly string[],
  caseSensitive: boolean,
): string {
  const reader = new ColumnReader(paths[0], calendar, caseSensitive);
  const sqlAt = (position: number): string => `stored${position}`;
  const items = columns.map(
    (column) => `${reader.field(stored, sqlAt, column.name, column.dataType)} AS ${columnSql(column)}`,
  );
  const scan = `read_parquet(${fileListSql(paths)}, hive_partitioning = false)`;
  const names = stored.fields.map((_, position) => sqlAt(position));
  return `SELECT ${[...items, ...others, 'true AS present'].join(', ')} FROM ${scan} AS files(${names.join(', ')})`;
}

function fileValueSql(column: Attribute, values: readonly LiteralValue[]): string {
  const list = values.map((value) => literalSql(value, column.dataType)).join(', ');
  return `([${list}])[CAST(file_index AS BIGINT) + 1] AS ${columnSql(column)}`;
}

/** A relation with the columns of the scan that something reads. */
export async function parquetScanSql(scan: ParquetScan): Promise<string> {
  const { columns, fileColumns, output, caseSensitive } = scan;
  const { groups, fileValues } = await scan.find();
  const isUsed = ({ id }: Attribute): boolean => output.some((column) => column.id === id);
  if (groups.length === 0) {
    const nulls = output.map((column) => `${literalSql(null, column.dataType)} AS ${columnSql(column)}`);
    return `(SELECT ${[...new Set(nulls), 'true AS present'].join(', ')} WHERE false)`;
  }
  let end = 0;
  const selects = groups.map((files) => {
    const start = end;
    end += files.paths.length;
    const others = fileColumns.flatMap((column, position) =>
      isUsed(column) ? [fileValueSql(column, fileValues[position].slice(start, end))] : [],
    );
    return filesSql(files, columns.filter(isUsed), others, caseSensitive);
  });
  return `(${selects.join(' UNION ALL ')})`;
}
