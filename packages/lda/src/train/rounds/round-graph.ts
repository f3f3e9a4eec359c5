import {
  graphOver,
  type DocumentGraph,
  type DocumentSums,
  type History,
} from '../../graph/document-graph.js';
import type { ModelNumbers } from '../../model-numbers.js';
import type { RoundWorkspace } from './round-workspace.js';

/** The graph of documents that stay on the cluster until something must list them, as saving the model does. */
export async function graphOfRounds(
  { corpus, layout, rounds, signal }: RoundWorkspace,
  model: ModelNumbers,
  history: History,
): Promise<DocumentGraph> {
  const sums = { logLikelihood: 0, mixtureLogs: 0 };
  const add = (part: DocumentSums): void => {
    sums.logLikelihood += part.logLikelihood;
    sums.mixtureLogs += part.mixtureLogs;
  };
  await rounds.run('documentSums', { model }, add, { signal });

  const stores = { topicCounts: corpus.local.createStore(), terms: corpus.local.store };
  const fetches = new Map<string, Promise<void>>();
  const fetch = (part: keyof typeof stores): Promise<void> => {
    if (!fetches.has(part)) {
      const fetching = rounds.run(part, {}, (bytes: Uint8Array) => stores[part].append(bytes));
      fetches.set(part, fetching);
      fetching.catch(() => {
        stores[part].release();
        fetches.delete(part);
      });
    }
    return fetches.get(part)!;
  };
  return {
    ...graphOver(corpus, stores.topicCounts, layout.stride, model),
    ...history,
    remote: { sums, fetch },
  };
}
