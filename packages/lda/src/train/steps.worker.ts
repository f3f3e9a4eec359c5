import { aligned, Heap, sum } from '@hibana/dataframe/internal';
import { loadKernels } from '../kernels.js';
import { digamma } from '../numeric/special.js';
import { trainingStepLimit } from '../step-limits.js';
import { rowsToTopics } from '../model-numbers.js';
import { MAX_TASKS, NEAR_BYTES, SCRATCH_ROWS, Slot, SLOT_WORDS, type Layout } from './layout.js';

export interface StepArgs {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly layout: Layout;
  /** Shared, and filled by `exportTopics`. */
  readonly topics: Float64Array;
}

/** The first number is the task's: a run of the window's documents, a range of words or a block of words. */
export type Steps = {
  /** Online's variational inference. Tallies the topic counts, E[log theta] and the log likelihood. */
  inferDocuments(task: number): void;
  /** EM steps on the documents' own counts. Tallies the topic counts and the log likelihood. */
  refineDocuments(task: number): void;
  /** As `refineDocuments`, and also tallies the topics in use. */
  studyDocuments(task: number, steps: number, sharpening: number, afresh: number): void;
  /** EM's random start. Tallies the topic counts. */
  splitDocuments(task: number, seed: number): void;
  splitWords(range: number, documents: number, seed: number): void;
  scatter(range: number, documents: number): void;
  /** `scatter` and `blend` for a batch that is one window, with the same bits and half the trips to memory. */
  scatterAndBlend(nearRange: number, documents: number, step: number, gain: number): void;
  randomTopics(block: number, seed: number, mean: number): void;
  tallyTopics(block: number): void;
  blend(block: number, step: number, gain: number): void;
  /** Makes `rows` from `counts` for EM, with `smoothing` added. */
  smooth(block: number): void;
  /** Makes `rows` from `counts` for online, with `topicScales` as the offsets. */
  expectTopics(block: number): void;
  exportTopics(block: number): void;
};

export function trainingSteps({ module, memory, layout, topics }: StepArgs, lane: number): Steps {
  const { k, vocabSize, floatBytes, stride, width, at } = layout;
  const heap = new Heap(memory);
  const kernels = loadKernels(memory, floatBytes, module);
  const slots = heap.integers(at.slots, layout.window.documents * SLOT_WORDS);
  const taskStarts = heap.integers(at.taskStarts, MAX_TASKS + 1);
  const rangeCuts = heap.integers(at.rangeCuts, MAX_TASKS + 1);
  const nearCuts = heap.integers(at.nearCuts, MAX_TASKS + 1);
  const counts = heap.floats(floatBytes, at.counts, vocabSize * width);
  const scratch = at.scratch + lane * aligned(SCRATCH_ROWS * stride);
  const [pull, gamma, shares] = [scratch, scratch + stride, scratch + 2 * stride];

  const blockStart = (block: number): number => Math.floor((block * vocabSize) / layout.blocks);
  const field = (slot: number, name: number): number => slots[slot * SLOT_WORDS + name];
  const countsOf = (slot: number): number =>
    at.documentCounts + (layout.streams ? slot : field(slot, Slot.row)) * stride;

  function emptyTally(task: number): number {
    const address = at.tallies + task * layout.tallyBytes;
    heap.doubles(address, 2 * width + 1).fill(0);
    return address;
  }

  function refine(slot: number, steps: number, sharpening: number): void {
    kernels.refine(
      field(slot, Slot.record),
      field(slot, Slot.entries),
      at.rows,
      stride,
      at.thetas + slot * stride,
      field(slot, Slot.ratios),
      countsOf(slot),
      at.documentPrior,
      at.topicScales,
      steps,
      sharpening,
    );
  }

  function refineShort(slot: number): void {
    refine(slot, 1, 0);
    kernels.refineShort(
      field(slot, Slot.record),
      field(slot, Slot.entries),
      at.rows,
      stride,
      at.thetas + slot * stride,
      field(slot, Slot.ratios),
      countsOf(slot),
      at.documentPrior,
      at.topicScales,
      field(slot, Slot.owns),
      shares,
    );
  }

  /** In doubles, after a sweep whose mixture adds up to `mass`. */
  function likelihoodOf(slot: number, mass: number): number {
    const [record, entries] = [field(slot, Slot.record), field(slot, Slot.entries)];
    return kernels.documentLikelihood(record, entries, field(slot, Slot.ratios), mass);
  }

  function scatterTo(sums: number, documents: number, first: number, end: number): void {
    const { slots: window, thetas, rows, documentPrior, topicScales } = at;
    kernels.scatter(window, documents, thetas, sums, rows, documentPrior, topicScales, stride, first, end);
  }

  return {
    inferDocuments(task) {
      const tally = heap.doubles(emptyTally(task), 2 * width + 1);
      const [pulls, gammas, start] = [pull, gamma, at.startGamma].map((address) => heap.doubles(address, k));
      const thetas = heap.doubles(at.thetas, layout.window.documents * width);
      for (let slot = taskStarts[task]; slot < taskStarts[task + 1]; slot++) {
        gammas.set(start);
        kernels.infer(
          field(slot, Slot.record),
          field(slot, Slot.entries),
          at.rows,
          stride,
          at.thetas + slot * stride,
          field(slot, Slot.ratios),
          pull,
          gamma,
          at.documentPrior,
          k,
          trainingStepLimit(field(slot, Slot.entries), k),
        );
        tally[2 * width] += likelihoodOf(slot, 1);
        const offset = digamma(sum(gammas));
        for (let topic = 0; topic < k; topic++) {
          tally[topic] += thetas[slot * width + topic] * pulls[topic];
          tally[width + topic] += digamma(gammas[topic]) - offset;
        }
      }
    },

    refineDocuments(task) {
      const tally = emptyTally(task);
      const priorMass = kernels.rowSum(at.documentPrior, stride);
      let logLikelihood = 0;
      for (let slot = taskStarts[task]; slot < taskStarts[task + 1]; slot++) {
        const mass = priorMass + kernels.rowSum(countsOf(slot), stride);
        refine(slot, 1, 0);
        kernels.addRow(tally, countsOf(slot), stride);
        logLikelihood += likelihoodOf(slot, mass);
      }
      heap.doubles(tally, 2 * width + 1)[2 * width] = logLikelihood;
    },

    studyDocuments(task, steps, sharpening, afresh) {
      const tally = emptyTally(task);
      let logLikelihood = 0;
      for (let slot = taskStarts[task]; slot < taskStarts[task + 1]; slot++) {
        const isShort = field(slot, Slot.owns) !== 0;
        // Starting afresh keeps a short document from holding on to its first topics.
        if (afresh || isShort) kernels.clearRow(countsOf(slot), stride);
        if (isShort) refineShort(slot);
        else refine(slot, steps, sharpening);
        kernels.addRow(tally, countsOf(slot), stride);
        kernels.addTables(tally + width * 8, countsOf(slot), at.documentPrior, stride);
        logLikelihood += kernels.logLikelihood(
          field(slot, Slot.record),
          field(slot, Slot.entries),
          field(slot, Slot.ratios),
        );
      }
      heap.doubles(tally, 2 * width + 1)[2 * width] = logLikelihood;
    },

    splitDocuments(task, seed) {
      const tally = emptyTally(task);
      for (let slot = taskStarts[task]; slot < taskStarts[task + 1]; slot++) {
        const [record, entries] = [field(slot, Slot.record), field(slot, Slot.entries)];
        kernels.splitDocument(
          record,
          entries,
          countsOf(slot),
          stride,
          k,
          seed,
          field(slot, Slot.row),
          shares,
        );
        kernels.addRow(tally, countsOf(slot), stride);
      }
    },

    splitWords(range, documents, seed) {
      const [end, first] = [rangeCuts[range], rangeCuts[range + 1]];
      kernels.splitWords(at.slots, documents, at.counts, stride, k, seed, shares, first, end);
    },

    scatter(range, documents) {
      scatterTo(at.sums, documents, rangeCuts[range + 1], rangeCuts[range]);
    },

    scatterAndBlend(range, documents, step, gain) {
      const [first, end] = [nearCuts[range], nearCuts[range + 1]];
      // Addresses wrap around, so this puts the row of `first` at the start of the lane's own sums.
      const sums = at.nearSums + lane * NEAR_BYTES - first * stride;
      scatterTo(sums, documents, first, end);
      kernels.blend(at.counts, at.rows, sums, at.base, at.wordPrior, stride, step, gain, first, end);
    },

    randomTopics(block, seed, mean) {
      kernels.randomTopics(at.counts, stride, k, seed, mean, blockStart(block), blockStart(block + 1));
    },

    tallyTopics(block) {
      const tally = emptyTally(block);
      const end = blockStart(block + 1);
      for (let word = blockStart(block); word < end; word++)
        kernels.addRow(tally, at.counts + word * stride, stride);
    },

    blend(block, step, gain) {
      const [first, end] = [blockStart(block), blockStart(block + 1)];
      kernels.blend(at.counts, at.rows, at.sums, at.base, at.wordPrior, stride, step, gain, first, end);
    },

    smooth(block) {
      kernels.smooth(at.counts, at.rows, at.smoothing, stride, blockStart(block), blockStart(block + 1));
    },

    expectTopics(block) {
      kernels.expectTopics(
        at.counts,
        at.rows,
        stride,
        at.topicScales,
        blockStart(block),
        blockStart(block + 1),
      );
    },

    exportTopics(block) {
      rowsToTopics(counts, width, { k, vocabSize, topics }, blockStart(block), blockStart(block + 1));
    },
  };
}
