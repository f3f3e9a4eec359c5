import { isUtf8 } from 'node:buffer';
import { dirname } from 'node:path';
import { asBuffer } from '../../batch/batch.js';
import { SqlArg } from '../../functions/definition.js';
import { decompressBytes } from '../../io/compression/decompress.js';
import { codecOf, isCompressed } from '../../io/files/file-bytes.js';
import { listFiles } from '../../io/files/list-files.js';
import { readFailure } from '../../io/files/local-path.js';
import { transcodeWhole } from '../../io/text/decode.js';
import { warn } from '../../log.js';
import type { WholeTextFiles } from '../../plan/plan.js';
import { BINARY, STRING } from '../../types/common-types.js';
import { columnSql } from './expression-sql.js';
import type { ExpressionWriter } from './expression-sql.js';
import { stringSql } from './literal-sql.js';

/** DuckDB reads every path as a glob. */
export function fileListSql(paths: readonly string[]): string {
  return `[${paths.map((path) => stringSql(path.replace(/[*?[]/g, '[$&]'))).join(', ')}]`;
}

const warnedFolders = new Set<string>();

function warnOfEncoding(path: string): void {
  if (warnedFolders.has(dirname(path))) return;
  warnedFolders.add(dirname(path));
  warn(
    `${path} may be misread. Some bytes are not UTF-8: ` +
      'read it with spark.read.text and the options wholetext and encoding, or detect.',
  );
}

function decodeFile(path: string, bytes: Uint8Array): string {
  try {
    const codec = codecOf(path);
    const text = transcodeWhole(asBuffer(codec ? decompressBytes(path, codec, bytes) : bytes), 'utf-8');
    if (!isUtf8(text)) warnOfEncoding(path);
    return text.toString();
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** `slashedPath` of `read_blob`'s column, as a `file:` URL. */
function fileNameSql(): string {
  const slashed = String.raw`regexp_replace(replace(filename, '\', '/'), '^([^/])', '/\1')`;
  return `'file:' || ${process.platform === 'win32' ? slashed : 'filename'}`;
}

/** The columns of `wholeTextFiles`, from those of `read_blob`. */
export function wholeTextColumns(
  { columns: [path, content] }: WholeTextFiles,
  writer: ExpressionWriter,
): string {
  const args = [new SqlArg('filename', STRING), new SqlArg('content', BINARY)];
  // Only what is compressed, has a byte-order mark, or is not UTF-8 as it stands, has to cross to JavaScript.
  const fallback = writer.script({ key: 'decode file', args, returns: STRING, row: decodeFile });
  const crosses = String.raw`filename ILIKE '%.bz2' OR content[1:3] = '\xEF\xBB\xBF'::BLOB`;
  const text = `coalesce(try(decode(if(${crosses}, NULL, content))), ${fallback})`;
  return `${fileNameSql()} AS ${columnSql(path)}, ${text} AS ${columnSql(content)}`;
}

export async function blobScanSql(paths: readonly string[]): Promise<string> {
  const files = (await listFiles(paths, { commaSeparated: true })).map(({ path }) => path);
  // This refuses the compressions that would be misread as text.
  files.forEach(isCompressed);
  if (files.length === 0) return "(SELECT '' AS filename, CAST('' AS BLOB) AS content WHERE false)";
  return `read_blob(${fileListSql(files)})`;
}
