import { structColumn } from '../../batch/batch.js';
import type { ColumnData, StructColumn } from '../../batch/batch.js';
import { columnToValues } from '../../batch/read-values.js';
import { AnalysisException } from '../../errors.js';
import { csvOptions } from '../../io/csv/csv-options.js';
import type { CsvOptions } from '../../io/csv/csv-options.js';
import { checkLimits, CsvRecords, recordsFrom } from '../../io/csv/csv-records.js';
import { CsvRowMaker } from '../../io/csv/csv-rows.js';
import { CsvTokenizer, NO_CHAR } from '../../io/csv/csv-tokenizer.js';
import { CsvInference } from '../../io/csv/infer-csv.js';
import { checkCorruptColumn } from '../../io/values/parse-mode.js';
import { literal } from '../../plan/expression.js';
import type { Expression } from '../../plan/expression.js';
import { STRING } from '../../types/common-types.js';
import { StructField, StructType } from '../../types/data-type.js';
import { isNested } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { anything, string, text } from '../arg-specs.js';
import { scalar, shorthand } from '../define.js';
import type { CallContext } from '../definition.js';
import { CsvWriter } from './csv-writer.js';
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

/** As in Spark, a record ends only at this non-character, so a line break is plain text. */
const RECORD_END = '\uffff';

/** Stands in for the quote where that is turned off. */
const SPARE_QUOTE = 1;

/** Gives exactly one record for each text. */
function tokenize(texts: readonly string[], options: CsvOptions): CsvTokenizer {
  const quote = options.quote === NO_CHAR ? SPARE_QUOTE : options.quote;
  const mark = String.fromCharCode(quote);
  const records = texts.map((given) => {
    const [record] = given.split(RECORD_END, 1);
    if (/[^\0- ]/.test(record)) return record;
    // The tokenizer would pass over a blank line, but not over one whose first value is in quotes.
    const [first, ...others] = record.split(options.delimiter);
    return [mark + (options.trimStart || options.trimEnd ? '' : first) + mark, ...others].join(
      options.delimiter,
    );
  });
  const dialect = { ...options, quote, lineSep: RECORD_END, comment: NO_CHAR, multiLine: false };
  const tokens = new CsvTokenizer(Buffer.from(records.join(RECORD_END)), dialect).read();
  checkLimits(tokens, options);
  return tokens;
}

function parseColumn(column: ColumnData, maker: CsvRowMaker, options: CsvOptions): ColumnData {
  const allMissing = options.delimiter.repeat(Math.max(maker.fields.length - 1, 0));
  const texts = columnToValues(column, STRING).map((record) => record ?? allMissing);
  const tokens = tokenize(texts, options);
  return structColumn(column.length, maker.rows(tokens, recordsFrom(0, tokens)).columns, column.validity);
}

function parsedType([, schema, given]: readonly Expression[], context: CallContext): StructType {
  const type = schemaIn(schema);
  if (type.kind !== 'struct') {
    throw new AnalysisException(
      'INVALID_SCHEMA.NON_STRUCT_TYPE',
      `The schema of from_csv must list columns, as 'id int, name string' does, but it is "${typeSql(type)}".`,
    );
  }
  const nested = type.fields.find((field) => isNested(field.dataType));
  if (nested) {
    throw new AnalysisException(
      'UNSUPPORTED_DATATYPE',
      `CSV cannot hold \`${nested.name}\`, of the type "${typeSql(nested.dataType)}". Read it as a string.`,
    );
  }
  const options = csvOptions(optionsIn('csv', given), context.settings.timeZone);
  checkMode('from_csv', options);
  checkCorruptColumn(type, options);
  return type;
}

/** A line of CSV as a struct: `from_csv('line', 'id int, name string', { sep: ';' })`. What does not fit is null. */
export const from_csv = scalar({
  name: 'from_csv',
  keywords: ['col', 'schema', 'options'],
  args: [string, recordSchema, recordOptions],
  returns: parsedType,
  sql: ([line, , given], { script, dataType, settings }) => {
    const options = csvOptions(optionsIn('csv', given), settings.timeZone);
    const maker = new CsvRowMaker(dataType as StructType, options);
    return script({
      key: `from_csv ${packedText(given)}`,
      args: [line],
      returns: dataType,
      batch: ({ columns: [lines] }) => parseColumn(lines, maker, options),
    });
  },
  label: nameByFirst,
});

/** A struct as a line of CSV. */
export const to_csv = scalar({
  name: 'to_csv',
  keywords: ['col', 'options'],
  args: [anything, recordOptions],
  unify: (args, context) => {
    csvOptions(optionsIn('csv', args[1]), context.settings.timeZone);
    if (args[0].dataType.kind === 'struct') return args;
    throw context.mismatch(
      'UNSUPPORTED_INPUT_TYPE',
      'only a struct can be a line of CSV. Wrap it in struct().',
    );
  },
  returns: STRING,
  nullable: true,
  sql: (args, context) => {
    const writer = new CsvWriter(optionsIn('csv', args[1]), context.settings);
    const type = args[0].dataType as StructType;
    return writtenSql('to_csv', args, context, (column) => writer.lines(column as StructColumn, type));
  },
  label: nameByFirst,
});

function inferredType(sample: string, options: CsvOptions): StructType {
  const tokens = tokenize([sample], options);
  const records = new CsvRecords(tokens, recordsFrom(0, tokens), options);
  const inference = new CsvInference(options);
  const types = Array.from({ length: tokens.widthOf(0) }, (_, column) =>
    inference.typeOf(records.cellsOf(column)),
  );
  return new StructType(
    types.map((type, column) => new StructField(`_c${column}`, type.kind === 'void' ? STRING : type)),
  );
}

/** The type of one line of CSV, as DDL that `from_csv` takes. */
export const schema_of_csv = shorthand({
  name: 'schema_of_csv',
  args: [text, recordOptions],
  rewrite: ([sample, given], context) => {
    const options = csvOptions(optionsIn('csv', given), context.settings.timeZone);
    return context.standIn(literal(typeSql(inferredType(sampleIn(sample, context), options)), STRING));
  },
  label: nameByFirst,
});
