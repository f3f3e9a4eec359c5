import { AnalysisException } from '../errors.js';
import type { Expression, Settings } from '../plan/expression.js';
import { quoteName } from '../quote-name.js';
import { ArrayType } from '../types/data-type.js';
import type { StructType } from '../types/data-type.js';
import { typeSql } from '../types/type-text.js';
import { columnName } from './column-name.js';
import { resolveCall } from './resolve-call.js';
import { sameName } from './resolve-name.js';

export function fieldIndex(struct: StructType, name: string, settings: Settings): number {
  const matches = [...struct.fields.keys()].filter((index) =>
    sameName(struct.fields[index].name, name, settings),
  );
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    throw new AnalysisException(
      'AMBIGUOUS_REFERENCE_TO_FIELDS',
      `Ambiguous reference to the field ${quoteName(name)}. It appears ${matches.length} times in the schema.`,
    );
  }
  const names = struct.fields.map((field) => quoteName(field.name)).join(', ');
  throw new AnalysisException('FIELD_NOT_FOUND', `No such struct field ${quoteName(name)} in ${names}.`);
}

export function fieldAt(struct: Expression, index: number, name?: string): Expression {
  const field = (struct.dataType as StructType).fields[index];
  const nullable = struct.nullable || field.nullable;
  return {
    kind: 'field',
    args: [struct],
    index,
    name: name ?? field.name,
    dataType: field.dataType,
    nullable,
  };
}

/** `child[key]` or `child.key`. */
export function resolveExtract(child: Expression, key: Expression, settings: Settings): Expression {
  const type = child.dataType;
  const name = key.kind === 'literal' && key.dataType.kind === 'string' ? (key.value as string | null) : null;
  if (type.kind === 'struct') {
    if (name !== null) return fieldAt(child, fieldIndex(type, name, settings), name);
    throw new AnalysisException(
      'INVALID_EXTRACT_FIELD_TYPE',
      `A field's name must be a string, but it is "${columnName(key)}".`,
    );
  }
  if (type.kind === 'array' && type.elementType.kind === 'struct' && name !== null) {
    const index = fieldIndex(type.elementType, name, settings);
    const field = type.elementType.fields[index];
    const dataType = new ArrayType(field.dataType, type.containsNull || field.nullable);
    return { kind: 'field', args: [child], index, name, dataType, nullable: child.nullable };
  }
  if (type.kind === 'array') return resolveCall('[index]', [child, key], settings);
  if (type.kind === 'map') return resolveCall('[key]', [child, key], settings);
  throw new AnalysisException(
    'INVALID_EXTRACT_BASE_FIELD_TYPE',
    `Can't extract a value from "${columnName(child)}". ` +
      `Need a complex type [STRUCT, ARRAY, MAP] but got "${typeSql(type)}".`,
  );
}
