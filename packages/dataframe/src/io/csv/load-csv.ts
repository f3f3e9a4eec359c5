import type { DataFrame } from '../../frame/data-frame.js';
import { STRING, VOID } from '../../types/common-types.js';
import { StructField, StructType, type DataType } from '../../types/data-type.js';
import { parseType } from '../../types/parse-type.js';
import { warnOfDoubts, withDetections, type Detection } from '../detect/detection.js';
import type { FileEntry } from '../files/list-files.js';
import type { ReadOptions } from '../read/read-options.js';
import { checkColumnTypes, checkDistinctNames, type ReadRequest } from '../read/read-request.js';
import type { RecordBounds } from '../text/cut-pieces.js';
import type { PieceText } from '../text/piece.js';
import { TextInput, textLayout } from '../text/text-input.js';
import { checkCorruptColumn } from '../values/parse-mode.js';
import { columnNames } from './column-names.js';
import { csvOptions } from './csv-options.js';
import { firstOfTable, tokenize, type CsvArgs } from './csv-piece.js';
import { endOfWholeRecords, NO_CHAR } from './csv-tokenizer.js';
import { CsvInference } from './infer-csv.js';
import type { CsvInferenceArgs } from './read-csv.worker.js';

const module = new URL('./read-csv.worker.js', import.meta.url);
const SAMPLED_RECORDS = 1000;
const UNREADABLE_KINDS = ['array', 'map', 'struct', 'vector', 'matrix', 'daytime', 'yearmonth', 'interval'];

interface FirstRecord {
  readonly line: string;
  readonly values: readonly (string | null)[];
  readonly header: boolean;
}

function firstRecord(text: PieceText, args: CsvArgs): FirstRecord | undefined {
  const tokens = tokenize(text, args, SAMPLED_RECORDS);
  const first = firstOfTable(text, args);
  if (tokens.recordCount <= first) return undefined;
  return {
    line: text.bytes.toString('utf8', tokens.startOf(first), tokens.endOf(first)),
    values: [...(args.rowNames ? [null] : []), ...tokens.stringsOf(first)],
    header: args.header,
  };
}

async function detectDialects(request: ReadRequest, args: CsvArgs): Promise<Detection[]> {
  const { detectCsv } = await import('../detect/detect-csv.js');
  const found = await detectCsv(request, args);
  warnOfDoubts(found);
  return found;
}

function formOf(found: Detection): Partial<CsvArgs> {
  const { encoding, sep, multiLine, spaced, header, titleRows, rowNames } = found;
  const [quote, escape] = [found.quote, found.escape].map((char) => char?.charCodeAt(0) || NO_CHAR);
  return {
    encoding,
    delimiter: sep,
    quote,
    escape,
    multiLine,
    trimStart: spaced,
    header,
    titleRows,
    rowNames,
  };
}

function boundsOf(args: CsvArgs): RecordBounds {
  return args.multiLine ? (bytes) => endOfWholeRecords(bytes, args) : 'line';
}

async function inferTypes(input: TextInput<CsvArgs>, args: CsvInferenceArgs): Promise<DataType[]> {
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
  input: TextInput<CsvArgs>,
  args: CsvArgs,
  first?: FirstRecord,
): Promise<StructType> {
  if (first === undefined) return new StructType();
  const names = columnNames(first.values, { ...args, header: first.header });
  const types = options.flag('inferSchema')
    ? await inferTypes(input, { ...args, width: names.length, firstLine: first.line })
    : names.map(() => STRING);
  return new StructType(names.map((name, column) => new StructField(name, types[column])));
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { options, timeZone, caseSensitive } = request;
  const args: CsvArgs = { ...csvOptions(options, timeZone), ...textLayout(request), caseSensitive };
  const found = options.flag('detect') ? await detectDialects(request, args) : [];
  const forms = new Map(found.map((file) => [file.path, formOf(file)]));
  const input = new TextInput(request, args, boundsOf, forms);
  // Spark starts with the largest file, which shows when the files' headers differ.
  const rank = ({ path }: FileEntry): number => Number(forms.get(path)?.header ?? false);
  const ranked = request.files.toSorted((left, right) => rank(right) - rank(left) || right.size - left.size);
  const first = await input.first(ranked, firstRecord);
  const schema = request.schema ?? (await findSchema(options, input, args, first));
  checkColumnTypes(request, schema, (type) => !UNREADABLE_KINDS.includes(type.kind));
  checkDistinctNames(schema, caseSensitive);
  checkCorruptColumn(schema, args);
  return withDetections(input.rows({ name: 'read csv', module, export: 'readCsv', args }, schema), found);
}
