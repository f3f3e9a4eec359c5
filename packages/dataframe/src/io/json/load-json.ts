import type { DataFrame } from '../../frame/data-frame.js';
import { warn } from '../../log.js';
import { StructType } from '../../types/data-type.js';
import { typeFromJson } from '../../types/parse-type.js';
import { checkColumnTypes, checkDistinctNames, type ReadRequest } from '../read-request.js';
import { TextInput, textLayout } from '../text/text-input.js';
import { checkCorruptColumn } from '../values/parse-mode.js';
import { settledType, Shape } from './infer-json.js';
import { isReadableFromJson } from './json-columns.js';
import { jsonOptions } from './json-options.js';
import type { JsonArgs } from './read-json.worker.js';

const module = new URL('./read-json.worker.js', import.meta.url);

async function inferSchema(input: TextInput, args: JsonArgs): Promise<StructType> {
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

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { options, timeZone, caseSensitive } = request;
  const multiLine = options.flag('multiLine') ?? false;
  const args: JsonArgs = { ...jsonOptions(options, timeZone), ...textLayout(options), multiLine };
  const input = new TextInput(request, args, multiLine ? 'file' : 'line');
  await input.checkEncoding();
  const schema = request.schema ?? (await inferSchema(input, args));
  if (!request.schema && !multiLine && schema.fieldNames().join() === args.corruptColumn) {
    warn(
      `No line of ${request.files[0].path} is a JSON object. If records span lines, set the option multiLine.`,
    );
  }
  checkColumnTypes(request, schema, isReadableFromJson);
  checkDistinctNames(schema, caseSensitive);
  checkCorruptColumn(schema, args);
  return input.rows({ name: 'read json', module, export: 'readJson', args }, schema);
}
