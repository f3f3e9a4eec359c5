// The kernels that turn labels into indices and back.
import { columnFromValues, columnToValues, describeValue, fixedColumn } from '@hibana/dataframe/internal';
import { HibanaError, STRING, type StageFactory } from '@hibana/dataframe/internal';
import { batchOf, cellName, type KernelArgs } from './kernel.js';

export type InvalidHandling = 'error' | 'skip' | 'keep';

/** The index of a row that is to be dropped. */
export const SKIPPED = -1;

interface IndexRule {
  readonly labelsArray: readonly (readonly string[])[];
  readonly handleInvalid: InvalidHandling;
}

export const indexLabels: StageFactory<KernelArgs & IndexRule> = ({ uid, inputCols, ...rule }) => {
  const indexes = rule.labelsArray.map((labels) => new Map(labels.map((label, index) => [label, index])));
  return (batch, place) => ({
    rowCount: batch.rowCount,
    columns: batch.columns.map((column, position) => {
      const indexOf = (label: string, row: number): number => {
        const index = indexes[position].get(label);
        if (index !== undefined) return index;
        if (rule.handleInvalid === 'keep') return rule.labelsArray[position].length;
        if (rule.handleInvalid === 'skip') return SKIPPED;
        const what = label === null ? 'null' : `the unseen label ${describeValue(label)}`;
        throw new HibanaError(
          'FAILED_EXECUTE_UDF',
          `${uid} found ${what} in ${cellName(inputCols[position], row, place)}. ` +
            "Set handleInvalid to 'keep' or 'skip'.",
        );
      };
      return fixedColumn(Float64Array.from(columnToValues(column, STRING), indexOf));
    }),
  });
};

export const labelIndices: StageFactory<KernelArgs & { labels: readonly string[] }> =
  ({ uid, inputCols, labels }, { input }) =>
  (batch, place) => {
    const found = columnToValues(batch.columns[0], input.fields[0].dataType).map((index, row) => {
      const label = index === null ? undefined : labels[Math.trunc(Number(index))];
      if (label !== undefined) return label;
      throw new HibanaError(
        'USER_RAISED_EXCEPTION',
        `${uid} found the unseen index ${index} in ${cellName(inputCols[0], row, place)}. ` +
          `It has ${labels.length} labels: give it more, or drop such rows.`,
      );
    });
    return batchOf(columnFromValues(found, STRING));
  };
