// CSV, JSON, text and libsvm: the workers turn batches into bytes, and the driver adds them to the files in order.
import { open } from 'node:fs/promises';
import type { Batch } from '../../batch/batch.js';
import { batchFromRows } from '../../batch/write-values.js';
import { AnalysisException } from '../../errors.js';
import { frameFromPartitions } from '../../frame/sources.js';
import { warn } from '../../log.js';
import { STRING } from '../../types/common-types.js';
import { StructField, StructType } from '../../types/data-type.js';
import { invalidOption } from '../read/read-options.js';
import { encodingNamed } from '../text/decode.js';
import { runsOf } from './runs.js';
import { CODEC_ENDINGS, compressorFor, encoderFor, textCodecOf, type Encoded } from './text-bytes.js';
import { LINE_FORMATS, type LineFormatName } from './text-lines.js';
import { refuseTypes, type FilePart, type FormatRequest, type FormatWriter } from './write-request.js';
import type { TextWriteArgs } from './write-text.worker.js';

const NOT_IN_CSV = ['array', 'map', 'struct', 'vector', 'matrix', 'interval', 'void'];

function refuseSchema({ options, schema }: FormatRequest, wanted: string): never {
  throw new AnalysisException(
    'UNSUPPORTED_SCHEMA_FOR_DATASOURCE',
    `The ${options.format} writer takes ${wanted}, but the frame has ${schema}. Select just that.`,
  );
}

/** Each refuses the columns that its format cannot hold, and gives the files' extension. */
const CHECKS: Record<LineFormatName, (request: FormatRequest) => string> = {
  csv(request) {
    refuseTypes(
      request,
      ({ kind }) => NOT_IN_CSV.includes(kind),
      'Use to_json on it, or cast it to a string.',
    );
    const extension = request.options.text('extension') ?? 'csv';
    if (!/^[a-z]+$/i.test(extension)) throw invalidOption('extension', extension, 'letters, such as tsv');
    return extension;
  },
  json(request) {
    refuseTypes(request, ({ kind }) => kind === 'interval');
    return 'json';
  },
  text(request) {
    refuseTypes(request, ({ kind }) => kind !== 'string');
    return request.schema.fields.length === 1 ? 'txt' : refuseSchema(request, 'one string column');
  },
  libsvm(request) {
    const fits = request.schema.fields.map(({ dataType }) => dataType.kind).join() === 'double,vector';
    return fits ? 'libsvm' : refuseSchema(request, 'a double label and then a vector');
  },
};

function argsOf({ session, options }: FormatRequest): TextWriteArgs {
  const format = options.format as LineFormatName;
  const lineSep = options.text('lineSep') ?? '\n';
  if (lineSep === '') throw invalidOption('lineSep', lineSep, 'at least one character');
  if (format === 'csv' && lineSep.length > 2)
    throw invalidOption('lineSep', lineSep, 'one or two characters');
  return {
    format,
    options: options.entries(),
    settings: { ...session.conf.settings },
    lineSep,
    encoding: encodingNamed(options.text('encoding') ?? options.text('charset') ?? 'utf-8'),
    codec: textCodecOf(options),
  };
}

/** What each file starts with: the byte-order mark that Java gives plain UTF-16, and CSV's header. */
function headOf({ options, schema }: FormatRequest, { format, settings, lineSep }: TextWriteArgs): string {
  const mark = /^utf[-_]?16$/i.test(options.text('encoding') ?? options.text('charset') ?? '')
    ? '\ufeff'
    : '';
  const names = new StructType(schema.names.map((name) => new StructField(name, STRING)));
  // Made for every format, so that a bad option is refused before any work.
  const linesOf = LINE_FORMATS[format](options, names, settings);
  if (format !== 'csv' || !options.flag('header')) return mark;
  return mark + (linesOf(batchFromRows([schema.names], names))(0) ?? '') + lineSep;
}

async function* encodedParts(
  { session, schema }: FormatRequest,
  args: TextWriteArgs,
  parts: AsyncIterable<FilePart>,
): AsyncGenerator<Encoded & { path: string }> {
  const paths: string[] = [];
  const rows = frameFromPartitions(session, schema, async function* (): AsyncGenerator<Batch> {
    for await (const { path, batch } of parts) {
      paths.push(path);
      yield batch;
    }
  });
  const module = new URL('./write-text.worker.js', import.meta.url);
  const stage = { name: `write ${args.format}`, module, export: 'writeText', args, light: true };
  for await (const encoded of rows.partialResults<Encoded>(stage)) {
    // A frame with no partitions is given an empty one.
    if (paths.length > 0) yield { ...encoded, path: paths.shift()! };
  }
}

export async function writerFor(request: FormatRequest): Promise<FormatWriter> {
  const args = argsOf(request);
  const extension = `.${CHECKS[args.format](request)}${CODEC_ENDINGS[args.codec]}`;
  const head = (await encoderFor(args.encoding))(headOf(request, args));
  const headBytes = head.bytes.length > 0 ? (await compressorFor(args.codec))(head.bytes) : head.bytes;
  return {
    extension,
    async write(parts) {
      let { lost } = head;
      for await (const [path, run] of runsOf(encodedParts(request, args, parts), (part) => part.path)) {
        const file = await open(path, 'ax');
        try {
          await file.appendFile(headBytes);
          for await (const encoded of run) {
            lost ??= encoded.lost;
            await file.appendFile(encoded.bytes);
          }
        } finally {
          await file.close();
        }
      }
      if (lost === undefined) return;
      warn(`'${lost}' is not in ${args.encoding}, and was written as '?'. Set the option encoding to UTF-8.`);
    },
  };
}
