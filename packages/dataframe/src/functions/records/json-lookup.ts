// Reading parts of JSON text without a schema. Text that is not JSON gives null.
import { valueReader } from '../../batch/read-values.js';
import { columnFromValues } from '../../batch/write-values.js';
import type { JsonSyntax } from '../../io/json/json-options.js';
import { ARRAY, OBJECT } from '../../io/json/json-tape.js';
import type { JsonTape } from '../../io/json/json-tape.js';
import type { Batch, ColumnData } from '../../batch/batch.js';
import { INT, STRING } from '../../types/common-types.js';
import { ArrayType, StructField, StructType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { anything, rest, string, text, value } from '../arg-specs.js';
import { generator, scalar } from '../define.js';
import type { ScriptCall, SqlArg } from '../definition.js';
import { remembering } from '../../remembering.js';
import { parsePath, textAtPath } from './json-path.js';
import { childrenOf, membersNamed, nodeText, parseRows } from './json-rows.js';

const HIVE_SYNTAX: JsonSyntax = {
  allowSingleQuotes: true,
  allowUnquotedControlChars: true,
  allowComments: false,
  allowUnquotedFieldNames: false,
  allowNumericLeadingZeros: false,
  allowNonNumericNumbers: false,
  allowBackslashEscapingAnyCharacter: false,
};

const pathOf = remembering(parsePath);
const bytesOf = remembering((name) => Buffer.from(name));

/** Gets a row's parsed JSON and the values of the other arguments. */
type Lookup = (tape: JsonTape, root: number, texts: (string | null)[]) => unknown;

/** Constants do not cross to the driver with each row. */
function lookupCall(
  name: string,
  [json, ...others]: SqlArg[],
  returns: DataType,
  lookup: Lookup,
): ScriptCall {
  const constants = others.map((arg) => arg.constant as string | null | undefined);
  const varying = constants.includes(undefined) ? others : [];
  const batch = ({ columns: [source, ...columns] }: Batch): ColumnData => {
    const { tape, roots } = parseRows(source, HIVE_SYNTAX);
    const readers = columns.map((column) => valueReader(column, STRING));
    const textsAt = (row: number): (string | null)[] =>
      varying.length > 0 ? readers.map((read) => read(row)) : (constants as (string | null)[]);
    const results = roots.map((root, row) =>
      typeof root === 'number' ? lookup(tape, root, textsAt(row)) : null,
    );
    return columnFromValues(results, returns);
  };
  return { key: JSON.stringify([name, constants]), args: [json, ...varying], returns, batch };
}

const atPath: Lookup = (tape, root, [path]) => {
  const steps = path === null ? null : pathOf(path);
  return steps && textAtPath(tape, root, steps);
};

/** The text at a path, such as `$.items[0].name`; an array or an object comes as JSON. */
export const get_json_object = scalar({
  name: 'get_json_object',
  args: [string, text],
  returns: STRING,
  nullable: true,
  sql: (args, { script }) => script(lookupCall('get_json_object', args, STRING, atPath)),
});

const itemCount: Lookup = (tape, root) =>
  tape.kindOf(root) === ARRAY ? childrenOf(tape, root).length : null;

/** How many items a JSON array has. */
export const json_array_length = scalar({
  name: 'json_array_length',
  args: [string],
  returns: INT,
  nullable: true,
  sql: (args, { script }) => script(lookupCall('json_array_length', args, INT, itemCount)),
});

const keyList: Lookup = (tape, root) =>
  tape.kindOf(root) === OBJECT ? childrenOf(tape, root).map((key) => tape.stringOf(key)) : null;

/** The keys of a JSON object. */
export const json_object_keys = scalar({
  name: 'json_object_keys',
  args: [string],
  returns: new ArrayType(STRING),
  nullable: true,
  sql: (args, { script, dataType }) => script(lookupCall('json_object_keys', args, dataType, keyList)),
});

const memberTexts: Lookup = (tape, root, names) => {
  if (tape.kindOf(root) !== OBJECT) return null;
  const members = names.map((name) =>
    name === null ? undefined : membersNamed(tape, root, bytesOf(name)).at(-1),
  );
  const texts = members.map((member) => (member === undefined ? null : nodeText(tape, member)));
  return texts.length === 1 ? texts[0] : texts;
};

/** One row, with a column `c0`, `c1`, ... for each of some keys of a JSON object: `json_tuple('j', 'id', 'name')`. */
export const json_tuple = generator({
  name: 'json_tuple',
  args: [anything, value(anything), rest(value(anything))],
  returns: (args, context) => {
    if (args.some((arg) => arg.dataType.kind !== 'string')) {
      throw context.mismatch('NON_STRING_TYPE', 'the JSON and each key must be a string.');
    }
    return new StructType(args.slice(1).map((_, index) => new StructField(`c${index}`, STRING)));
  },
  sql: (args, { script, dataType }) =>
    `[${script(lookupCall('json_tuple', args, args.length === 2 ? STRING : dataType, memberTexts))}]`,
});
