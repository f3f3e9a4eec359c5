import { concatBatches } from '../../batch/reshape.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { forEachLine } from '../text/lines.js';
import { warnOfMisreading } from '../text/misreading.js';
import { parsePieces, type PieceText, type TextLayout } from '../text/piece.js';
import { checkRecordSize } from '../values/parse-mode.js';
import { forEachDocument } from './json-documents.js';
import type { JsonOptions } from './json-options.js';
import { JsonRecords } from './json-records.js';

export interface JsonArgs extends JsonOptions, TextLayout {
  readonly multiLine: boolean;
  /** With `multiLine`: each object is a record, where Spark reads a file's first value only. */
  readonly eachObject: boolean;
}

function recordsOf(text: PieceText, args: JsonArgs): JsonRecords {
  const { bytes } = text;
  warnOfMisreading(text, args.watch);
  const records = new JsonRecords(bytes, args);
  const add = (start: number, end: number): void => {
    checkRecordSize(start, end, args.limits);
    records.add(start, end);
  };
  if (!args.multiLine) forEachLine(bytes, args.lineSep, add);
  else if (args.eachObject) forEachDocument(bytes, add);
  else add(0, bytes.length);
  return records;
}

export const readJson: StageFactory<JsonArgs> =
  (args, { output }) =>
  async (pieces) =>
    concatBatches(await parsePieces(pieces, args, (text, ofFile) => recordsOf(text, ofFile).rows(output)));

/** Gives what each piece holds, as the JSON text of a type. */
export const inferJson: StageFactory<JsonArgs, string[]> = (args) => (pieces) =>
  parsePieces(pieces, args, (text, ofFile) => recordsOf(text, ofFile).seenType().json());
