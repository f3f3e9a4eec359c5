import { asBuffer } from '../../batch/batch.js';
import { batchToRows } from '../../batch/read-values.js';
import { batchFromRows } from '../../batch/write-values.js';
import { HibanaError } from '../../errors.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import type { StructType } from '../../types/data-type.js';
import { malformedRecord, type MalformedRecords } from '../values/parse-mode.js';
import { articleOf, recordsOf, type Article } from './articles.js';
import { DUMP_PIECE_SCHEMA, pageTooLong, type DumpPiece } from './dump-piece.js';
import type { Site } from './site.js';

export interface WikipediaArgs extends MalformedRecords {
  readonly maxRecordSize: number;
}

function failure({ path, line }: DumpPiece, before: string, source: string, reason: string): Error {
  const start = Buffer.from(source.trimStart().slice(0, 1000));
  const { code, problem } = malformedRecord(start, 0, start.length, reason);
  const lines = (before + /^\s*/.exec(source)![0]).split('\n').length - 1;
  return new HibanaError(code, `In ${path}, line ${line + lines}: ${problem}`);
}

function rowOf(article: Article, source: string, schema: StructType, corruptColumn: string): unknown[] {
  return schema.fields.map(({ name, dataType }) => {
    if (name === corruptColumn) return article.problem === undefined ? null : source;
    const value = article[name.toLowerCase() as keyof Article];
    if (value === undefined || dataType.kind === 'string') return value ?? null;
    return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
  });
}

function* rowsOf(piece: DumpPiece, args: WikipediaArgs, schema: StructType): Generator<unknown[]> {
  const site: Site = JSON.parse(piece.site);
  const text = asBuffer(piece.text).toString().replace(/\r\n?/g, '\n');
  for (const { start, source } of recordsOf(text, piece.form)) {
    if (Buffer.byteLength(source) > args.maxRecordSize) throw pageTooLong(piece.path, args.maxRecordSize);
    const article = articleOf(source, piece.form, site, piece.isCutOff);
    if (article === undefined) continue;
    if (article.problem === undefined || args.mode === 'PERMISSIVE')
      yield rowOf(article, source, schema, args.corruptColumn);
    else if (args.mode === 'FAILFAST') throw failure(piece, text.slice(0, start), source, article.problem);
  }
}

export const readWikipedia: StageFactory<WikipediaArgs> =
  (args, { output }) =>
  (batch) => {
    const pieces = batchToRows(batch, DUMP_PIECE_SCHEMA) as DumpPiece[];
    return batchFromRows(
      pieces.flatMap((piece) => [...rowsOf(piece, args, output)]),
      output,
    );
  };
