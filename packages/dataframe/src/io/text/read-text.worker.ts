import type { Batch } from '../../batch/batch.js';
import { concatBatches } from '../../batch/reshape.js';
import type { StageFactory } from '../../stage/partition-stage.js';
import { stringColumn } from '../values/cells.js';
import { checkRecordSize } from '../values/parse-mode.js';
import { forEachLine } from './lines.js';
import { warnOfMisreading } from './misreading.js';
import { parsePieces, type PieceText, type TextLayout } from './piece.js';

export interface TextArgs extends TextLayout {
  readonly wholeText: boolean;
}

function textRows(text: PieceText, { wholeText, lineSep, limits, watch }: TextArgs): Batch {
  const { bytes } = text;
  warnOfMisreading(text, watch);
  const starts: number[] = [];
  const ends: number[] = [];
  const addRow = (start: number, end: number): void => {
    checkRecordSize(start, end, limits);
    starts.push(start);
    ends.push(end);
  };
  if (!wholeText) forEachLine(bytes, lineSep, addRow);
  else if (bytes.length > 0) addRow(0, bytes.length);
  const cells = { bytes, starts: new Int32Array(starts), ends: new Int32Array(ends) };
  return { rowCount: starts.length, columns: [stringColumn(cells)] };
}

export const readText: StageFactory<TextArgs> = (args) => async (pieces) =>
  concatBatches(await parsePieces(pieces, args, textRows));
