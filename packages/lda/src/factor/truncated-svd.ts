import { sum } from '@hibana/dataframe/internal';
import { padded } from '../corpus/records.js';
import { sharedDoubles } from '../model-numbers.js';
import { factorNeeds, FactorSpace } from './factor-space.js';
import { basisBytes, KrylovBasis } from './krylov-basis.js';
import type { TermMatrix } from './term-matrix.js';

export interface SvdSettings {
  readonly k: number;
  /** An iteration multiplies about k vectors by the matrix and its transpose. */
  readonly maxIter: number;
  /** The largest residual of a squared singular value, as a share of it. */
  readonly tol: number;
  readonly key: number;
  readonly report?: (figures: { reconstructionError: number }) => Promise<void>;
}

export interface Svd {
  /** Falling; 0 beyond the matrix's rank. */
  readonly singularValues: Float64Array;
  /** The right singular vectors, one after the other, each with its largest entry positive; zeros beyond the rank. */
  readonly vectors: Float64Array;
  readonly hasConverged: boolean;
}

/** Squares below this share of the largest are rounding error. */
const NOISE = 1e-14;
const LEAST_CAPACITY = 64;

function turnPositive(vector: Float64Array): void {
  let peak = 0;
  for (let at = 0; at < vector.length; at++) if (Math.abs(vector[at]) > Math.abs(peak)) peak = vector[at];
  if (peak < 0) for (let at = 0; at < vector.length; at++) vector[at] = 0 - vector[at];
}

/** Returns whether it converged. */
async function iterate(basis: KrylovBasis, matrix: TermMatrix, settings: SvdSettings): Promise<boolean> {
  const { k, maxIter, tol, report } = settings;
  const terms = matrix.corpus.vocabSize;
  const steps = Math.ceil(k / basis.block);
  for (let step = 1; step <= maxIter * steps; step++) {
    if (basis.size + basis.block > basis.capacity)
      await basis.restart(padded(k + Math.floor((basis.capacity - k) / 4)));
    await basis.grow();
    const isWhole = basis.size >= terms;
    if (basis.size < k && !isWhole) continue;
    const { values, residuals } = basis.estimates(k);
    const isClose = residuals.every(
      (residual, at) => residual <= Math.max(tol * values[at], NOISE * values[0]),
    );
    const isDone = isWhole || (isClose && step > steps);
    if (isDone || step % steps === 0) {
      await report?.({
        reconstructionError: Math.sqrt(Math.max(0, matrix.squares - sum(values.slice(0, k)))),
      });
    }
    if (isDone) return true;
  }
  return false;
}

function decompose(matrix: TermMatrix, settings: SvdSettings, block: number): Promise<Svd> {
  const { corpus, signal } = matrix;
  const { k, key } = settings;
  const terms = corpus.vocabSize;
  const capacity = Math.min(Math.max(LEAST_CAPACITY, padded(2 * k) + 4 * block), padded(terms) + block);
  const needs = { ...factorNeeds(block, false, basisBytes(terms, capacity)), givenK: k };
  return FactorSpace.using(corpus, needs, { signal, sweeps: (8 * k) / block }, async (space) => {
    const basis = new KrylovBasis(space, capacity, key);
    const hasConverged = await iterate(basis, matrix, settings);
    const values = await basis.restart(Math.min(padded(k), basis.size));
    const singularValues = new Float64Array(k);
    const vectors = sharedDoubles(k * terms);
    for (let at = 0; at < k && values[at] > NOISE * values[0]; at++) {
      singularValues[at] = Math.sqrt(values[at]);
      const vector = vectors.subarray(at * terms, (at + 1) * terms);
      basis.copyVector(at, vector);
      turnPositive(vector);
    }
    return { singularValues, vectors, hasConverged };
  });
}

/** A block finds no more copies of a value than it has vectors, so a run of that many may have been cut short. */
function mayLackCopies(values: Float64Array, block: number): boolean {
  const isSame = (a: number, b: number): boolean => a - b <= 1e-6 * a;
  return values.some((value, at) => isSame(value, values[at + block - 1]) && !isSame(value, values.at(-1)!));
}

/** The k largest singular values, by block Lanczos with thick restarts on X'X, which is never formed. */
export async function truncatedSvd(matrix: TermMatrix, settings: SvdSettings): Promise<Svd> {
  const wide = padded(Math.min(settings.k, matrix.corpus.vocabSize));
  // Narrow blocks need the least arithmetic, and wide ones the fewest rounds.
  const block = matrix.corpus.rounds ? wide + 4 : padded(Math.ceil(wide / 8));
  const svd = await decompose(matrix, settings, block);
  if (block >= wide || !mayLackCopies(svd.singularValues, block)) return svd;
  return decompose(matrix, { ...settings, report: undefined }, wide);
}
