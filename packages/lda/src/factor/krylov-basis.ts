import { loadKernels, type Kernels } from '../kernels.js';
import { uniformStream } from '../numeric/random.js';
import type { FactorSpace, Panel } from './factor-space.js';

/** What is left of a column that has shrunk this much, beside the matrix, is rounding error. */
const VANISHED = 1e-14;
/** A column that has shrunk this much is no longer at right angles to the basis. */
const SHRUNK = 1e-5;
const ROTATED_ROWS = 4096;

interface Eigen {
  /** Falling. */
  readonly values: number[];
  /** For each value, the last entries of its unit vector. */
  readonly vectors: Float64Array[];
}

/** The bytes that a basis of `capacity` vectors needs. */
export function basisBytes(vocabSize: number, capacity: number): number {
  return 8 * capacity * (vocabSize + 2 * capacity + 3 + Math.min(vocabSize, ROTATED_ROWS));
}

/**
 * An orthonormal basis that block Lanczos grows for A = X'X, with A as it looks in that basis. The block that is to
 * join it next lies in the space's `sums`. Once it spans all terms, further vectors are zero.
 */
export class KrylovBasis {
  size = 0;
  readonly block: number;
  private readonly terms: number;
  private readonly kernels: Kernels;
  private readonly vectors: Float64Array;
  private readonly factors: Float64Array;
  private readonly eigenvalues: Float64Array;
  private readonly eigenvectors: Float64Array;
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
    this.kernels = loadKernels(heap.memory, 8);
    const after = (region: Float64Array, length: number): Float64Array =>
      heap.doubles(region.byteOffset + region.byteLength, length);
    this.vectors = heap.doubles(own, this.terms * capacity);
    this.factors = after(this.vectors, capacity * capacity);
    this.eigenvalues = after(this.factors, 3 * capacity);
    this.eigenvectors = after(this.eigenvalues, capacity * capacity);
    this.rotated = after(this.eigenvectors, Math.min(this.terms, ROTATED_ROWS) * capacity);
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
    const bytes = block * 8;
    this.kernels.copyRows(
      vectors.byteOffset + first * 8,
      capacity * 8,
      next.byteOffset,
      bytes,
      this.terms,
      bytes,
    );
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
    const { values, vectors } = this.eigen(this.block);
    const residualOf = (tail: Float64Array): number =>
      Math.hypot(...this.remainder.map((row) => row.reduce((total, cell, at) => total + cell * tail[at], 0)));
    return { values, residuals: vectors.slice(0, count).map(residualOf) };
  }

  /** Keeps only the best guesses at the first `count` eigenvectors, a multiple of four. Returns their values. */
  async restart(count: number): Promise<number[]> {
    const { space, capacity, size, rotated, factors, vectors, terms } = this;
    const eigen = this.eigen(size);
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
      this.kernels.copyRows(old.address, old.stride, rotated.byteOffset, count * 8, rows, count * 8);
    }
    for (let row = 0; row < count; row++) this.projected[row].fill(0)[row] = eigen.values[row];
    this.size = count;
    this.firstCoupled = 0;
    return eigen.values.slice(0, count);
  }

  copyVector(column: number, into: Float64Array): void {
    for (let term = 0; term < this.terms; term++) into[term] = this.vectors[term * this.capacity + column];
  }

  /** Of A as it looks in the basis, with the last `width` entries of each vector. */
  private eigen(width: number): Eigen {
    const { size, factors, eigenvalues, eigenvectors } = this;
    for (let row = 0; row < size; row++) factors.set(this.projected[row].subarray(0, size), row * size);
    this.kernels.symmetricEigen(
      factors.byteOffset,
      size,
      eigenvalues.byteOffset,
      eigenvectors.byteOffset,
      width,
    );
    const order = [...Array(size).keys()].sort((a, b) => eigenvalues[b] - eigenvalues[a]);
    return {
      values: order.map((at) => eigenvalues[at]),
      vectors: order.map((at) => eigenvectors.subarray(at * width, (at + 1) * width)),
    };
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
      let length = Math.sqrt(this.columnProduct(column, column));
      const hasRoom = this.size + column < this.terms;
      if (hasRoom && length <= SHRUNK * scale) isSound = false;
      if (hasRoom && length <= VANISHED * scale) {
        for (let cell = column; cell < next.length; cell += block) next[cell] = this.uniform() - 0.5;
        for (let earlier = 0; earlier < column; earlier++) this.removeColumn(earlier, column);
        length = Math.sqrt(this.columnProduct(column, column));
      } else if (hasRoom) {
        triangle[column][column] = length;
      }
      this.mixColumns(column, hasRoom ? 1 / length : 0, column, 0);
      for (let later = column + 1; later < block; later++)
        triangle[column][later] = this.removeColumn(column, later);
    }
    return { triangle, isSound };
  }

  private removeColumn(unit: number, from: number): number {
    const part = this.columnProduct(unit, from);
    this.mixColumns(from, 1, unit, -part);
    return part;
  }

  private columnProduct(left: number, right: number): number {
    const first = this.next.byteOffset;
    return this.kernels.dot(first + 8 * left, first + 8 * right, this.terms, 8 * this.block);
  }

  private mixColumns(target: number, kept: number, source: number, factor: number): void {
    const first = this.next.byteOffset;
    this.kernels.mix(first + 8 * target, kept, first + 8 * source, factor, this.terms, 8 * this.block);
  }
}
