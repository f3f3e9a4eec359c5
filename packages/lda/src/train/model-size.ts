import { totalmem } from 'node:os';
import { HibanaError, MAX_HEAP_BYTES } from '@hibana/dataframe/internal';
import { strideOf, type FloatBytes } from '../kernels.js';

/** What decides the memory that training needs, apart from the vocabulary. */
export interface ModelShape {
  readonly k: number;
  readonly floatBytes: FloatBytes;
  /** How many matrices of k by vocabSize it works on. */
  readonly matrices: number;
}

/** Room for a window of documents beside the matrices. */
const WINDOW_ALLOWANCE = 2 ** 27;

function matrixBytes({ k, floatBytes }: Omit<ModelShape, 'matrices'>, vocabSize: number): number {
  return strideOf(k, floatBytes) * vocabSize;
}

function gibibytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toFixed(1)} GiB`;
}

export function tooLarge(k: number, vocabSize: number, needed: number, limit: number, owner: string): Error {
  return new HibanaError(
    'MODEL_TOO_LARGE',
    `A model with k = ${k} and ${vocabSize} terms would need ${gibibytes(needed)} of memory, and ${owner} ` +
      `${gibibytes(limit)}. Lower k or the vocabulary's size; LDA's optimizer 'fast' needs the least.`,
  );
}

export function checkModelFits(shape: ModelShape, vocabSize: number): void {
  const working = shape.matrices * matrixBytes(shape, vocabSize);
  const addressable = MAX_HEAP_BYTES - WINDOW_ALLOWANCE;
  if (working > addressable) throw tooLarge(shape.k, vocabSize, working, addressable, 'the kernels can use');
  const result = matrixBytes({ k: shape.k, floatBytes: 8 }, vocabSize);
  const withResult = working + result;
  const installed = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  if (withResult > installed) throw tooLarge(shape.k, vocabSize, withResult, installed, 'this machine has');
}
