import { isDeepStrictEqual } from 'node:util';
import {
  describeValue,
  IllegalArgumentException,
  quoteIfNeeded,
  StructType,
} from '@hibana/dataframe/internal';
import type { DataType, StructField } from '@hibana/dataframe/internal';
import { valueCode } from '../as-code.js';
import { checkedOptions, FLAG } from '../options.js';
import { HibanaAssertionError } from './assertion-error.js';

/** The keyword arguments of PySpark's `assertSchemaEqual`. */
export interface SchemaEqualOptions {
  /** Passes over nullability and metadata, at any depth. True by default. */
  ignoreNullable?: boolean;
  /** Sorts the columns of both sides by name first. */
  ignoreColumnOrder?: boolean;
  /** Compares the columns by position alone. The names of nested fields still count. */
  ignoreColumnName?: boolean;
}

/** Two types have the same text exactly when they count as equal, so the diff shows what was compared. */
function typeText(type: DataType, isStrict: boolean): string {
  const nulls = (allowed: boolean): string => (isStrict && !allowed ? ' not null' : '');
  switch (type.kind) {
    case 'array':
      return `array<${typeText(type.elementType, isStrict)}${nulls(type.containsNull)}>`;
    case 'map': {
      const value = typeText(type.valueType, isStrict) + nulls(type.valueContainsNull);
      return `map<${typeText(type.keyType, isStrict)}, ${value}>`;
    }
    case 'struct':
      return `struct<${type.fields.map((field) => fieldText(field, isStrict)).join(', ')}>`;
    default:
      return type.simpleString();
  }
}

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withSortedKeys);
  const entries = Object.entries(value).sort(([left], [right]) => (left < right ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, withSortedKeys(item)]));
}

function fieldText(field: StructField, isStrict: boolean): string {
  const parts = [`${quoteIfNeeded(field.name)}:`, typeText(field.dataType, isStrict)];
  if (isStrict && !field.nullable) parts.push('not null');
  if (isStrict && Object.keys(field.metadata).length > 0)
    parts.push(valueCode(withSortedKeys(field.metadata)));
  return parts.join(' ');
}

/** The positions of `names`, in the order of the names. */
export function orderByName(names: readonly string[]): number[] {
  return [...names.keys()].sort((a, b) => Number(names[a] > names[b]) - Number(names[a] < names[b]));
}

function columnLines(schema: StructType, options: SchemaEqualOptions): string[] {
  const { ignoreNullable = true, ignoreColumnOrder, ignoreColumnName } = options;
  const fields = ignoreColumnOrder ? orderByName(schema.names).map((at) => schema.fields[at]) : schema.fields;
  return fields.map((field, index) =>
    fieldText(ignoreColumnName ? { ...field, name: `_${index + 1}`, metadata: {} } : field, !ignoreNullable),
  );
}

function diffLines(actual: readonly string[], expected: readonly string[]): string[] {
  const lines = [];
  let next = 0;
  for (const line of actual) {
    const found = expected.indexOf(line, next);
    if (found < 0) {
      lines.push(`- ${line}`);
      continue;
    }
    lines.push(...expected.slice(next, found).map((missing) => `+ ${missing}`), `  ${line}`);
    next = found + 1;
  }
  return [...lines, ...expected.slice(next).map((missing) => `+ ${missing}`)];
}

function requireSchema(name: string, value: unknown): void {
  if (value instanceof StructType) return;
  throw new IllegalArgumentException(
    'NOT_STRUCT',
    `assertSchemaEqual needs a StructType for \`${name}\`, but got ${describeValue(value)}. ` +
      "Give df.schema or StructType.fromDDL('id int').",
  );
}

/**
 * Throws `DIFFERENT_SCHEMA`, with a diff, unless the schemas are equal.
 *
 * ```ts
 * assertSchemaEqual(df.schema, StructType.fromDDL('id int, text string'), { ignoreColumnOrder: true });
 * ```
 */
export function assertSchemaEqual(
  actual: StructType,
  expected: StructType,
  options?: SchemaEqualOptions,
): void;
export function assertSchemaEqual(
  actual: StructType,
  expected: StructType,
  ignoreNullable?: boolean,
  ignoreColumnOrder?: boolean,
  ignoreColumnName?: boolean,
): void;
export function assertSchemaEqual(actual: StructType, expected: StructType, ...given: unknown[]): void {
  const rules = { ignoreNullable: FLAG, ignoreColumnOrder: FLAG, ignoreColumnName: FLAG };
  const options = checkedOptions<SchemaEqualOptions>('assertSchemaEqual', rules, given);
  requireSchema('actual', actual);
  requireSchema('expected', expected);
  const [actualLines, expectedLines] = [columnLines(actual, options), columnLines(expected, options)];
  if (isDeepStrictEqual(actualLines, expectedLines)) return;
  const lines = [
    'Schemas do not match.',
    '--- actual',
    '+++ expected',
    ...diffLines(actualLines, expectedLines),
  ];
  throw new HibanaAssertionError('DIFFERENT_SCHEMA', lines.join('\n'));
}
