import { IllegalArgumentException } from '../errors.js';
import { javaDouble } from '../java-number.js';
import { toDoubles } from './vector.js';

/** A matrix whose `values` run column by column, or row by row if it `isTransposed`. */
export class DenseMatrix {
  /** The entries, column by column unless `isTransposed`. */
  readonly values: Float64Array;

  constructor(
    /** The height. In a `topicsMatrix()`, the number of terms. */
    readonly numRows: number,
    /** The width. In a `topicsMatrix()`, the number of topics. */
    readonly numCols: number,
    values: Iterable<number>,
    /** Whether `values` runs row by row. */
    readonly isTransposed: boolean = false,
  ) {
    this.values = toDoubles(values);
    if (this.values.length !== numRows * numCols) {
      throw new IllegalArgumentException(
        'INVALID_MATRIX',
        `A ${numRows} by ${numCols} matrix needs ${numRows * numCols} values, not ${this.values.length}.`,
      );
    }
  }

  /** The entry in a row and a column, both from 0. */
  get(row: number, column: number): number {
    const isInside = row >= 0 && row < this.numRows && column >= 0 && column < this.numCols;
    if (!isInside || !Number.isInteger(row) || !Number.isInteger(column)) {
      throw new IllegalArgumentException(
        'INVALID_MATRIX',
        `(${row}, ${column}) is outside a ${this.numRows} by ${this.numCols} matrix.`,
      );
    }
    return this.values[this.isTransposed ? row * this.numCols + column : column * this.numRows + row];
  }

  /** Every value, column by column. */
  toArray(): number[] {
    if (!this.isTransposed) return Array.from(this.values);
    return Array.from(this.values, (_, index) =>
      this.get(index % this.numRows, Math.floor(index / this.numRows)),
    );
  }

  /** The matrix with rows for columns. */
  transpose(): DenseMatrix {
    return new DenseMatrix(this.numCols, this.numRows, this.values, !this.isTransposed);
  }

  /** Aligned columns, cut to fit as Scala Spark cuts them. */
  toString(maxLines: number = 21, maxWidth: number = 80): string {
    const shownRows = this.numRows > maxLines ? maxLines - 1 : this.numRows;
    const columns: string[][] = [];
    let width = 0;
    while (columns.length < this.numCols && width < maxWidth) {
      const column = columns.length;
      const cells = Array.from({ length: shownRows }, (_, row) => javaDouble(this.get(row, column)));
      const cellWidth = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0) + 2;
      columns.push(cells.map((cell) => cell.padEnd(cellWidth)));
      width += cellWidth;
    }
    const moreColumns = `... (${this.numCols} total)`;
    if (columns.length < this.numCols) {
      while (columns.length > 0 && width + moreColumns.length >= maxWidth) width -= columns.pop()![0].length;
    }
    const lines = Array.from({ length: shownRows }, (_, row) => {
      const ending = row === 0 ? moreColumns : '...';
      return columns.map((cells) => cells[row]).join('') + (columns.length < this.numCols ? ending : '');
    });
    if (shownRows < this.numRows) lines.push(`... (${this.numRows} total)`);
    return lines.join('\n');
  }

  /** What `JSON.stringify` writes, which is what Spark's JSON files have. The `type` 1 means dense. */
  toJSON(): { type: 1; numRows: number; numCols: number; values: number[]; isTransposed: boolean } {
    const { numRows, numCols, values, isTransposed } = this;
    return { type: 1, numRows, numCols, values: [...values], isTransposed };
  }
}

/** Any matrix. Hibana has only dense ones. */
export type Matrix = DenseMatrix;

/** Makes matrices: `Matrices.dense(2, 2, [1, 2, 3, 4])` has the columns `[1, 2]` and `[3, 4]`. */
export const Matrices = {
  /** Takes the values column by column: `Matrices.dense(2, 2, [1, 2, 3, 4])` has the first row 1, 3. */
  dense: (numRows: number, numCols: number, values: Iterable<number>): DenseMatrix =>
    new DenseMatrix(numRows, numCols, [...values]),
  /** Returns its argument, since `ml` and `mllib` share their matrices here. */
  fromML: (matrix: Matrix): Matrix => matrix,
};
