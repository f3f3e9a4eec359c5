import { concatBatches } from '../../batch/reshape.js';
import { describeValue } from '../../describe-value.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { nameKey } from '../read/read-request.js';
import { parsePieces, type PieceText } from '../text/piece.js';
import { matchesAt } from '../values/cells.js';
import { RecordError } from '../values/parse-mode.js';
import { dataRecords, firstOfTable, tokenize, type CsvArgs } from './csv-piece.js';
import { CsvRecords } from './csv-records.js';
import { CsvRowMaker } from './csv-rows.js';
import type { CsvTokenizer } from './csv-tokenizer.js';
import { CsvInference } from './infer-csv.js';

export interface CsvInferenceArgs extends CsvArgs {
  readonly width: number;
  readonly firstLine: string;
}

function checkHeader(
  tokens: CsvTokenizer,
  record: number,
  names: readonly string[],
  { caseSensitive }: CsvArgs,
): void {
  const header = tokens.stringsOf(record);
  const agrees = (name: string, column: number): boolean =>
    nameKey(name, caseSensitive) === nameKey(header[column] ?? '', caseSensitive);
  if (header.length === names.length && names.every(agrees)) return;
  throw new RecordError(
    'CSV_HEADER_MISMATCH',
    `The header has ${describeValue(header)}, but the schema has ${describeValue(names)}. ` +
      'Correct one of them, or leave enforceSchema on to read by position.',
    tokens.startOf(record),
  );
}

export const readCsv: StageFactory<CsvArgs> = (args, { output }) => {
  const maker = new CsvRowMaker(output, args);
  const names = maker.fields.map(({ name }) => name);
  return async (pieces) =>
    concatBatches(
      await parsePieces(pieces, args, (text, ofFile) => {
        const tokens = tokenize(text, ofFile);
        const first = firstOfTable(text, ofFile);
        const hasHeader = ofFile.header && text.startsFile && tokens.recordCount > first;
        if (hasHeader && !args.enforceSchema) checkHeader(tokens, first, names, args);
        return maker.rows(tokens, dataRecords(tokens, text, ofFile));
      }),
    );
};

function recordsToInferFrom(tokens: CsvTokenizer, text: PieceText, args: CsvInferenceArgs): Int32Array {
  if (!args.header || args.multiLine || args.titleRows !== undefined) return dataRecords(tokens, text, args);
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
    parsePieces(pieces, args, (text, ofFile) => {
      const tokens = tokenize(text, ofFile);
      const records = new CsvRecords(tokens, recordsToInferFrom(tokens, text, ofFile), args);
      return Array.from({ length: args.width }, (_, column) =>
        inference.typeOf(records.cellsOf(column)).simpleString(),
      );
    });
};
