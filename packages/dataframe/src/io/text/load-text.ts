import { AnalysisException } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { STRING } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import { checkColumnTypes, type ReadRequest } from '../read-request.js';
import type { TextArgs } from './read-text.worker.js';
import { TextInput, textLayout } from './text-input.js';

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { options, schema = new StructType().add('value', STRING) } = request;
  checkColumnTypes(request, schema, (type) => type.kind === 'string');
  if (schema.fields.length !== 1) {
    throw new AnalysisException(
      'UNSUPPORTED_SCHEMA_FOR_DATASOURCE',
      `The text reader gives one column, but the schema has ${schema.fields.length}. Use the csv reader for more.`,
    );
  }
  const args: TextArgs = { ...textLayout(options), wholeText: options.flag('wholetext') ?? false };
  const module = new URL('./read-text.worker.js', import.meta.url);
  const input = new TextInput(request, args, args.wholeText ? 'file' : 'line');
  await input.checkEncoding();
  return input.rows({ name: 'read text', module, export: 'readText', args }, schema);
}
