import { isUtf8 } from 'node:buffer';
import { HibanaError } from '../../errors.js';
import { warn } from '../../log.js';
import { BrokenData } from '../compression/broken-data.js';
import { readFailure } from '../files/local-path.js';
import type { ReadRequest } from '../read/read-request.js';
import { encodingNamed } from '../text/decode.js';
import type { ParseMode } from '../values/parse-mode.js';
import { dumpContent } from './dump-content.js';
import type { DumpPiece } from './dump-piece.js';
import { PageCutter } from './page-cutter.js';

const PARTITION_BYTES = 3 << 18;
/** A file of a block or two cannot keep the workers busy, so the next few are started with it. */
const SMALL_FILE_BYTES = 1 << 20;

/** The driver's part: it reads the files, cuts them into pieces, and reports those that are cut off. */
export class DumpReader {
  private readonly encoding: string | undefined;
  /** Each action reads the files again, and one warning is enough. */
  private readonly warnings = new Set<string>();

  constructor(
    private readonly request: ReadRequest,
    private readonly mode: ParseMode,
  ) {
    const encoding = request.options.text('encoding') ?? request.options.text('charset');
    this.encoding = encoding === undefined ? undefined : encodingNamed(encoding);
  }

  /** The pieces of each partition: one of a large file, or several small files. */
  async *partitions(): AsyncGenerator<DumpPiece[]> {
    let pieces: DumpPiece[] = [];
    let size = 0;
    for await (const piece of this.allPieces()) {
      pieces.push(piece);
      size += piece.text.length;
      if (size < PARTITION_BYTES) continue;
      yield pieces;
      [pieces, size] = [[], 0];
    }
    if (pieces.length > 0) yield pieces;
  }

  private async *allPieces(): AsyncGenerator<DumpPiece> {
    const { files, session } = this.request;
    const started: { first: Promise<IteratorResult<DumpPiece>>; rest: AsyncGenerator<DumpPiece> }[] = [];
    let next = 0;
    const hasRoom = (): boolean =>
      started.length === 0 ||
      (started.length <= session.engine.workers.size && files[next].size < SMALL_FILE_BYTES);
    try {
      while (next < files.length || started.length > 0) {
        while (next < files.length && hasRoom()) {
          const rest = this.piecesOf(files[next++].path);
          started.push({ first: rest.next(), rest });
          // It is awaited in its turn, or never if the reader has enough.
          started.at(-1)!.first.catch(() => undefined);
        }
        const { done, value } = await started[0].first;
        if (!done) yield value;
        yield* started.shift()!.rest;
      }
    } finally {
      await Promise.allSettled(started.map(({ rest }) => rest.return(undefined)));
    }
  }

  private async *piecesOf(path: string): AsyncGenerator<DumpPiece> {
    const cutter = new PageCutter(path, this.request.limits.maxRecordSize);
    let isStreamCutOff = false;
    try {
      for await (const chunk of dumpContent(path, this.request, this.encoding)) {
        const piece = cutter.add(chunk);
        if (piece) yield this.checked(piece);
      }
    } catch (error) {
      if (!(error instanceof BrokenData && error.isCutOff)) throw readFailure(path, error);
      isStreamCutOff = true;
    }
    const { records, rest } = cutter.finish();
    if (records) yield this.checked(records);
    if (isStreamCutOff || rest.isCutOff) this.reportCutOff(rest);
    if (rest.text.length > 0) yield rest;
  }

  private checked(piece: DumpPiece): DumpPiece {
    if (this.encoding === undefined && !isUtf8(piece.text)) {
      const advice = "Some bytes are not UTF-8: set the option encoding, such as to 'windows-1252'.";
      this.warnOnce(`${piece.path} may be misread. ${advice}`);
    }
    return piece;
  }

  private reportCutOff({ path, line, text }: DumpPiece): void {
    const rest = text.toString('utf8', 0, 1 << 14);
    const title = /(?:<title>|title="|"title": ?")([^<"\n]{1,255})[<"]/.exec(rest)?.[1];
    const start = line + rest.slice(0, Math.max(0, rest.search(/\S/))).split('\n').length - 1;
    const place = title
      ? `in the page '${title}', which starts on line ${start}`
      : `at or after line ${start}`;
    const problem = `${path} is cut off ${place}.`;
    if (this.mode === 'FAILFAST') {
      throw new HibanaError(
        'MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION',
        `${problem} Fetch the file again, or set the option mode to PERMISSIVE or DROPMALFORMED.`,
      );
    }
    const outcome = this.mode === 'PERMISSIVE' ? 'is read as far as it goes' : 'is left out';
    this.warnOnce(
      `${problem} An unfinished page ${outcome}. Set the option mode to FAILFAST to refuse such a file.`,
    );
  }

  private warnOnce(message: string): void {
    if (!this.warnings.has(message)) warn(message);
    this.warnings.add(message);
  }
}
