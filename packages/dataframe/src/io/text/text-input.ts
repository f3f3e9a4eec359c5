import { batchFromRows } from '../../batch/write-values.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { frameFromPartitions } from '../../frame/sources.js';
import type { Batch } from '../../batch/batch.js';
import type { Stage } from '../../plan/plan.js';
import type { PartitionStage } from '../../stage/partition-stage.js';
import type { StructType } from '../../types/data-type.js';
import { DEFAULT_LIMITS, MAX_TEXT_BYTES, type ReadLimits } from '../read/limits.js';
import type { FileEntry } from '../files/list-files.js';
import { invalidOption, type ReadOptions } from '../read/read-options.js';
import type { ReadRequest } from '../read/read-request.js';
import { FileWiseFrame } from '../scan/file-choice.js';
import { scanPieces } from '../scan/scan-plans.js';
import { partitionsOf, piecesOf, weightOf, type FilePlan, type RecordBounds } from './cut-pieces.js';
import { encodingNamed } from './decode.js';
import { misreadingWatch, warnOfMisreading } from './misreading.js';
import { parsePiece, PIECE_SCHEMA, type PieceText, type TextLayout } from './piece.js';

/** The driver parses this much in the time that a worker takes to start. */
const LIGHT_BYTES = 4 << 20;

export function declaredEncoding(options: ReadOptions): string | undefined {
  const name = options.text('encoding') ?? options.text('charset');
  return name === undefined ? undefined : encodingNamed(name);
}

export function textLayout({ options, limits }: ReadRequest): TextLayout {
  const lineSep = options.text('lineSep');
  if (lineSep === '') throw invalidOption('lineSep', lineSep, 'at least one character');
  return { encoding: declaredEncoding(options) ?? 'utf-8', lineSep, limits, watch: misreadingWatch(options) };
}

/** For a file that is one record: only a limit that the user has set holds below what fits at all. */
export function wholeFileLimits({ limits }: ReadRequest): ReadLimits {
  const isSet = limits.maxRecordSize !== DEFAULT_LIMITS.maxRecordSize;
  return isSet ? limits : { ...limits, maxRecordSize: MAX_TEXT_BYTES };
}

export type ParsingStage = Omit<PartitionStage, 'light'>;

/** The files of a text format, cut into pieces for its stages to parse. */
export class TextInput<Layout extends TextLayout = TextLayout> {
  private readonly pieces: DataFrame;
  private readonly light: boolean;

  /** `forms` has, by path, the arguments that were detected for a file. */
  constructor(
    private readonly request: ReadRequest,
    private readonly layout: Layout,
    private readonly boundsOf: (layout: Layout) => RecordBounds,
    private readonly forms?: ReadonlyMap<string, Partial<Layout>>,
  ) {
    const { session, files } = request;
    this.light = files.reduce((total, file) => total + weightOf(file), 0) <= LIGHT_BYTES;
    this.pieces = frameFromPartitions(session, PIECE_SCHEMA, () => this.batchesOf(files));
  }

  private async *batchesOf(files: readonly FileEntry[]): AsyncGenerator<Batch> {
    for await (const pieces of partitionsOf(files, (file) => this.planOf(file)))
      yield batchFromRows(pieces, PIECE_SCHEMA);
  }

  private planOf({ path }: FileEntry): FilePlan {
    const form = this.forms?.get(path);
    const layout = { ...this.layout, ...form };
    return { layout, bounds: this.boundsOf(layout), form: form && JSON.stringify(form) };
  }

  rows(stage: ParsingStage, schema: StructType): DataFrame {
    const frame = this.pieces.mapWithStage({ ...stage, light: this.light }, schema);
    return new FileWiseFrame(frame, (choice) =>
      scanPieces(frame.plan as Stage, choice, (file) => this.batchesOf([file])),
    );
  }

  /** Reads everything now. The stage gives an array for each batch; these are their items. */
  async *summaries<Summary>(stage: ParsingStage): AsyncGenerator<Summary> {
    for await (const summaries of this.pieces.partialResults<Summary[]>({ ...stage, light: this.light })) {
      yield* summaries;
    }
  }

  /** Warns if the start of the first file seems to be in another encoding. */
  async checkEncoding(): Promise<void> {
    const { files } = this.request;
    const { watch } = this.layout;
    // A file that is one record would have to be read whole.
    if (!watch || files.length === 0 || (this.boundsOf(this.layout) === 'file' && !this.light)) return;
    await this.first([files[0]], (text) => {
      warnOfMisreading(text, watch);
      return true;
    });
  }

  /** The first thing that `find` finds, piece by piece, on the driver. */
  async first<Found>(
    files: readonly FileEntry[],
    find: (text: PieceText, layout: Layout) => Found,
  ): Promise<Found | undefined> {
    for (const file of files) {
      for await (const piece of piecesOf(file, this.planOf(file))) {
        const found = await parsePiece(piece, this.layout, find);
        if (found !== undefined) return found;
      }
    }
    return undefined;
  }
}
