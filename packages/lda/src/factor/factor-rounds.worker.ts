// The steps that run beside the partitions when a factorization goes by rounds.
import type { RoundStep } from '@hibana/dataframe/internal';
import type { PartitionSummary } from '../corpus/pack.worker.js';
import type { Floats } from '../kernels.js';
import type { Needs } from '../train/layout.js';
import { keepCounts, partitionCorpus } from '../train/rounds/partition-workspace.js';
import type { PassSums } from '../train/rounds/rounds.worker.js';
import { filledRowsOf } from '../train/rounds/word-rows.js';
import { FactorSpace, type Sweep } from './factor-space.js';
import { momentsOf, type Moments } from './moments.js';

export interface SweepModel {
  readonly needs: Needs;
  readonly step: Sweep;
  /** The space's matrices and rows of these names. */
  readonly rows: Floats;
  readonly documentPrior: Floats;
  readonly topicScales: Floats;
  readonly gram: Float64Array;
}

export interface SweepSums extends PassSums {
  readonly documentGram: Float64Array;
}

type Step<Model, Partial> = RoundStep<Model, Partial | undefined, PartitionSummary>;

/** This partition's share of a `FactorSpace.sweep`. */
export const sweep: Step<SweepModel, SweepSums> = (partition, model) => {
  const corpus = partitionCorpus(partition, model.needs);
  if (!corpus) return undefined;
  return FactorSpace.using(corpus, model.needs, { sweeps: 0 }, async (space) => {
    const { at, stride, width } = space.layout;
    const keeps = model.needs.documentCounts;
    // Counts of another size are those of NMF's trial with spare topics.
    if (partition.state?.length === corpus.allRows.length * stride)
      space.documentCounts().write(0, partition.state);
    space.matrix(at.rows).set(model.rows);
    space.row(at.documentPrior).set(model.documentPrior);
    space.row(at.topicScales).set(model.topicScales);
    space.gram.set(model.gram);
    const tally = await space.sweep(model.step);
    if (keeps) keepCounts(space, partition);
    return {
      tally,
      sums: filledRowsOf(space.matrix(at.sums), width),
      documentGram: space.documentGram.slice(),
    };
  });
};

export const moments: Step<{ needs: Needs }, Moments> = (partition, { needs }) => {
  const corpus = partitionCorpus(partition, needs);
  return corpus && momentsOf(corpus);
};
