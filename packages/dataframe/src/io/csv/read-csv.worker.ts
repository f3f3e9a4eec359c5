import { concatBatches } from '../../batch/reshape.js';
import { describeValue } from '../../describe-value.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { nameKey } from '../read-request.js';
import { parsePieces, type PieceText, type TextLayout } from '../text/piece.js';
import { matchesAt } from '../values/cells.js';
import { RecordError } from '../values/parse-mode.js';
import type { CsvOptions } from './csv-options.js';
import { checkLimits, CsvRecords, recordsFrom } from './csv-records.js';
import { CsvRowMaker } from './csv-rows.js';
import { CsvTokenizer } from './csv-tokenizer.js';
import { CsvInference } from './infer-csv.js';

export interface CsvArgs extends CsvOptions, TextLayout {
  readonly caseSensitive: boolean;
}

export interface CsvInferenceArgs extends CsvArgs {
  readonly width: number;
  readonly firstLine: string;
}

function tokenize({ bytes, lineEnding }: PieceText, args: CsvArgs): CsvTokenizer {
  const tokens = new CsvTokenizer(bytes, args, lineEnding).read();
  checkLimits(tokens, args);
  return tokens;
}

function checkHeader(tokens: CsvTokenizer, names: readonly string[], { caseSensitive }: CsvArgs): void {
  const header = tokens.stringsOf(0);
  const agrees = (name: string, column: number): boolean =>
    nameKey(name, caseSensitive) === nameKey(header[column] ?? '', caseSensitive);
  if (header.length === names.length && names.every(agrees)) return;
  throw new RecordError(
    'CSV_HEADER_MISMATCH',
    `The header has ${describeValue(header)}, but the schema has ${describeValue(names)}. ` +
      'Correct one of them, or leave enforceSchema on to read by position.',
    tokens.startOf(0),
  );
}

export const readCsv: StageFactory<CsvArgs> = (args, { output }) => {
  const maker = new CsvRowMaker(output, args);
  const names = maker.fields.map(({ name }) => name);
  return async (pieces) =>
    concatBatches(
      await parsePieces(pieces, args, (text) => {
        const tokens = tokenize(text, args);
        const hasHeader = args.header && text.startsFile && tokens.recordCount > 0;
        if (hasHeader && !args.enforceSchema) checkHeader(tokens, names, args);
        return maker.rows(tokens, recordsFrom(hasHeader ? 1 : 0, tokens));
      }),
    );
};

function recordsToInferFrom(tokens: CsvTokenizer, text: PieceText, args: CsvInferenceArgs): Int32Array {
  if (!args.header || args.multiLine) return recordsFrom(args.header && text.startsFile ? 1 : 0, tokens);
  // Spark leaves out every line that repeats the header, wherever it stands.
  const header = Buffer.from(args.firstLine);
  const records = new Int32Array(tokens.recordCount);
  let count = 0;
  for (let record = 0; record < tokens.recordCount; record++) {
    const start = tokens.startOf(record);
    if (tokens.endOf(record) - start === header.length && matchesAt(tokens.text, start, header)) continue;
    records[count++] = record;
  }
  return records.subarray(0, count);
}

/** Gives the names of the columns' types for each piece. */
export const inferCsv: StageFactory<CsvInferenceArgs, string[][]> = (args) => {
  const inference = new CsvInference(args);
  return (pieces) =>
    parsePieces(pieces, args, (text) => {
      const tokens = tokenize(text, args);
      const records = new CsvRecords(tokens, recordsToInferFrom(tokens, text, args), args);
      return Array.from({ length: args.width }, (_, column) =>
        inference.typeOf(records.cellsOf(column)).simpleString(),
      );
    });
};
