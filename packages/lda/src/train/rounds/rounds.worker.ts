// The steps that run beside the partitions when training goes by rounds.
import { createHash } from 'node:crypto';
import { termFrequenciesOf } from '../../corpus/term-frequencies.js';
import { graphOfTraining, type DocumentSums } from '../../graph/document-graph.js';
import { mixtureLogs, trainingLogLikelihood } from '../../graph/graph-queries.js';
import { strideOf, type Floats } from '../../kernels.js';
import { keyFrom } from '../../numeric/random.js';
import type { ModelNumbers } from '../../model-numbers.js';
import { seedContextOf, type SeedContext } from '../seed-words.js';
import type { DocumentStep, Tally } from '../workspace.js';
import { inWorkspace, keepCounts, partitionCorpus, type PartitionStep } from './partition-workspace.js';
import { filledRowsOf, type WordRows } from './word-rows.js';

export { trainAlone } from './solo-step.js';
export { startTopics, studyPartition } from './fast-steps.js';

export interface PassModel {
  readonly step: DocumentStep;
  /** The rows of the corpus to take, rising; all that have a word if undefined. */
  readonly batch: Uint32Array | undefined;
  /** The workspace's matrix and single rows of these names. A random split needs no matrix. */
  readonly rows: Floats | undefined;
  readonly documentPrior: Floats;
  readonly topicScales: Floats;
  readonly startGamma: Floats;
}

export interface PassSums {
  readonly tally: Tally;
  readonly sums: WordRows;
}

/** This partition's share of a `Workspace.pass`. */
export const pass: PartitionStep<PassModel, PassSums> = (partition, model) =>
  inWorkspace(partition, model.needs, async (workspace) => {
    const { corpus, layout } = workspace;
    const { at } = layout;
    const first = model.firstRows[partition.index];
    const isHere = (row: number): boolean => row >= first && row < first + corpus.allRows.length;
    const batch = model.batch?.filter(isHere).map((row) => row - first) ?? corpus.filledRows;
    if (model.rows) workspace.matrix(at.rows).set(model.rows);
    for (const name of ['documentPrior', 'topicScales', 'startGamma'] as const) {
      workspace.row(at[name]).set(model[name]);
    }

    const { step } = model;
    const splits = step[0] === 'splitDocuments';
    const tally = await workspace.pass(batch, splits ? [step[0], keyFrom(step[1], first)] : step);
    keepCounts(workspace, partition);
    return { tally, sums: filledRowsOf(workspace.matrix(splits ? at.counts : at.sums), layout.width) };
  });

export const digest: PartitionStep<object, Uint8Array> = ({ bytes, summary }) =>
  createHash('sha256').update(bytes).update(summary.entries).digest();

export const termFrequencies: PartitionStep<object, Float64Array> = (partition, { needs }) => {
  const corpus = partitionCorpus(partition, needs);
  return corpus && termFrequenciesOf(corpus);
};

export const seedContext: PartitionStep<object, SeedContext> = (partition, { needs }) => {
  const corpus = partitionCorpus(partition, needs);
  return corpus && seedContextOf(corpus, needs.seeds!);
};

export const terms: PartitionStep<object, Uint8Array> = ({ bytes }) => bytes;

/** Each row's topic counts. */
export const topicCounts: PartitionStep<object, Uint8Array> = ({ state, summary }, { needs }) =>
  state ?? new Uint8Array(summary.entries.length * strideOf(needs.k, needs.floatBytes));

/** Takes this partition's out of all the rows' topic counts. */
export const setTopicCounts: PartitionStep<{ counts: Uint8Array }, void> = (partition, model) => {
  const stride = strideOf(model.needs.k, model.needs.floatBytes);
  const start = model.firstRows[partition.index] * stride;
  partition.state = new Uint8Array(
    model.counts.subarray(start, start + partition.summary.entries.length * stride),
  );
};

export const documentSums: PartitionStep<{ model: ModelNumbers }, DocumentSums> = (
  partition,
  { model, needs },
) =>
  inWorkspace(partition, needs, (workspace) => {
    const graph = graphOfTraining(workspace, model, { iterationTimes: [] });
    return { logLikelihood: trainingLogLikelihood(model, graph), mixtureLogs: mixtureLogs(model, graph) };
  });
