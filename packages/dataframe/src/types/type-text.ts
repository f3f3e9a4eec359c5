import { quoteName } from '../quote-name.js';
import type { DataType, DayTimeIntervalType, StructType, YearMonthIntervalType } from './data-type.js';

export const DAY_TIME_FIELDS = ['day', 'hour', 'minute', 'second'];
export const YEAR_MONTH_FIELDS = ['year', 'month'];

const SQL_NAMES: Partial<Record<DataType['kind'], string>> = {
  byte: 'tinyint',
  short: 'smallint',
  integer: 'int',
  long: 'bigint',
};

function intervalName({ kind, startField, endField }: DayTimeIntervalType | YearMonthIntervalType): string {
  const fields = kind === 'daytime' ? DAY_TIME_FIELDS : YEAR_MONTH_FIELDS;
  const end = endField === startField ? '' : ` to ${fields[endField]}`;
  return `interval ${fields[startField]}${end}`;
}

/** The name in `printSchema` and in schema JSON: `integer`, `decimal(5,2)`, `array`. */
export function typeName(type: DataType): string {
  if (type.kind === 'decimal') return `decimal(${type.precision},${type.scale})`;
  if (type.kind === 'daytime' || type.kind === 'yearmonth') return intervalName(type);
  return type.kind;
}

/** Spark's `simpleString`: `int`, `array<string>`, `struct<a:bigint>`. */
export function typeString(type: DataType): string {
  switch (type.kind) {
    case 'array':
      return `array<${typeString(type.elementType)}>`;
    case 'map':
      return `map<${typeString(type.keyType)},${typeString(type.valueType)}>`;
    case 'struct':
      return `struct<${type.fields.map((field) => `${field.name}:${typeString(field.dataType)}`).join(',')}>`;
    default:
      return SQL_NAMES[type.kind] ?? typeName(type);
  }
}

/** A name as Spark writes it in SQL: in backquotes unless it is a plain word. */
export function quoteIfNeeded(name: string): string {
  return /^[a-zA-Z_]\w*$/.test(name) ? name : quoteName(name);
}

/** The form in generated column names and messages: `INT`, `ARRAY<STRING>`. */
export function typeSql(type: DataType): string {
  switch (type.kind) {
    case 'array':
      return `ARRAY<${typeSql(type.elementType)}>`;
    case 'map':
      return `MAP<${typeSql(type.keyType)}, ${typeSql(type.valueType)}>`;
    case 'struct': {
      const fields = type.fields.map(
        (field) =>
          `${quoteIfNeeded(field.name)}: ${typeSql(field.dataType)}${field.nullable ? '' : ' NOT NULL'}`,
      );
      return `STRUCT<${fields.join(', ')}>`;
    }
    default:
      return typeString(type).toUpperCase();
  }
}

function storageJson(fields: [name: string, type: unknown, nullable: boolean][]): unknown {
  return {
    type: 'struct',
    fields: fields.map(([name, type, nullable]) => ({ name, type, nullable, metadata: {} })),
  };
}

function udtJson(kind: 'vector' | 'matrix'): unknown {
  const ints = { type: 'array', elementType: 'integer', containsNull: false };
  const doubles = { type: 'array', elementType: 'double', containsNull: false };
  const name = kind === 'vector' ? 'VectorUDT' : 'MatrixUDT';
  const sqlType =
    kind === 'vector'
      ? storageJson([
          ['type', 'byte', false],
          ['size', 'integer', true],
          ['indices', ints, true],
          ['values', doubles, true],
        ])
      : storageJson([
          ['type', 'byte', false],
          ['numRows', 'integer', false],
          ['numCols', 'integer', false],
          ['colPtrs', ints, true],
          ['rowIndices', ints, true],
          ['values', doubles, true],
          ['isTransposed', 'boolean', false],
        ]);
  return {
    type: 'udt',
    class: `org.apache.spark.ml.linalg.${name}`,
    pyClass: `pyspark.ml.linalg.${name}`,
    sqlType,
  };
}

/** Spark's schema JSON, as in the footer of a Parquet file. */
export function typeJson(type: DataType): unknown {
  switch (type.kind) {
    case 'array':
      return { type: 'array', elementType: typeJson(type.elementType), containsNull: type.containsNull };
    case 'map':
      return {
        type: 'map',
        keyType: typeJson(type.keyType),
        valueType: typeJson(type.valueType),
        valueContainsNull: type.valueContainsNull,
      };
    case 'struct':
      return {
        type: 'struct',
        fields: type.fields.map(({ name, dataType, nullable, metadata }) => ({
          name,
          type: typeJson(dataType),
          nullable,
          metadata,
        })),
      };
    case 'vector':
    case 'matrix':
      return udtJson(type.kind);
    default:
      return typeName(type);
  }
}

const CONTROL_ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\f': '\\f',
  '\b': '\\b',
  '\v': '\\v',
  '\x07': '\\a',
};

/** Spells out the characters that would break a printed line. */
export function escapeControls(text: string): string {
  // oxlint-disable-next-line no-control-regex
  return text.replace(/[\x07-\r]/g, (character) => CONTROL_ESCAPES[character]);
}

function treeLines(type: DataType, prefix: string, depth: number): string[] {
  if (depth <= 0) return [];
  const branch = (label: string, child: DataType, note: string): string[] => [
    `${prefix}-- ${label}: ${typeName(child)}${note}`,
    ...treeLines(child, `${prefix}    |`, depth - 1),
  ];
  switch (type.kind) {
    case 'struct':
      return type.fields.flatMap((field) =>
        branch(escapeControls(field.name), field.dataType, ` (nullable = ${field.nullable})`),
      );
    case 'array':
      return branch('element', type.elementType, ` (containsNull = ${type.containsNull})`);
    case 'map':
      return [
        ...branch('key', type.keyType, ''),
        ...branch('value', type.valueType, ` (valueContainsNull = ${type.valueContainsNull})`),
      ];
    default:
      return [];
  }
}

export function treeString(schema: StructType, maxDepth: number): string {
  return ['root', ...treeLines(schema, ' |', maxDepth > 0 ? maxDepth : Infinity), ''].join('\n');
}
