import type { DataFrame } from '../../frame/data-frame.js';
import { STRING, VOID } from '../../types/common-types.js';
import { StructField, StructType, type DataType } from '../../types/data-type.js';
import { parseType } from '../../types/parse-type.js';
import type { ReadOptions } from '../read-options.js';
import { checkColumnTypes, checkDistinctNames, nameKey, type ReadRequest } from '../read-request.js';
import { warnOfMisreading } from '../text/misreading.js';
import type { PieceText } from '../text/piece.js';
import { TextInput, textLayout } from '../text/text-input.js';
import { checkCorruptColumn } from '../values/parse-mode.js';
import { csvOptions } from './csv-options.js';
import { checkLimits } from './csv-records.js';
import { CsvTokenizer, endOfWholeRecords } from './csv-tokenizer.js';
import { dialectAdvice } from './dialect-advice.js';
import { CsvInference } from './infer-csv.js';
import type { CsvArgs, CsvInferenceArgs } from './read-csv.worker.js';

const module = new URL('./read-csv.worker.js', import.meta.url);
const SAMPLED_RECORDS = 1000;
const UNREADABLE_KINDS = ['array', 'map', 'struct', 'vector', 'matrix', 'daytime', 'yearmonth', 'interval'];

interface FirstRecord {
  readonly line: string;
  readonly values: readonly (string | null)[];
}

function firstRecord(text: PieceText, args: CsvArgs, options: ReadOptions): FirstRecord | undefined {
  const tokens = new CsvTokenizer(text.bytes, args, text.lineEnding).read(SAMPLED_RECORDS);
  if (tokens.recordCount === 0) return undefined;
  warnOfMisreading(text, options, dialectAdvice(tokens, options));
  checkLimits(tokens, args);
  return {
    line: text.bytes.toString('utf8', tokens.startOf(0), tokens.endOf(0)),
    values: tokens.stringsOf(0),
  };
}

/** A column without a name is `_c` and its position, and a repeated name gets its position added. */
function columnNames({ values }: FirstRecord, { header, nullValue, caseSensitive }: CsvArgs): string[] {
  const counts = new Map<string, number>();
  const keys = values.map((value) => nameKey(value ?? '', caseSensitive));
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return values.map((value, column) => {
    if (!header || !value || value === nullValue) return `_c${column}`;
    return counts.get(keys[column])! > 1 ? `${value}${column}` : value;
  });
}

async function inferTypes(input: TextInput, args: CsvInferenceArgs): Promise<DataType[]> {
  const inference = new CsvInference(args);
  let types: DataType[] = Array.from({ length: args.width }, () => VOID);
  for await (const names of input.summaries<string[]>({
    name: 'infer csv',
    module,
    export: 'inferCsv',
    args,
  })) {
    types = types.map((type, column) => inference.merge(type, parseType(names[column])));
  }
  return types.map((type) => (type.kind === 'void' ? STRING : type));
}

async function findSchema(
  options: ReadOptions,
  input: TextInput,
  args: CsvArgs,
  first?: FirstRecord,
): Promise<StructType> {
  if (first === undefined) return new StructType();
  const names = columnNames(first, args);
  const types = options.flag('inferSchema')
    ? await inferTypes(input, { ...args, width: names.length, firstLine: first.line })
    : names.map(() => STRING);
  return new StructType(names.map((name, column) => new StructField(name, types[column])));
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { options, timeZone, caseSensitive } = request;
  const args: CsvArgs = { ...csvOptions(options, timeZone), ...textLayout(options), caseSensitive };
  const input = new TextInput(
    request,
    args,
    args.multiLine ? (bytes) => endOfWholeRecords(bytes, args) : 'line',
  );
  // Spark starts with the largest file, which shows when the files' headers differ.
  const largestFirst = request.files.toSorted((left, right) => right.size - left.size);
  const first = await input.first(largestFirst, (text) => firstRecord(text, args, options));
  const schema = request.schema ?? (await findSchema(options, input, args, first));
  checkColumnTypes(request, schema, (type) => !UNREADABLE_KINDS.includes(type.kind));
  checkDistinctNames(schema, caseSensitive);
  checkCorruptColumn(schema, args);
  return input.rows({ name: 'read csv', module, export: 'readCsv', args }, schema);
}
