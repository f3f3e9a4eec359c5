// `column.withField` and `column.dropFields`. After the struct, and a new value, come the parts of a field's path.
import { fieldAt, fieldIndex } from '../../analysis/resolve-extract.js';
import { sameName } from '../../analysis/resolve-name.js';
import { structSql } from '../../engine/sql/type-sql.js';
import type { Call, Expression, Literal, Settings } from '../../plan/expression.js';
import { quoteName } from '../../quote-name.js';
import { StructField, StructType } from '../../types/data-type.js';
import { typeSql } from '../../types/type-text.js';
import { anything, ofType, rest, text } from '../arg-specs.js';
import { scalar } from '../define.js';
import type { CallContext, SqlArg, SqlContext } from '../definition.js';
import { fieldsOf } from './list-sql.js';

const [WITH_FIELD, DROP_FIELD] = ['[with field]', '[drop field]'];

/** Puts a member in place of each field with a name, or else at the end; without a member, drops those fields. */
function edited<Member>(
  members: readonly Member[],
  { names }: StructType,
  change: { name: string; member: Member | undefined; settings: Settings },
): Member[] {
  const { name, member, settings } = change;
  const isTarget = (index: number): boolean => sameName(names[index], name, settings);
  if (member === undefined) return members.filter((_, index) => !isTarget(index));
  if (!members.some((_, index) => isTarget(index))) return [...members, member];
  return members.map((old, index) => (isTarget(index) ? member : old));
}

function editedType(
  struct: Expression,
  [name, ...deeper]: readonly string[],
  value: Expression | undefined,
  context: CallContext,
): StructType {
  const { dataType: type } = struct;
  const { settings } = context;
  if (type.kind !== 'struct') {
    const problem = `only a struct has a field ${quoteName(name)}, and this is a "${typeSql(type)}".`;
    throw context.mismatch('UNEXPECTED_INPUT_TYPE', problem);
  }
  let member = value && new StructField(name, value.dataType, value.nullable);
  if (deeper.length > 0) {
    const inner = fieldAt(struct, fieldIndex(type, name, settings));
    member = new StructField(name, editedType(inner, deeper, value, context), inner.nullable);
  }
  const fields = edited(type.fields, type, { name, member, settings });
  if (fields.length > 0) return new StructType(fields);
  throw context.mismatch('CANNOT_DROP_ALL_FIELDS', 'a struct must keep one field. Drop the column instead.');
}

function editedSql(
  given: SqlArg,
  [name, ...deeper]: readonly string[],
  value: SqlArg | undefined,
  context: SqlContext,
): string {
  const { settings } = context;
  const type = given.dataType as StructType;
  return context.once([given], (struct) => {
    const fields = fieldsOf(struct);
    const member =
      deeper.length > 0 ? editedSql(fields[fieldIndex(type, name, settings)], deeper, value, context) : value;
    const made = structSql(edited<SqlArg | string>(fields, type, { name, member, settings }));
    return struct.nullable ? `CASE WHEN ${struct} IS NOT NULL THEN ${made} END` : made;
  });
}

function operationName(struct: string, [name, ...deeper]: readonly string[], last: string): string {
  if (deeper.length === 0) return last;
  const inner = `${struct}.${name}`;
  return `WithField(update_fields(${inner}, ${operationName(inner, deeper, last)}))`;
}

/** Spark names a chain of changes as one call. */
function updateName(struct: string, path: readonly string[], last: string, { args: [first] }: Call): string {
  const isChained = first.kind === 'call' && [WITH_FIELD, DROP_FIELD].includes(first.name);
  return `${isChained ? struct.slice(0, -1) : `update_fields(${struct}`}, ${operationName(struct, path, last)})`;
}

const anyStruct = ofType('"STRUCT"', (type) => type.kind === 'struct');
const namesIn = (path: readonly Expression[]): string[] => path.map((part) => `${(part as Literal).value}`);
const constantsIn = (path: readonly SqlArg[]): string[] => path.map((part) => `${part.constant}`);

scalar({
  name: WITH_FIELD,
  args: [anyStruct, anything, rest(text)],
  returns: ([struct, value, ...path], context) => editedType(struct, namesIn(path), value, context),
  nullable: ([struct]) => struct.nullable,
  sql: ([struct, value, ...path], context) => editedSql(struct, constantsIn(path), value, context),
  label: ([struct, value, ...path], call) => updateName(struct, path, `WithField(${value})`, call),
});

scalar({
  name: DROP_FIELD,
  args: [anyStruct, rest(text)],
  returns: ([struct, ...path], context) => editedType(struct, namesIn(path), undefined, context),
  sql: ([struct, ...path], context) => editedSql(struct, constantsIn(path), undefined, context),
  label: ([struct, ...path], call) => updateName(struct, path, 'dropfield()', call),
});
