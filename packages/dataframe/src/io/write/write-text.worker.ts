import type { Batch } from '../../batch/batch.js';
import type { Settings } from '../../plan/expression.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { ReadOptions, type OptionValue } from '../read/read-options.js';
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

/** Text is encoded this much at a time, before the garbage collector has to move its many small parts. */
const PIECE_CHARS = 1 << 14;

function* textsOf(batch: Batch, linesOf: LinesOf, lineSep: string): Generator<string> {
  const lineAt = linesOf(batch);
  let text = '';
  for (let row = 0; row < batch.rowCount; row++) {
    const line = lineAt(row);
    if (line !== null) text += line + lineSep;
    if (text.length < PIECE_CHARS) continue;
    yield text;
    text = '';
  }
  yield text;
}

/** Gives a batch's share of a file. Each is compressed by itself, and readers take them as one stream. */
export const writeText: StageFactory<TextWriteArgs, Encoded> = async (args, { input }) => {
  const linesOf = LINE_FORMATS[args.format](new ReadOptions(args.format, args.options), input, args.settings);
  const [encode, compress] = await Promise.all([encoderFor(args.encoding), compressorFor(args.codec)]);
  return (batch) => {
    const pieces = Array.from(textsOf(batch, linesOf, args.lineSep), encode);
    const bytes = compress(Buffer.concat(pieces.map((piece) => piece.bytes)));
    return { bytes, lost: pieces.find(({ lost }) => lost)?.lost };
  };
};
