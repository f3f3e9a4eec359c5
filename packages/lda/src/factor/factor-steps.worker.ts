import { aligned, Heap } from '@hibana/dataframe/internal';
import { loadKernels, type Product } from '../kernels.js';
import { MAX_TASKS, SCRATCH_ROWS, Slot, SLOT_WORDS } from '../train/layout.js';
import { trainingSteps as ldaSteps, type StepArgs, type Steps } from '../train/steps.worker.js';

/** The region `spare` starts with a square matrix, with a row for each topic. */
export type FactorSteps = Steps & {
  /** Each document's product with `rows`, for `projectBack`. */
  projectDocuments(task: number): void;
  /** Adds to `sums` what the window's documents have left for a range of words. */
  projectBack(range: number, documents: number): void;
  /** Tallies the squares of those products: the positive as totals, and the negative as evidence. */
  measureSigns(task: number): void;
  /** A document's counts become its product times `topicScales`, or `fill` where that is not positive. */
  startDocuments(task: number, fill: number): void;
  /** A sweep on the documents' counts against the square matrix. Its two figures are the tally's first totals. */
  descendDocuments(task: number): void;
  /** The same on `rows`, towards `sums`, which it clears. */
  descendWords(block: number): void;
  /** A task takes `run` rows of the product. */
  multiplyAdd(task: number, run: number, ...product: Product): void;
};

export function trainingSteps(args: StepArgs, lane: number): FactorSteps {
  const { layout } = args;
  const { at, stride, width, vocabSize } = layout;
  const steps = ldaSteps(args, lane);
  const heap = new Heap(args.memory);
  const kernels = loadKernels(args.memory, 8, args.module);
  const slots = heap.integers(at.slots, layout.window.documents * SLOT_WORDS);
  const taskStarts = heap.integers(at.taskStarts, MAX_TASKS + 1);
  const rangeCuts = heap.integers(at.rangeCuts, MAX_TASKS + 1);
  const doubles = new Float64Array(args.memory.buffer);
  const slopes = at.scratch + lane * aligned(SCRATCH_ROWS * stride);

  function emptyTally(task: number): number {
    const address = at.tallies + task * layout.tallyBytes;
    doubles.fill(0, address / 8, address / 8 + 2 * width + 1);
    return address;
  }

  /** Visits a task's documents, with the addresses of their products and of their counts. */
  function forEachProduct(task: number, visit?: (theta: number, counts: number) => void): void {
    for (let slot = taskStarts[task]; slot < taskStarts[task + 1]; slot++) {
      const start = slot * SLOT_WORDS;
      const theta = at.thetas + slot * stride;
      kernels.project(slots[start + Slot.record], slots[start + Slot.entries], at.rows, stride, theta);
      // A record starts with its weights, which are what `scatter` is to multiply by.
      slots[start + Slot.ratios] = slots[start + Slot.record];
      visit?.(theta, at.documentCounts + (layout.streams ? slot : slots[start + Slot.row]) * stride);
    }
  }

  return {
    ...steps,

    projectDocuments: (task) => forEachProduct(task),

    projectBack(range, documents) {
      if (width > 4) steps.scatter(range, documents);
      else
        kernels.scatterTiles(at.slots, documents, at.thetas, at.sums, rangeCuts[range + 1], rangeCuts[range]);
    },

    measureSigns(task) {
      const tally = emptyTally(task) / 8;
      forEachProduct(task, (theta) => {
        for (let topic = 0; topic < width; topic++) {
          const product = doubles[theta / 8 + topic];
          doubles[tally + (product > 0 ? 0 : width) + topic] += product * product;
        }
      });
    },

    startDocuments(task, fill) {
      forEachProduct(task, (theta, counts) => {
        for (let topic = 0; topic < width; topic++) {
          const scale = doubles[at.topicScales / 8 + topic];
          if (scale === 0) continue;
          const count = doubles[theta / 8 + topic] * scale;
          doubles[counts / 8 + topic] = count > 0 ? count : fill;
        }
      });
    },

    descendDocuments(task) {
      const tally = emptyTally(task);
      forEachProduct(task, (theta, counts) => {
        kernels.descend(counts, theta, at.spare, stride, slopes, tally);
        kernels.clearRow(theta, stride);
        kernels.addRow(theta, counts, stride);
      });
    },

    descendWords(block) {
      const tally = emptyTally(block);
      const end = Math.floor(((block + 1) * vocabSize) / layout.blocks);
      for (let word = Math.floor((block * vocabSize) / layout.blocks); word < end; word++) {
        kernels.descend(at.rows + word * stride, at.sums + word * stride, at.spare, stride, slopes, tally);
        kernels.clearRow(at.sums + word * stride, stride);
      }
    },

    multiplyAdd(task, run, c, cStride, a, aRowStep, aInnerStep, b, bStride, rows, inner, bytes) {
      const first = task * run;
      const [into, left, count] = [c + first * cStride, a + first * aRowStep, Math.min(run, rows - first)];
      kernels.multiplyAdd(into, cStride, left, aRowStep, aInnerStep, b, bStride, count, inner, bytes);
    },
  };
}
