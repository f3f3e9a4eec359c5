import { batchToArrays, type StageFactory } from '@hibana/dataframe/internal';
import { csvCell, guarded, LONGEST_CELL } from '@hibana/explorer/internal';
import { mainTopic, roundedShares, SHARE_DIGITS } from './shares.js';

export interface DocumentRows {
  readonly bytes: Uint8Array;
  readonly rowCount: number;
  readonly cutCells: number;
}

/** Lines of documents.csv, from columns of strings and then one of mixtures of `k` topics. */
export const documentRows: StageFactory<number, DocumentRows> =
  (k, { input }) =>
  (batch) => {
    let cutCells = 0;
    const lines = batchToArrays(batch, input).map((row) => {
      const values: (string | null)[] = row.slice(0, -1);
      const shares = roundedShares(row.at(-1));
      cutCells += values.filter((value) => guarded(value ?? '').length > LONGEST_CELL).length;
      const shareCells =
        shares.length > 0 ? shares.map((share) => share.toFixed(SHARE_DIGITS)) : Array(k).fill('');
      return `${values.map(csvCell).join(',')},${mainTopic(shares) ?? ''},${shareCells.join(',')}\r\n`;
    });
    return { bytes: Buffer.from(lines.join('')), rowCount: batch.rowCount, cutCells };
  };
