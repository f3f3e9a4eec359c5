import { readFileSync } from 'node:fs';
import type { Examples } from './examples.js';
import { softmax, type LinearModel } from './linear-model.js';

export type LossModel = LinearModel & { readonly isMultinomial: boolean };

/** Where some rows' loss is added up. */
export interface LossSums {
  /** The gradient, and after it the loss. */
  readonly sums: Float64Array;
  /** Scratch, with a place for each set. */
  readonly errors: Float64Array;
}

/** A function of ../../assembly, which describes it. */
type Kernel = (
  values: number,
  indices: number,
  entries: number,
  matrix: number,
  sets: number,
  row: number,
) => void;

let compiled: WebAssembly.Module | undefined;

/** The weighted log loss and its gradient. All arrays that it is given lie in its memory. */
export class LogLoss {
  private readonly kernels: Record<'addMargins' | 'addErrors', Kernel>;

  constructor(memory: WebAssembly.Memory) {
    compiled ??= new WebAssembly.Module(readFileSync(new URL('./kernels.wasm', import.meta.url)));
    this.kernels = new WebAssembly.Instance(compiled, { env: { memory } }).exports as LogLoss['kernels'];
  }

  add(examples: Examples, [first, end]: readonly [number, number], model: LossModel, into: LossSums): void {
    const { addMargins, addErrors } = this.kernels;
    const { weights, labels, offsets } = examples;
    const { sets, cells, isMultinomial } = model;
    const { sums, errors } = into;
    const [valuesAt, indicesAt] = [examples.values.byteOffset, examples.indices.byteOffset];
    const [cellsAt, sumsAt, errorsAt] = [cells.byteOffset, sums.byteOffset, errors.byteOffset];
    const intercepts = cells.length - sets;
    let loss = sums[cells.length];
    for (let row = first; row < end; row++) {
      const weight = weights[row];
      if (weight === 0) continue;
      const values = valuesAt + 8 * offsets[row];
      const indices = indicesAt + 4 * offsets[row];
      const entries = offsets[row + 1] - offsets[row];
      for (let set = 0; set < sets; set++) errors[set] = cells[intercepts + set];
      addMargins(values, indices, entries, cellsAt, sets, errorsAt);
      if (isMultinomial) {
        const own = errors[labels[row]];
        loss += weight * (softmax(errors) - own);
        errors[labels[row]] -= 1;
      } else {
        const against = labels[row] > 0 ? -errors[0] : errors[0];
        loss += weight * (Math.max(against, 0) + Math.log1p(Math.exp(-Math.abs(against))));
        errors[0] = 1 / (1 + Math.exp(-errors[0])) - labels[row];
      }
      for (let set = 0; set < sets; set++) sums[intercepts + set] += errors[set] *= weight;
      addErrors(values, indices, entries, sumsAt, sets, errorsAt);
    }
    sums[cells.length] = loss;
  }
}
