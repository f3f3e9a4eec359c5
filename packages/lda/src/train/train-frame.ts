import type { DataFrame } from '@hibana/dataframe';
import {
  fullPath,
  IllegalArgumentException,
  residentDataSet,
  type ResidentDataSet,
} from '@hibana/dataframe/internal';
import { corpusOf, type Corpus } from '../corpus/corpus.js';
import type { PackArgs, PartitionSummary } from '../corpus/pack.worker.js';
import type { SharedPacking } from '../corpus/shared-packing.js';
import { termFrequenciesOf } from '../corpus/term-frequencies.js';
import { clusterCut } from './costs.js';
import { checkModelFits, type ModelShape } from './model-size.js';
import { needsOf } from './needs.js';
import { showsBar } from './progress.js';
import { termFrequenciesByRound } from './rounds/rounds.js';
import { weighedSeeds } from './seed-words.js';
import { resolveSettings, type GivenSettings } from './settings.js';
import { train, type RunOptions, type Trained } from './train.js';

export interface FrameOptions extends Pick<RunOptions, 'base' | 'onProgress' | 'curve' | 'signal'> {
  /** Where the packed documents are kept for other fits to the same frame. */
  readonly packing?: SharedPacking;
  readonly featuresCol: string;
  /** Without it, documents are numbered from 0. */
  readonly idCol?: string;
  /** If the schema tells it, a model that is too large is refused before any data is read. */
  readonly vocabSize?: number;
  readonly checkpointInterval: number;
  readonly keepLastCheckpoint: boolean;
}

function checkIds(ids: BigInt64Array): void {
  const sorted = ids.toSorted();
  const wrong = sorted.find((id, index) => id < 0n || id === sorted[index - 1]);
  if (wrong === undefined) return;
  throw new IllegalArgumentException(
    'INVALID_DOCUMENT_ID',
    `The document id ${wrong} is ${wrong < 0n ? 'negative' : 'used twice'}. ` +
      'EM needs distinct ids from 0, such as those of zipWithIndex().',
  );
}

function checkBase(corpus: Corpus, { base, featuresCol }: FrameOptions): void {
  if (!base || base.vocabSize === corpus.vocabSize) return;
  throw new IllegalArgumentException(
    'INVALID_FEATURE_VECTOR',
    `The vectors in \`${featuresCol}\` have size ${corpus.vocabSize}, but the model's vocabulary has size ` +
      `${base.vocabSize}. Make them with the CountVectorizerModel that made the first ones.`,
  );
}

function sessionOptions(df: DataFrame, options: FrameOptions): Pick<RunOptions, 'checkpoints' | 'showBar'> {
  const { conf, sparkContext } = df.sparkSession;
  const folder = sparkContext.getCheckpointDir() ?? conf.get('spark.checkpoint.dir', undefined);
  const { checkpointInterval: interval, keepLastCheckpoint: keepLast } = options;
  return {
    checkpoints: folder && interval > 0 ? { folder: fullPath(folder), interval, keepLast } : undefined,
    showBar: showsBar(df),
  };
}

/** Packs a frame's documents, and trains on them. */
export async function trainOnFrame(
  df: DataFrame,
  given: GivenSettings,
  options: FrameOptions,
): Promise<Trained> {
  const { featuresCol, idCol, base, signal } = options;
  const needs = needsOf(resolveSettings(given), base !== undefined);
  const { k, floatBytes, separateCounts } = needs;
  const shape: ModelShape = { k, floatBytes, matrices: 2 + Number(separateCounts) + (base ? 1 : 0) };
  checkModelFits(shape, options.vocabSize ?? 1);

  const args: PackArgs = { column: featuresCol, shape };
  const module = new URL('./pack.worker.js', import.meta.url);
  const stage = {
    name: 'LDA',
    module,
    export: 'pack',
    args,
    light: true,
    ...clusterCut(resolveSettings(given), options.vocabSize ?? 0),
  };
  const columns = idCol ? [featuresCol, idCol] : [featuresCol];
  const pack = (): Promise<ResidentDataSet<PartitionSummary>> =>
    residentDataSet(df.select(...columns), stage, signal);
  // The model that `em` gives holds on to its documents. On a cluster, `fast` cuts them to suit k, and leaves
  // their topic counts with them.
  const ownsData = given.optimizer === 'em' || (given.optimizer === 'fast' && df.sparkSession.engine.remote);
  const packing = ownsData ? undefined : options.packing;
  const data = await (packing?.get(`LDA ${floatBytes} ${featuresCol}`, pack) ?? pack());
  let trained: Trained | undefined;
  try {
    const corpus = corpusOf(data, featuresCol, floatBytes);
    const settings = resolveSettings(given, corpus.tokens / corpus.vocabSize);
    checkBase(corpus, options);
    if (corpus.ids && settings.optimizer === 'em') checkIds(corpus.ids);
    checkModelFits(shape, corpus.vocabSize);
    const termFrequencies = corpus.rounds
      ? await termFrequenciesByRound(corpus, needs, signal)
      : termFrequenciesOf(corpus);
    const seeds = given.seeds && weighedSeeds(given.seeds, termFrequencies);
    trained = await train(corpus, { ...settings, seeds }, { ...options, ...sessionOptions(df, options) });
    return { ...trained, termFrequencies };
  } finally {
    if (!packing && !trained?.graph) data.release();
  }
}
