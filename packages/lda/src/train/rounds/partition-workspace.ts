import { ownResidence, type RoundPartition, type RoundStep } from '@hibana/dataframe/internal';
import { corpusOf, type Corpus } from '../../corpus/corpus.js';
import type { PartitionSummary } from '../../corpus/pack.worker.js';
import type { Needs } from '../layout.js';
import { Workspace } from '../workspace.js';

export type Partition = RoundPartition<PartitionSummary>;

/** What the model of every round has. */
interface RoundSetting {
  readonly needs: Needs;
  /** The number in the corpus of each partition's first row. */
  readonly firstRows: readonly number[];
}

export type PartitionStep<Model, Partial> = RoundStep<
  Model & RoundSetting,
  Partial | undefined,
  PartitionSummary
>;

export function partitionCorpus({ bytes, summary }: Partition, { floatBytes }: Needs): Corpus | undefined {
  if (bytes.length === 0) return undefined;
  return corpusOf({ summaries: [summary], local: ownResidence(bytes) }, '', floatBytes);
}

/** Works on a partition as if it were a whole corpus, with the topic counts that its documents have kept. */
export async function inWorkspace<Result>(
  partition: Partition,
  needs: Needs,
  work: (workspace: Workspace) => Result | Promise<Result>,
): Promise<Result | undefined> {
  const corpus = partitionCorpus(partition, needs);
  if (!corpus) return undefined;
  const workspace = await Workspace.open(corpus, needs, { expectedSeconds: 0 });
  try {
    if (partition.state) workspace.documentCounts().write(0, partition.state);
    return await work(workspace);
  } finally {
    workspace.close();
  }
}

/** Leaves the documents' topic counts for the next round, if this one keeps them. */
export function keepCounts(workspace: Workspace, partition: Partition): void {
  const counts = workspace.documentCounts();
  partition.state = new Uint8Array(counts.byteLength);
  counts.read(0, partition.state);
}
