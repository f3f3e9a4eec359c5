import type { ByteStore } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { readRecord, recordBytes } from '../corpus/records.js';
import { topicTotals, type ModelNumbers } from '../model-numbers.js';
import type { Workspace } from '../train/workspace.js';

/** What a model's likelihood and prior need of its documents. */
export interface DocumentSums {
  readonly logLikelihood: number;
  /** Of each document's share of each topic. */
  readonly mixtureLogs: number;
}

interface RemoteDocuments {
  readonly sums: DocumentSums;
  /** Brings here what `topicCounts` or `terms` reads, unless it is here. */
  fetch(part: 'topicCounts' | 'terms'): Promise<void>;
}

/** What a distributed model has besides its topics: the training documents that have a word. */
export interface DocumentGraph {
  readonly ids: BigInt64Array;
  /** Each topic's expected count in the whole corpus. */
  readonly topicTotals: Float64Array;
  readonly iterationTimes: readonly number[];
  /** The checkpoint that training was told to keep. It wrote none if the run was short. */
  readonly checkpointFile?: string;
  /** Only if the documents are on a cluster. */
  readonly remote?: RemoteDocuments;
  /** A document's expected count of each topic. Documents go by their place in `ids`. */
  topicCounts(document: number): Float64Array;
  terms(document: number): { words: ArrayLike<number>; weights: Float64Array };
}

export type History = Pick<DocumentGraph, 'iterationTimes' | 'checkpointFile'>;

function bytesAt(store: ByteStore, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  store.read(position, bytes);
  return bytes;
}

/** Reads from the stores that training used, so a corpus that streamed stays on disk. */
export function graphOfTraining(workspace: Workspace, model: ModelNumbers, history: History): DocumentGraph {
  return {
    ...graphOver(workspace.corpus, workspace.takeCounts(), workspace.layout.stride, model),
    ...history,
  };
}

/** `counts` has each row's topic counts, `stride` bytes apart. */
export function graphOver(
  { filledRows, entries, positions, ids, local }: Corpus,
  counts: ByteStore,
  stride: number,
  model: ModelNumbers,
): Omit<DocumentGraph, keyof History> {
  const { k } = model;
  const records = local.store;
  return {
    ids: BigInt64Array.from(filledRows, (row) => ids?.[row] ?? BigInt(row)),
    topicTotals: topicTotals(model),
    topicCounts: (document) => new Float64Array(bytesAt(counts, filledRows[document] * stride, k * 8).buffer),
    terms(document) {
      const row = filledRows[document];
      return readRecord(bytesAt(records, positions[row], recordBytes(entries[row], 8)), entries[row]);
    },
  };
}
