// The schema and the options that the JSON and CSV functions take. Both must be known when a call is resolved.
import { columnName } from '../../analysis/column-name.js';
import { constantOf } from '../../analysis/constant.js';
import { isPlainObject } from '../../batch/write-values.js';
import { Column, valueSyntax } from '../../column/column.js';
import { apply } from '../../column/syntax.js';
import type { Syntax } from '../../column/syntax.js';
import { describeValue } from '../../describe-value.js';
import { AnalysisException, ParseException } from '../../errors.js';
import { ReadOptions } from '../../io/read/read-options.js';
import type { OptionValue } from '../../io/read/read-options.js';
import type { MalformedRecords } from '../../io/values/parse-mode.js';
import { literal } from '../../plan/expression.js';
import type { Expression, Literal } from '../../plan/expression.js';
import { STRING } from '../../types/common-types.js';
import type { DataType } from '../../types/data-type.js';
import { typeFromJson } from '../../types/parse-type.js';
import { toDataType } from '../../types/to-type.js';
import type { TypeSpec } from '../../types/to-type.js';
import { asNullable } from '../../types/type-families.js';
import { optional } from '../arg-specs.js';
import { pairsOf } from '../collections/pairs.js';
import type { ArgSpec, CallContext, SqlArg } from '../definition.js';
import { requiredConstant } from '../operands.js';

/** The options of the reader of the same format: `{ timestampFormat: 'dd/MM/yyyy' }`. */
export type RecordOptions = Readonly<Record<string, OptionValue>> | ReadonlyMap<string, OptionValue>;

function optionsSyntax(given: unknown): Syntax {
  if (!(given instanceof Map) && !isPlainObject(given)) return valueSyntax(given);
  const entries = given instanceof Map ? [...given] : Object.entries(given);
  const set = entries.filter(([, option]) => option !== null && option !== undefined);
  return apply('map', ...set.flat().map((part) => valueSyntax(`${part}`)));
}

/** A call of `map` becomes one literal, the JSON text of its entries. */
function packedOptions(arg: Expression): Literal {
  const parts = arg.kind === 'call' && arg.name === 'map' ? arg.args : undefined;
  if (!parts || parts.some((part) => constantOf(part) === undefined)) {
    throw new AnalysisException(
      'INVALID_OPTIONS.NON_MAP_FUNCTION',
      `Options must be an object, or map() of constants, but they are "${columnName(arg)}".`,
    );
  }
  if (parts.some((part) => part.dataType.kind !== 'string')) {
    throw new AnalysisException(
      'INVALID_OPTIONS.NON_STRING_TYPE',
      `The names and values of options must be strings, but they are "${columnName(arg)}".`,
    );
  }
  const [names, values] = pairsOf('map', parts.map(constantOf));
  return literal(JSON.stringify(names.map((name, index) => [name, values[index]])), STRING);
}

export const recordOptions = optional<RecordOptions>({
  expects: '"MAP"',
  toSyntax: optionsSyntax,
  accept: packedOptions,
});

export function packedText(options: Expression | SqlArg | undefined): string {
  if (!options) return '[]';
  return ('sql' in options ? options.constant : constantOf(options)) as string;
}

export function optionsIn(format: 'json' | 'csv', options: Expression | SqlArg | undefined): ReadOptions {
  return new ReadOptions(format, JSON.parse(packedText(options)));
}

export const recordSchema: ArgSpec<TypeSpec | Column> = {
  expects: '"STRING"',
  toSyntax: (given) =>
    valueSyntax(given instanceof Column || typeof given === 'string' ? given : toDataType(given).json()),
  accept: (arg) => arg,
};

/** The type that DDL or Spark's JSON spells. Whatever it says, anything may be missing from a record. */
export function schemaIn(schema: Expression): DataType {
  // `schema_of_json` and `schema_of_csv` resolve to a literal under another name.
  const written = constantOf(schema.kind === 'call' && schema.name === '[same]' ? schema.args[0] : schema);
  if (typeof written !== 'string' || schema.dataType.kind !== 'string') {
    throw new AnalysisException(
      'INVALID_SCHEMA.NON_STRING_LITERAL',
      `The schema must be a type or a constant string, but it is "${columnName(schema)}".`,
    );
  }
  if (!written.trimStart().startsWith('{')) return asNullable(toDataType(written));
  try {
    return asNullable(typeFromJson(JSON.parse(written)));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new ParseException(
      'PARSE_SYNTAX_ERROR',
      `The schema ${describeValue(written)} is neither JSON nor DDL such as 'id int, name string'.`,
      { cause: error },
    );
  }
}

/** The text of the one record that a schema is inferred from. */
export function sampleIn(sample: Expression, context: CallContext): string {
  const written = requiredConstant(sample, 'the record', context);
  if (written === null) throw context.mismatch('UNEXPECTED_NULL', 'the record must not be null.');
  return written as string;
}

export function checkMode(name: string, { mode }: MalformedRecords): void {
  if (mode !== 'DROPMALFORMED') return;
  throw new AnalysisException(
    'PARSE_MODE_UNSUPPORTED',
    `${name} cannot drop a row, so the mode cannot be DROPMALFORMED. Use PERMISSIVE or FAILFAST.`,
  );
}

/** Spark leaves the schema and the options out of the column's name. */
export function nameByFirst([first]: readonly string[], { name }: { readonly name: string }): string {
  return `${name}(${first})`;
}
