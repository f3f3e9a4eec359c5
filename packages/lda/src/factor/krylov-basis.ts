import { uniformStream } from '../numeric/random.js';
import { symmetricEigen, type Eigen } from '../numeric/symmetric-eigen.js';
import type { FactorSpace, Panel } from './factor-space.js';

/** What is left of a column that has shrunk this much, beside the matrix, is rounding error. */
const VANISHED = 1e-14;
/** A column that has shrunk this much is no longer at right angles to the basis. */
const SHRUNK = 1e-5;
const ROTATED_ROWS = 4096;

/** The bytes that a basis of `capacity` vectors needs. */
export function basisBytes(vocabSize: number, capacity: number): number {
  return 8 * capacity * (vocabSize + capacity + Math.min(vocabSize, ROTATED_ROWS));
}

function columnProduct(cells: Float64Array, width: number, left: number, right: number): number {
  let total = 0;
  for (let row = 0; row < cells.length; row += width) total += cells[row + left] * cells[row + right];
  return total;
}

/**
 * An orthonormal basis that block Lanczos grows for A = X'X, with A as it looks in that basis. The block that is to
 * join it next lies in the space's `sums`. Once it spans all terms, further vectors are zero.
 */
export class KrylovBasis {
  size = 0;
  readonly block: number;
  private readonly terms: number;
  private readonly vectors: Float64Array;
  private readonly factors: Float64Array;
  private readonly rotated: Float64Array;
  private readonly next: Float64Array;
  private readonly projected: Float64Array[];
  /** A times the last block is its part in the basis, plus the next block times this. */
  private remainder: Float64Array[] = [];
  /** In exact arithmetic, A times the last block has no part along the vectors before this. */
  private firstCoupled = 0;
  private magnitude = 0;
  private readonly uniform: () => number;

  constructor(
    private readonly space: FactorSpace,
    readonly capacity: number,
    key: number,
  ) {
    const { heap, layout, own } = space;
    this.block = layout.k;
    this.terms = layout.vocabSize;
    this.vectors = heap.doubles(own, this.terms * capacity);
    this.factors = heap.doubles(own + this.vectors.byteLength, capacity * capacity);
    const rotatedAt = this.factors.byteOffset + this.factors.byteLength;
    this.rotated = heap.doubles(rotatedAt, Math.min(this.terms, ROTATED_ROWS) * capacity);
    this.next = heap.doubles(layout.at.sums, this.terms * this.block);
    this.projected = Array.from({ length: capacity }, () => new Float64Array(capacity));
    this.uniform = uniformStream(key);
    // The block is all zeros, so this fills it at random.
    for (let turn = 0; turn < 2; turn++) this.orthonormalize();
  }

  /** Adds the next block, and makes the one after it with a sweep over the documents. */
  async grow(): Promise<void> {
    const { space, block, next, vectors, capacity, projected } = this;
    const first = this.size;
    for (let term = 0; term < this.terms; term++) {
      for (let at = 0; at < block; at++) vectors[term * capacity + first + at] = next[term * block + at];
    }
    this.size += block;
    space.matrix(space.layout.at.rows).set(next);
    next.fill(0);
    await space.sweep(['projectDocuments']);

    for (let row = 0; row < this.size; row++) projected[row].fill(0, first, this.size);
    for (const from of [this.firstCoupled, 0]) {
      await this.removeBasis(from);
      for (let row = from; row < this.size; row++) {
        for (let at = 0; at < block; at++)
          projected[row][first + at] -= this.factors[(row - from) * block + at];
      }
    }
    for (let column = first; column < this.size; column++) {
      for (let row = 0; row < column; row++) projected[column][row] = projected[row][column];
      this.magnitude = Math.max(this.magnitude, projected[column][column]);
    }
    this.firstCoupled = first;

    const made = this.orthonormalize();
    let { isSound } = made;
    this.remainder = made.triangle;
    for (let turn = 0; turn < 2 && !isSound; turn++) {
      await this.removeBasis(0);
      isSound = this.orthonormalize(1).triangle.every((row, at) => row[at] > 0.5);
    }
  }

  /** The best guesses at A's eigenvalues, and for the first `count` how far each is from being one. */
  estimates(count: number): { values: number[]; residuals: number[] } {
    const { values, vectors } = this.eigen(this.size - this.block);
    const residualOf = (tail: Float64Array): number =>
      Math.hypot(...this.remainder.map((row) => row.reduce((total, cell, at) => total + cell * tail[at], 0)));
    return { values, residuals: vectors.slice(0, count).map(residualOf) };
  }

  /** Keeps only the best guesses at the first `count` eigenvectors, a multiple of four. Returns their values. */
  async restart(count: number): Promise<number[]> {
    const { space, capacity, size, rotated, factors, vectors, terms } = this;
    const eigen = this.eigen(0);
    eigen.vectors.slice(0, count).forEach((vector, column) => {
      vector.forEach((weight, row) => (factors[row * count + column] = weight));
    });
    const panelOf = (cells: Float64Array): Panel => ({
      address: cells.byteOffset,
      stride: count * 8,
      columns: count,
    });
    for (let first = 0; first < terms; first += ROTATED_ROWS) {
      const rows = Math.min(ROTATED_ROWS, terms - first);
      const old = { address: vectors.byteOffset + first * capacity * 8, stride: capacity * 8, columns: size };
      rotated.fill(0, 0, rows * count);
      await space.addProduct(panelOf(rotated), old, panelOf(factors), rows);
      for (let row = 0; row < rows; row++) {
        vectors.set(rotated.subarray(row * count, (row + 1) * count), (first + row) * capacity);
      }
    }
    for (let row = 0; row < count; row++) this.projected[row].fill(0)[row] = eigen.values[row];
    this.size = count;
    this.firstCoupled = 0;
    return eigen.values.slice(0, count);
  }

  copyVector(column: number, into: Float64Array): void {
    for (let term = 0; term < this.terms; term++) into[term] = this.vectors[term * this.capacity + column];
  }

  private eigen(firstRow: number): Eigen {
    const rows = this.projected.slice(0, this.size).map((row) => row.slice(0, this.size));
    return symmetricEigen(rows, firstRow);
  }

  /** Adds to the next block the vectors from `first` on, times `factors`, so that it has no part along them. */
  private async removeBasis(first: number): Promise<void> {
    const { space, factors } = this;
    const columns = this.size - first;
    const basis = { address: this.vectors.byteOffset + first * 8, stride: this.capacity * 8, columns };
    const [next, parts] = [space.panel(this.next.byteOffset), space.panel(factors.byteOffset)];
    factors.fill(0, 0, columns * this.block);
    await space.addCrossProduct(parts, basis, next, this.terms);
    for (let cell = 0; cell < columns * this.block; cell++) factors[cell] = -factors[cell];
    await space.addProduct(next, basis, parts, this.terms);
  }

  /** Gram-Schmidt within the next block, whose columns were about `scale` long. One that vanishes is drawn anew. */
  private orthonormalize(scale: number = this.magnitude): { triangle: Float64Array[]; isSound: boolean } {
    const { next, block } = this;
    const triangle = Array.from({ length: block }, () => new Float64Array(block));
    let isSound = true;
    for (let column = 0; column < block; column++) {
      let length = Math.sqrt(columnProduct(next, block, column, column));
      const hasRoom = this.size + column < this.terms;
      if (hasRoom && length <= SHRUNK * scale) isSound = false;
      if (hasRoom && length <= VANISHED * scale) {
        for (let cell = column; cell < next.length; cell += block) next[cell] = this.uniform() - 0.5;
        for (let earlier = 0; earlier < column; earlier++) this.removeColumn(earlier, column);
        length = Math.sqrt(columnProduct(next, block, column, column));
      } else if (hasRoom) {
        triangle[column][column] = length;
      }
      const factor = hasRoom ? 1 / length : 0;
      for (let cell = column; cell < next.length; cell += block) next[cell] *= factor;
      for (let later = column + 1; later < block; later++)
        triangle[column][later] = this.removeColumn(column, later);
    }
    return { triangle, isSound };
  }

  private removeColumn(unit: number, from: number): number {
    const { next, block } = this;
    const part = columnProduct(next, block, unit, from);
    for (let row = 0; row < next.length; row += block) next[row + from] -= part * next[row + unit];
    return part;
  }
}
