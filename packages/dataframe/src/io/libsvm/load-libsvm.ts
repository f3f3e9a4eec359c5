import { AnalysisException } from '../../errors.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { DOUBLE, VECTOR } from '../../types/common-types.js';
import { StructType } from '../../types/data-type.js';
import type { ReadRequest } from '../read/read-request.js';
import { TextInput } from '../text/text-input.js';
import type { LibsvmArgs } from './read-libsvm.worker.js';

const module = new URL('./read-libsvm.worker.js', import.meta.url);
const MAX_FEATURES = 2 ** 31 - 1;

async function countFeatures(input: TextInput<LibsvmArgs>, args: LibsvmArgs): Promise<number> {
  let count = 1;
  for await (const highest of input.summaries<number>({
    name: 'size libsvm',
    module,
    export: 'countFeatures',
    args,
  })) {
    count = Math.max(count, highest);
  }
  return count;
}

export async function load(request: ReadRequest): Promise<DataFrame> {
  const { options, schema } = request;
  if (schema && schema.fields.map(({ dataType }) => dataType.kind).join() !== 'double,vector') {
    throw new AnalysisException(
      'UNSUPPORTED_SCHEMA_FOR_DATASOURCE',
      `The libsvm reader gives a double and a vector, not ${schema}. Leave the schema out.`,
    );
  }
  const fits = (count: number): boolean => Number.isInteger(count) && count <= MAX_FEATURES;
  const given = options.number('numFeatures', 'a whole number below 2^31', fits) ?? 0;
  const dense = options.choice('vectorType', ['sparse', 'dense']) === 'dense';
  const args: LibsvmArgs = { encoding: 'utf-8', limits: request.limits, numFeatures: MAX_FEATURES, dense };
  const input = new TextInput(request, args, () => 'line');
  const numFeatures = given > 0 ? given : await countFeatures(input, args);
  const [label, features] = schema?.fieldNames() ?? ['label', 'features'];
  return input.rows(
    { name: 'read libsvm', module, export: 'readLibsvm', args: { ...args, numFeatures } },
    new StructType()
      .add(label, DOUBLE)
      .add(features, VECTOR, true, { ml_attr: { num_attrs: numFeatures }, numFeatures }),
  );
}
