import type { ResidentDataSet } from '@hibana/dataframe/internal';
import type { Corpus } from '../../corpus/corpus.js';
import type { PartitionSummary } from '../../corpus/pack.worker.js';
import type { Needs } from '../layout.js';
import type * as steps from './rounds.worker.js';

/** The partitions of a corpus that only rounds can reach. */
export class Rounds {
  private readonly firstRows: number[] = [];

  constructor(
    readonly data: ResidentDataSet<PartitionSummary>,
    readonly needs: Needs,
  ) {
    let rows = 0;
    for (const { entries } of data.summaries) {
      this.firstRows.push(rows);
      rows += entries.length;
    }
  }

  /** Runs a step on every partition, and gives the results, of those that have one, to `take` in order. */
  run<Partial>(
    step: keyof typeof steps,
    model: object,
    take: (partial: Partial) => void,
    options: { keeps?: boolean; signal?: AbortSignal } = {},
  ): Promise<void> {
    return this.data.round<object, Partial | undefined, void>({
      module: new URL('./rounds.worker.js', import.meta.url),
      export: step,
      model: { needs: this.needs, firstRows: this.firstRows, ...model },
      ...options,
      initial: undefined,
      reduce: (_, partial) => (partial === undefined ? undefined : take(partial)),
    });
  }
}

export async function termFrequenciesByRound(
  corpus: Corpus,
  needs: Needs,
  signal: AbortSignal | undefined,
): Promise<Float64Array> {
  const total = new Float64Array(corpus.vocabSize);
  const add = (part: Float64Array): void => part.forEach((weight, word) => (total[word] += weight));
  await new Rounds(corpus.rounds!, needs).run('termFrequencies', {}, add, { signal });
  return total;
}
