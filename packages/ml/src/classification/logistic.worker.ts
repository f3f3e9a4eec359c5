import { denseVectorColumn, fixedColumn, Heap, planHeap, vectorBuffers } from '@hibana/dataframe/internal';
import type { RoundStep, StageFactory } from '@hibana/dataframe/internal';
import { cellName, inputWithoutNulls, type KernelArgs } from '../kernels/kernel.js';
import { sizeMismatch } from '../kernels/vector-weights.js';
import { examplesIn, type ExampleCounts } from './examples.js';
import { Classifier, type Decision, type LinearModel } from './linear-model.js';
import { LogLoss, type LossModel, type LossSums } from './log-loss.js';

export { packExamples } from './examples.js';

export type Rule = { readonly model: LinearModel; readonly decision: Decision };
export type Output = 'raw' | 'probabilities' | 'prediction';
type Step<Model, Partial> = RoundStep<Model, Partial, ExampleCounts>;

/** Weighted sums. Those of features are over the values that are not 0. */
export interface Spread {
  readonly classWeights: Map<number, number>;
  readonly squaredWeights: number;
  readonly weights: Float64Array;
  readonly means: Float64Array;
  /** Of the deviations from `means`. */
  readonly squares: Float64Array;
}

/** One running sum over all the rows, so that no bit depends on where the partitions end. */
export function spreadOf(partitions: ShardArgs['partitions'], features: number): Spread {
  const [weights, means, squares] = [0, 1, 2].map(() => new Float64Array(features));
  const classWeights = new Map<number, number>();
  let squaredWeights = 0;
  for (const { bytes, summary } of partitions) {
    const examples = examplesIn(bytes, summary);
    const { labels, values, offsets, indices } = examples;
    examples.weights.forEach((weight, row) => {
      if (weight === 0) return;
      classWeights.set(labels[row], (classWeights.get(labels[row]) ?? 0) + weight);
      squaredWeights += weight * weight;
      for (let at = offsets[row]; at < offsets[row + 1]; at++) {
        const feature = indices[at];
        const gap = values[at] - means[feature];
        means[feature] += gap * (weight / (weights[feature] += weight));
        squares[feature] += weight * gap * (values[at] - means[feature]);
      }
    });
  }
  return { classWeights, squaredWeights, weights, means, squares };
}

export const spread: Step<object, Spread> = (partition) => spreadOf([partition], partition.summary.features);

/** A thread uses one heap for partition after partition, unless it has been collected in between. */
let spare: WeakRef<{ heap: Heap; logLoss: LogLoss }> | undefined;

function spareHeap(bytes: number): { heap: Heap; logLoss: LogLoss } {
  let found = spare?.deref();
  if (!found) {
    const heap = Heap.allocate(bytes);
    found = { heap, logLoss: new LogLoss(heap.memory) };
    spare = new WeakRef(found);
  }
  found.heap.growTo(bytes);
  return found;
}

/** The gradient, and after it the loss. */
export const loss: Step<LossModel, Float64Array> = ({ bytes, summary }, model) => {
  const { length, byteLength } = model.cells;
  const plan = planHeap({
    rows: bytes.length,
    cells: byteLength,
    sums: byteLength + 8,
    errors: 8 * model.sets,
  });
  const { heap, logLoss } = spareHeap(plan.bytes);
  const at = plan.addresses;
  const [rows, cells] = [heap.bytes(at.rows, bytes.length), heap.doubles(at.cells, length)];
  rows.set(bytes);
  cells.set(model.cells);
  const into = {
    sums: heap.doubles(at.sums, length + 1).fill(0),
    errors: heap.doubles(at.errors, model.sets),
  };
  logLoss.add(examplesIn(rows, summary), [0, summary.rows], { ...model, cells }, into);
  return into.sums.slice();
};

export interface Judged {
  readonly labels: Float64Array;
  readonly weights: Float64Array;
  readonly predictions: Float64Array;
  /** The probability of the class 1. */
  readonly scores: Float64Array;
}

export const judge: Step<Rule, Judged> = ({ bytes, summary }, { model, decision }) => {
  const examples = examplesIn(bytes, summary);
  const classifier = new Classifier(model, decision);
  const scores = new Float64Array(summary.rows);
  const predictions = scores.map((_, row) => {
    const prediction = classifier.classify(examples, examples.offsets[row], examples.offsets[row + 1]);
    scores[row] = classifier.probabilities[1];
    return prediction;
  });
  return { labels: examples.labels.slice(), weights: examples.weights.slice(), predictions, scores };
};

/** All in `memory`. A shard is some runs of rows, and has sums of its own, so no bit depends on the lanes. */
export interface ShardArgs {
  readonly memory: WebAssembly.Memory;
  readonly model: LossModel;
  readonly partitions: readonly { bytes: Uint8Array; summary: ExampleCounts }[];
  readonly shards: readonly (LossSums & { runs: { partition: number; rows: [number, number] }[] })[];
}

export function shardSteps({ memory, model, partitions, shards }: ShardArgs): { loss(shard: number): void } {
  const examples = partitions.map(({ bytes, summary }) => examplesIn(bytes, summary));
  const logLoss = new LogLoss(memory);
  return {
    loss(index) {
      const shard = shards[index];
      shard.sums.fill(0);
      for (const { partition, rows } of shard.runs) logLoss.add(examples[partition], rows, model, shard);
    },
  };
}

export const classify: StageFactory<KernelArgs & Rule & { outputs: readonly Output[] }> = (args) => {
  const classifier = new Classifier(args.model, args.decision);
  const features = args.model.cells.length / args.model.sets - 1;
  const everyIndex = Int32Array.from({ length: features }, (_, index) => index);
  const classes = classifier.raw.length;
  return (batch, place) => {
    const { rowCount } = batch;
    const { isSparse, sizeOf, indexOffsets, indices, valueOffsets, values } = vectorBuffers(
      inputWithoutNulls(batch, place, args),
    );
    const vectors = {
      raw: new Float64Array(rowCount * classes),
      probabilities: new Float64Array(rowCount * classes),
    };
    const predictions = new Float64Array(rowCount);
    for (let row = 0; row < rowCount; row++) {
      if (sizeOf(row) !== features)
        throw sizeMismatch(args.uid, cellName(args.inputCols[0], row, place), sizeOf(row), features);
      const entries = {
        values: values.subarray(valueOffsets[row], valueOffsets[row + 1]),
        indices: isSparse(row) ? indices.subarray(indexOffsets[row]) : everyIndex,
      };
      predictions[row] = classifier.classify(entries, 0, entries.values.length);
      vectors.raw.set(classifier.raw, row * classes);
      vectors.probabilities.set(classifier.probabilities, row * classes);
    }
    const columns = args.outputs.map((output) =>
      output === 'prediction'
        ? fixedColumn(predictions)
        : denseVectorColumn(rowCount, classes, vectors[output]),
    );
    return { rowCount, columns };
  };
};
