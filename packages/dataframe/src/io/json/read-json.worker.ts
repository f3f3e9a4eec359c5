import { concatBatches } from '../../batch/reshape.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { forEachLine } from '../text/lines.js';
import { parsePieces, type TextLayout } from '../text/piece.js';
import type { JsonOptions } from './json-options.js';
import { JsonRecords } from './json-records.js';

export interface JsonArgs extends JsonOptions, TextLayout {
  readonly multiLine: boolean;
}

function recordsOf(bytes: Buffer, args: JsonArgs): JsonRecords {
  const records = new JsonRecords(bytes, args);
  if (args.multiLine) records.add(0, bytes.length);
  else forEachLine(bytes, args.lineSep, (start, end) => records.add(start, end));
  return records;
}

export const readJson: StageFactory<JsonArgs> =
  (args, { output }) =>
  async (pieces) =>
    concatBatches(await parsePieces(pieces, args, ({ bytes }) => recordsOf(bytes, args).rows(output)));

/** Gives what each piece holds, as the JSON text of a type. */
export const inferJson: StageFactory<JsonArgs, string[]> = (args) => (pieces) =>
  parsePieces(pieces, args, ({ bytes }) => recordsOf(bytes, args).seenType().json());
