import { warnOfMisreading } from '../text/misreading.js';
import type { PieceText, TextLayout } from '../text/piece.js';
import type { CsvOptions } from './csv-options.js';
import { checkLimits, recordsFrom } from './csv-records.js';
import { CsvTokenizer } from './csv-tokenizer.js';
import { dialectAdvice } from './dialect-advice.js';

export interface CsvArgs extends CsvOptions, TextLayout {
  readonly caseSensitive: boolean;
  /** Set by detection, which also leaves out rows of empty cells: the records above the table. */
  readonly titleRows?: number;
  /** The header has no name for the first column. */
  readonly rowNames?: boolean;
}

export function tokenize(text: PieceText, args: CsvArgs, most?: number): CsvTokenizer {
  const tokens = new CsvTokenizer(text.bytes, args, text.lineEnding).read(most);
  checkLimits(tokens, args, args.limits);
  warnOfMisreading(text, args.watch, (settled) => dialectAdvice(text, tokens, args, settled));
  return tokens;
}

/** The number of the table's first record in a piece. */
export function firstOfTable({ startsFile }: PieceText, { titleRows = 0 }: CsvArgs): number {
  return startsFile ? titleRows : 0;
}

export function dataRecords(tokens: CsvTokenizer, text: PieceText, args: CsvArgs): Int32Array {
  const records = recordsFrom(firstOfTable(text, args) + Number(args.header && text.startsFile), tokens);
  return args.titleRows === undefined ? records : records.filter((record) => !tokens.isEmpty(record));
}
