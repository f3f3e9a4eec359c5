import type { DataFrame } from '../../frame/data-frame.js';
import { StructType } from '../../types/data-type.js';
import { typeFromJson } from '../../types/parse-type.js';
import { detectEach, warnOfDoubts, withDetections, type Detection } from '../detect/detection.js';
import { checkColumnTypes, checkDistinctNames, type ReadRequest } from '../read/read-request.js';
import type { RecordBounds } from '../text/cut-pieces.js';
import { warnOnce } from '../text/misreading.js';
import { TextInput, textLayout, wholeFileLimits } from '../text/text-input.js';
import { checkCorruptColumn } from '../values/parse-mode.js';
import { settledType, Shape } from './infer-json.js';
import { isReadableFromJson } from './json-columns.js';
import { endOfWholeDocuments } from './json-documents.js';
import { jsonOptions } from './json-options.js';
import type { JsonArgs } from './read-json.worker.js';

const module = new URL('./read-json.worker.js', import.meta.url);

async function inferSchema(input: TextInput<JsonArgs>, args: JsonArgs): Promise<StructType> {
  const shape = new Shape();
  for await (const seen of input.summaries<string>({
    name: 'infer json',
    module,
    export: 'inferJson',
    args,
  })) {
    shape.merge(typeFromJson(JSON.parse(seen)));
  }
  const type = settledType(shape.seenType(), args);
  return type?.kind === 'struct' ? type : new StructType();
}

async function detectLayouts(request: ReadRequest): Promise<Detection[]> {
  const { detectJson } = await import('../detect/detect-json.js');
  const found = await detectEach(request.files, (path) => detectJson(path, request));
  warnOfDoubts(found);
  return found;
}

function boundsOf({ multiLine, eachObject }: JsonArgs): RecordBounds {
  if (!multiLine) return 'line';
  return eachObject ? endOfWholeDocuments : 'file';
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { options, timeZone, caseSensitive } = request;
  const multiLine = options.flag('multiLine') ?? false;
  const eachObject = options.flag('detect') ?? false;
  const limits = multiLine ? wholeFileLimits(request) : request.limits;
  const args: JsonArgs = {
    ...jsonOptions(options, timeZone),
    ...textLayout(request),
    limits,
    multiLine,
    eachObject,
  };
  const found = eachObject ? await detectLayouts(request) : [];
  const forms = new Map(
    found.map((file) => [
      file.path,
      { encoding: file.encoding, multiLine: file.multiLine, limits: request.limits },
    ]),
  );
  const input = new TextInput<JsonArgs>(request, args, boundsOf, forms);
  await input.checkEncoding();
  const schema = request.schema ?? (await inferSchema(input, args));
  const isUnread = !request.schema && !multiLine && schema.fieldNames().join() === args.corruptColumn;
  if (isUnread && args.watch) {
    warnOnce(
      args.watch,
      `No line of ${request.files[0].path} is a JSON object. If records span lines, set the option multiLine.`,
    );
  }
  checkColumnTypes(request, schema, isReadableFromJson);
  checkDistinctNames(schema, caseSensitive);
  checkCorruptColumn(schema, args);
  return withDetections(input.rows({ name: 'read json', module, export: 'readJson', args }, schema), found);
}
