import { AnalysisException } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { STRING } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import { detectEach, warnOfDoubts, withDetections, type Detection } from '../detect/detection.js';
import { checkColumnTypes, type ReadRequest } from '../read/read-request.js';
import type { TextArgs } from './read-text.worker.js';
import { TextInput, textLayout, wholeFileLimits } from './text-input.js';

async function detectEncodings(request: ReadRequest): Promise<Detection[]> {
  const { detectEncoding } = await import('../detect/detect-encoding.js');
  const found = await detectEach(request.files, (path) => detectEncoding(path, request));
  warnOfDoubts(found);
  return found;
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { options, schema = new StructType().add('value', STRING) } = request;
  checkColumnTypes(request, schema, (type) => type.kind === 'string');
  if (schema.fields.length !== 1) {
    throw new AnalysisException(
      'UNSUPPORTED_SCHEMA_FOR_DATASOURCE',
      `The text reader gives one column, but the schema has ${schema.fields.length}. Use the csv reader for more.`,
    );
  }
  const wholeText = options.flag('wholetext') ?? false;
  const args: TextArgs = {
    ...textLayout(request),
    wholeText,
    ...(wholeText && { limits: wholeFileLimits(request) }),
  };
  const module = new URL('./read-text.worker.js', import.meta.url);
  const found = options.flag('detect') ? await detectEncodings(request) : [];
  const forms = new Map(found.map(({ path, encoding }) => [path, { encoding }]));
  const input = new TextInput<TextArgs>(request, args, () => (wholeText ? 'file' : 'line'), forms);
  await input.checkEncoding();
  return withDetections(input.rows({ name: 'read text', module, export: 'readText', args }, schema), found);
}
