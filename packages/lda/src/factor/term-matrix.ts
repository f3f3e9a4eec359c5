import type { DataFrame } from '@hibana/dataframe';
import { residentDataSet, type ResidentDataSet } from '@hibana/dataframe/internal';
import { corpusOf, type Corpus } from '../corpus/corpus.js';
import type { PackArgs, PartitionSummary } from '../corpus/pack.worker.js';
import type { SharedPacking } from '../corpus/shared-packing.js';
import { factorNeeds } from './factor-space.js';
import { momentsOf, type Moments } from './moments.js';

/** The matrix to factorize, with a row for each document. */
export interface TermMatrix extends Moments {
  readonly corpus: Corpus;
  readonly signal: AbortSignal | undefined;
}

export interface MatrixSource {
  /** What `explain()` and errors call the stage. */
  readonly name: string;
  readonly column: string;
  readonly k: number;
  readonly signed: boolean;
  readonly signal?: AbortSignal;
  readonly packing?: SharedPacking;
}

/** On a cluster, a sweep over less than this is done sooner than a further partition's sums are sent. */
function worthwhilePartitions({ bytes }: { bytes: number }): number {
  return bytes / 2 ** 25;
}

function momentsByRound({ rounds, vocabSize }: Corpus, signal: AbortSignal | undefined): Promise<Moments> {
  return rounds!.round<object, Moments | undefined, Moments>({
    module: new URL('./factor-rounds.worker.js', import.meta.url),
    export: 'moments',
    model: { needs: factorNeeds(1, false) },
    signal,
    initial: { frequencies: new Float64Array(vocabSize), squares: 0 },
    reduce(whole, part) {
      part?.frequencies.forEach((weight, word) => (whole.frequencies[word] += weight));
      whole.squares += part?.squares ?? 0;
      return whole;
    },
  });
}

/** Packs a column of vectors for as long as `work` takes. */
export async function withTermMatrix<Result>(
  df: DataFrame,
  { name, column, k, signed, signal, packing }: MatrixSource,
  work: (matrix: TermMatrix) => Promise<Result>,
): Promise<Result> {
  const args: PackArgs = { column, signed, shape: { k, floatBytes: 8, matrices: 2 } };
  const module = new URL('./pack.worker.js', import.meta.url);
  const stage = { name, module, export: 'pack', args, light: true, worthwhilePartitions };
  const pack = (): Promise<ResidentDataSet<PartitionSummary>> =>
    residentDataSet(df.select(column), stage, signal);
  // On a cluster the partitions keep one fit's counts, so fits that may overlap cannot share them.
  const shared = await packing?.get(`${name} ${column}`, pack);
  const data = shared && (shared.local || signed) ? shared : await pack();
  try {
    const corpus = corpusOf(data, column, 8);
    const moments = corpus.rounds ? await momentsByRound(corpus, signal) : momentsOf(corpus);
    return await work({ corpus, signal, ...moments });
  } finally {
    if (data !== shared) data.release();
  }
}
