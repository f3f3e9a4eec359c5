import { batchFromRows } from '../../batch/write-values.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import type { Batch } from '../../batch/batch.js';
import type { PartitionStage } from '../../stage/partition-stage.js';
import type { StructType } from '../../types/data-type.js';
import type { FileEntry } from '../list-files.js';
import { invalidOption, type ReadOptions } from '../read-options.js';
import type { ReadRequest } from '../read-request.js';
import { partitionsOf, piecesOf, weightOf, type RecordBounds } from './cut-pieces.js';
import { encodingNamed } from './decode.js';
import { warnOfMisreading } from './misreading.js';
import { parsePiece, PIECE_SCHEMA, type PieceText, type TextLayout } from './piece.js';

/** The driver parses this much in the time that a worker takes to start. */
const LIGHT_BYTES = 4 << 20;

export function textLayout(options: ReadOptions): TextLayout {
  const lineSep = options.text('lineSep');
  if (lineSep === '') throw invalidOption('lineSep', lineSep, 'at least one character');
  return { encoding: encodingNamed(options.text('encoding') ?? options.text('charset') ?? 'utf-8'), lineSep };
}

export type ParsingStage = Omit<PartitionStage, 'light'>;

/** The files of a text format, cut into pieces for its stages to parse. */
export class TextInput {
  private readonly pieces: DataFrame;
  private readonly light: boolean;

  constructor(
    private readonly request: ReadRequest,
    private readonly layout: TextLayout,
    private readonly bounds: RecordBounds,
  ) {
    const { session, files } = request;
    this.light = files.reduce((total, file) => total + weightOf(file), 0) <= LIGHT_BYTES;
    this.pieces = frameFromPartitions(session, PIECE_SCHEMA, async function* (): AsyncGenerator<Batch> {
      for await (const pieces of partitionsOf(files, layout, bounds))
        yield batchFromRows(pieces, PIECE_SCHEMA);
    });
  }

  rows(stage: ParsingStage, schema: StructType): DataFrame {
    return this.pieces.mapWithStage({ ...stage, light: this.light }, schema);
  }

  /** Reads everything now. The stage gives an array for each batch; these are their items. */
  async *summaries<Summary>(stage: ParsingStage): AsyncGenerator<Summary> {
    for await (const summaries of this.pieces.partialResults<Summary[]>({ ...stage, light: this.light })) {
      yield* summaries;
    }
  }

  /** Warns if the start of the first file seems to be in another encoding. */
  async checkEncoding(): Promise<void> {
    const { files, options } = this.request;
    // A file that is one record would have to be read whole.
    if (files.length === 0 || (this.bounds === 'file' && !this.light)) return;
    await this.first([files[0]], (text) => {
      warnOfMisreading(text, options);
      return true;
    });
  }

  /** The first thing that `find` finds, piece by piece, on the driver. */
  async first<Found>(
    files: readonly FileEntry[],
    find: (text: PieceText) => Found,
  ): Promise<Found | undefined> {
    for (const file of files) {
      for await (const piece of piecesOf(file, this.layout, this.bounds)) {
        const found = await parsePiece(piece, this.layout, find);
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }
}
