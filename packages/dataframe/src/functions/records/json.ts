import type { BytesColumn } from '../../batch/batch.js';
import { unsupported } from '../../errors.js';
import { JsonInference, settledType, Shape } from '../../io/json/infer-json.js';
import { isReadableFromJson } from '../../io/json/json-columns.js';
import { jsonOptions } from '../../io/json/json-options.js';
import type { JsonOptions } from '../../io/json/json-options.js';
import { JsonTape } from '../../io/json/json-tape.js';
import { checkCorruptColumn, malformedRecord } from '../../io/values/parse-mode.js';
import { literal } from '../../plan/expression.js';
import type { Expression } from '../../plan/expression.js';
import { STRING } from '../../types/common-types.js';
import { ArrayType, StructType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isNested } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { anything, string, text } from '../arg-specs.js';
import { scalar, shorthand } from '../define.js';
import type { CallContext } from '../definition.js';
import { JsonValues } from './json-values.js';
import { JsonWriter } from './json-writer.js';
import {
  checkMode,
  nameByFirst,
  optionsIn,
  packedText,
  recordOptions,
  recordSchema,
  sampleIn,
  schemaIn,
} from './record-args.js';
import { writtenSql } from './written-sql.js';

function checkNested(type: DataType, context: CallContext): void {
  if (isNested(type)) return;
  throw context.mismatch(
    'INVALID_JSON_SCHEMA',
    `the type must be a struct, an array or a map, not "${typeSql(type)}".`,
  );
}

function hasOddKeys(type: DataType): boolean {
  if (type.kind === 'map') return type.keyType.kind !== 'string' || hasOddKeys(type.valueType);
  if (type.kind === 'array') return hasOddKeys(type.elementType);
  return type.kind === 'struct' && type.fields.some((field) => hasOddKeys(field.dataType));
}

function parsedType([, schema, given]: readonly Expression[], context: CallContext): DataType {
  const type = schemaIn(schema);
  const options = jsonOptions(optionsIn('json', given), context.settings.timeZone);
  checkMode('from_json', options);
  checkNested(type, context);
  if (hasOddKeys(type)) {
    throw context.mismatch(
      'INVALID_JSON_MAP_KEY_TYPE',
      `in "${typeSql(type)}" a map's keys must be strings.`,
    );
  }
  if (!isReadableFromJson(type) || type.kind === 'vector') {
    throw unsupported(`reading "${typeSql(type)}" from JSON`, 'Read a simpler type and convert it.');
  }
  if (type.kind === 'struct') checkCorruptColumn(type, options);
  return type;
}

/** JSON text as a struct, an array or a map: `from_json('j', 'id int, tags array<string>')`. A misfit is null. */
export const from_json = scalar({
  name: 'from_json',
  keywords: ['col', 'schema', 'options'],
  args: [string, recordSchema, recordOptions],
  returns: parsedType,
  nullable: true,
  sql: ([json, , given], { script, dataType, settings }) => {
    const options = jsonOptions(optionsIn('json', given), settings.timeZone);
    return script({
      key: `from_json ${packedText(given)}`,
      args: [json],
      returns: dataType,
      batch: ({ columns: [texts] }) => new JsonValues(texts as BytesColumn, options).read(dataType),
    });
  },
  label: (args, call) => (call.dataType.kind === 'map' ? 'entries' : nameByFirst(args, call)),
});

/** A struct, an array or a map as JSON text. A struct's null fields are left out. */
export const to_json = scalar({
  name: 'to_json',
  keywords: ['col', 'options'],
  args: [anything, recordOptions],
  unify: (args, context) => {
    checkNested(args[0].dataType, context);
    jsonOptions(optionsIn('json', args[1]), context.settings.timeZone);
    return args;
  },
  returns: STRING,
  nullable: true,
  sql: (args, context) => {
    const writer = new JsonWriter(optionsIn('json', args[1]), context.settings);
    return writtenSql('to_json', args, context, (column) => writer.texts(column, args[0].dataType));
  },
  label: nameByFirst,
});

function inferredType(sample: string, options: JsonOptions): DataType {
  const bytes = Buffer.from(sample);
  const tape = new JsonTape(bytes, options);
  if (tape.isBlank(0, bytes.length)) return STRING;
  const root = tape.parse(0, bytes.length);
  if (root === undefined) throw malformedRecord(bytes, 0, bytes.length, 'it is not JSON');
  const shape = new Shape();
  new JsonInference(options).observe(shape, tape, root);
  const seen = shape.seenType();
  // At the top, an empty struct stays.
  if (seen.kind === 'array' && seen.elementType.kind === 'struct') {
    return new ArrayType(settledType(seen.elementType, options) ?? new StructType());
  }
  return settledType(seen, options) ?? (seen.kind === 'struct' ? new StructType() : STRING);
}

/** The type of one JSON text, as DDL that `from_json` takes. */
export const schema_of_json = shorthand({
  name: 'schema_of_json',
  args: [text, recordOptions],
  rewrite: ([sample, given], context) => {
    const options = jsonOptions(optionsIn('json', given), context.settings.timeZone);
    return context.standIn(literal(typeSql(inferredType(sampleIn(sample, context), options)), STRING));
  },
  label: nameByFirst,
});
