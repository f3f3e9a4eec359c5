// Stages over a column of documents' topic mixtures. A null or all-zero mixture is a document with no known term.
import { fixedColumn, IllegalArgumentException, isValid, listColumn } from '@hibana/dataframe/internal';
import { structColumn, validityOf } from '@hibana/dataframe/internal';
import type { ColumnData, StageFactory } from '@hibana/dataframe/internal';
import { featureBuffers } from '../corpus/records.js';
import { largest } from '../numeric/largest.js';

export type SimilarityMetric = 'cosine' | 'hellinger';

export interface MixtureArgs {
  readonly k: number;
}

export interface LeaderArgs extends MixtureArgs {
  readonly topics: readonly number[];
  readonly n: number;
}

export interface SimilarityArgs extends MixtureArgs {
  readonly query: Float64Array;
  readonly metric: SimilarityMetric;
}

/** The mixtures row after row, and the sum of each one's magnitudes. */
export function readMixtures(
  column: ColumnData,
  k: number,
): { mixtures: Float64Array; totals: Float64Array } {
  const { isSparse, sizeOf, indexOffsets, indices, valueOffsets, values } = featureBuffers(column);
  const mixtures = new Float64Array(column.length * k);
  const totals = new Float64Array(column.length);
  for (let row = 0; row < column.length; row++) {
    if (!isValid(column, row)) continue;
    if (sizeOf(row) !== k) {
      throw new IllegalArgumentException(
        'INVALID_FEATURE_VECTOR',
        `A topic distribution has size ${sizeOf(row)}, but the model has ${k} topics. ` +
          'Drop the column that another model added.',
      );
    }
    const first = valueOffsets[row];
    for (let at = 0; at < valueOffsets[row + 1] - first; at++) {
      mixtures[row * k + (isSparse(row) ? indices[indexOffsets[row] + at] : at)] = values[first + at];
      totals[row] += Math.abs(values[first + at]);
    }
  }
  return { mixtures, totals };
}

/** For each row, the topics for which it is among the batch's first `n`: only those can be among the frame's. */
export const batchLeaders: StageFactory<LeaderArgs> =
  ({ k, topics, n }) =>
  ({ rowCount, columns: [column] }) => {
    const { mixtures, totals } = readMixtures(column, k);
    const weights = new Float64Array(rowCount);
    const leaders = topics.flatMap((topic) => {
      for (let row = 0; row < rowCount; row++) {
        weights[row] = totals[row] > 0 ? mixtures[row * k + topic] : -Infinity;
      }
      return largest(weights, n).map((row) => ({ row, topic, weight: weights[row] }));
    });
    leaders.sort((a, b) => a.row - b.row);
    const offsets = new Int32Array(rowCount + 1);
    for (const { row } of leaders) offsets[row + 1]++;
    for (let row = 0; row < rowCount; row++) offsets[row + 1] += offsets[row];
    const fields = [
      fixedColumn(Int32Array.from(leaders, ({ topic }) => topic)),
      fixedColumn(Float64Array.from(leaders, ({ weight }) => weight)),
    ];
    return { rowCount, columns: [listColumn(offsets, structColumn(leaders.length, fields))] };
  };

function cosine(a: Float64Array, b: Float64Array): number {
  let product = 0;
  let aSquares = 0;
  let bSquares = 0;
  for (let topic = 0; topic < a.length; topic++) {
    product += a[topic] * b[topic];
    aSquares += a[topic] ** 2;
    bSquares += b[topic] ** 2;
  }
  return Math.max(-1, Math.min(1, product / Math.sqrt(aSquares * bSquares)));
}

const SIMILARITIES: Record<SimilarityMetric, typeof cosine> = {
  cosine,
  // The cosine of the roots is the Bhattacharyya coefficient.
  hellinger: (a, b) => 1 - Math.sqrt(1 - cosine(a.map(Math.sqrt), b.map(Math.sqrt))),
};

/** Null where either side has no known term. */
export const similarities: StageFactory<SimilarityArgs> =
  ({ k, query, metric }) =>
  ({ rowCount, columns: [column] }) => {
    const { mixtures } = readMixtures(column, k);
    const scores = new Float64Array(rowCount);
    for (let row = 0; row < rowCount; row++) {
      scores[row] = SIMILARITIES[metric](mixtures.subarray(row * k, (row + 1) * k), query);
    }
    const validity = validityOf(rowCount, (row) => !Number.isNaN(scores[row]));
    return { rowCount, columns: [fixedColumn(scores, validity)] };
  };

/** Each document's magnitudes as parts of 1; an empty list for a document with no known term. */
export const shareLists: StageFactory<MixtureArgs> =
  ({ k }) =>
  ({ rowCount, columns: [column] }) => {
    const { mixtures, totals } = readMixtures(column, k);
    const offsets = new Int32Array(rowCount + 1);
    const shares = new Float64Array(totals.filter((total) => total > 0).length * k);
    for (let row = 0, end = 0; row < rowCount; offsets[++row] = end) {
      if (!(totals[row] > 0)) continue;
      for (let topic = 0; topic < k; topic++)
        shares[end++] = Math.abs(mixtures[row * k + topic]) / totals[row];
    }
    return { rowCount, columns: [listColumn(offsets, fixedColumn(shares))] };
  };
