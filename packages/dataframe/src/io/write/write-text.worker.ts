import type { Batch } from '../../batch/batch.js';
import type { Settings } from '../../plan/expression.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { ReadOptions, type OptionValue } from '../read-options.js';
import { compressorFor, encoderFor, type Encoded, type TextCodec } from './text-bytes.js';
import { LINE_FORMATS, type LineFormatName, type LinesOf } from './text-lines.js';

export interface TextWriteArgs {
  readonly format: LineFormatName;
  readonly options: readonly (readonly [string, OptionValue])[];
  readonly settings: Settings;
  readonly lineSep: string;
  readonly encoding: string;
  readonly codec: TextCodec;
}

function textOf(batch: Batch, linesOf: LinesOf, lineSep: string): string {
  const lineAt = linesOf(batch);
  let text = '';
  for (let row = 0; row < batch.rowCount; row++) {
    const line = lineAt(row);
    if (line !== null) text += line + lineSep;
  }
  return text;
}

/** Gives a batch's share of a file. Each is compressed by itself, and readers take them as one stream. */
export const writeText: StageFactory<TextWriteArgs, Encoded> = async (args, { input }) => {
  const linesOf = LINE_FORMATS[args.format](new ReadOptions(args.format, args.options), input, args.settings);
  const [encode, compress] = await Promise.all([encoderFor(args.encoding), compressorFor(args.codec)]);
  return (batch) => {
    const { bytes, lost } = encode(textOf(batch, linesOf, args.lineSep));
    return { bytes: compress(bytes), lost };
  };
};
