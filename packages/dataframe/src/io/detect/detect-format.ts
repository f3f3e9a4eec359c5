import { encodingOf, transcodeWhole } from '../text/decode.js';
import { fileChunks, storedChunks } from '../text/decoded-stream.js';
import { CSV_DEFAULTS } from '../csv/csv-tokenizer.js';
import { isUsualName } from './header-row.js';
import { declaredSeparator, likelySeparators } from './separator.js';
import { wideEncodingOf } from './wide-encoding.js';

export type DetectedFormat = 'csv' | 'json' | 'excel' | 'parquet' | 'arrow' | 'wikipedia' | 'text';

const HEAD_BYTES = 1 << 16;
const SIGNATURES: readonly (readonly [string, DetectedFormat])[] = [
  ['PAR1\x15', 'parquet'],
  ['ARROW1\0', 'arrow'],
  ['\xff\xff\xff\xff', 'arrow'],
  ['\xd0\xcf\x11\xe0', 'excel'],
];
const ENDINGS: readonly (readonly [RegExp, DetectedFormat])[] = [
  [/^(csv|tsv|tab|psv)$/, 'csv'],
  [/^(json|jsonl|ndjson)$/, 'json'],
  [/^parquet$/, 'parquet'],
];

async function firstBytes(content: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks = [];
  let size = 0;
  for await (const chunk of content) {
    chunks.push(chunk);
    if ((size += chunk.length) >= HEAD_BYTES) break;
  }
  return Buffer.concat(chunks);
}

function isWikipedia(text: string): boolean {
  if (/^\s*(<\?xml[^>]*>\s*)?<mediawiki[\s>]|^\s*<doc id="/.test(text)) return true;
  return /^\s*\{"(id|url)": ?"/.test(text) && /"url": ?"[^"]*\?curid=\d/.test(text.slice(0, 1000));
}

function isTable(bytes: Buffer, isWhole: boolean): boolean {
  if (declaredSeparator(bytes)) return true;
  const lines = bytes
    .toString('utf8', 0, 1 << 14)
    .split(/[\r\n]+/)
    .filter(Boolean);
  const [best] = likelySeparators({ bytes, isWhole }, CSV_DEFAULTS);
  if (best === undefined || best.score < 0.85 || lines.length < 2) return false;
  // Prose may have a tab before each paragraph, or a comma in each line.
  const hasName = lines
    .slice(0, 10)
    .some((line) => line.split(best.sep).some((cell) => isUsualName(cell.trim())));
  return best.spaced ? hasName : !lines.every((line) => line.startsWith(best.sep));
}

/** The reader for a file, from its first bytes and then its name. Plain prose is `text`. */
export async function formatOfFile(path: string): Promise<DetectedFormat> {
  // pandas' users name the codec of a file's pages so, where nothing is packed around it.
  const mayBeBare = /\.parquet\.\w+$/i.test(path);
  if (mayBeBare && (await firstBytes(storedChunks(path))).toString('latin1', 0, 4) === 'PAR1')
    return 'parquet';
  const raw = await firstBytes(fileChunks(path));
  const start = raw.toString('latin1', 0, 8);
  const signed = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (signed) return signed[1];
  const name = path.replace(/^(https?:[^?#]*).*/i, '$1').replace(/\.(gz|gzip|bz2)$/i, '');
  const ending = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  // Other zip archives are no text either, and the Excel reader says what they lack.
  if (start.startsWith('PK\x03\x04')) return 'excel';
  const bytes = transcodeWhole(raw, encodingOf(raw, '').encoding || (wideEncodingOf(raw) ?? 'utf-8'));
  const text = bytes.toString('utf8', 0, 4096);
  if (isWikipedia(text)) return 'wikipedia';
  const named = ENDINGS.find(([endings]) => endings.test(ending));
  if (named) return named[1];
  if (/^\s*(\[\s*)?\{\s*"/.test(text)) return 'json';
  return isTable(bytes, raw.length < HEAD_BYTES) ? 'csv' : 'text';
}
