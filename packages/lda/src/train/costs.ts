// Rough times on one core. They decide how work is shared out, and nothing else.
import type { PackingStage } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { sum } from '../numeric/special.js';
import type { Settings } from './trainer.js';

/** For one entry and one topic, in one sweep. */
const CELL_SECONDS = 1e-9;
/** What a round on a cluster costs before any work is done. */
const ROUND_SECONDS = 0.3;
/** Of a sparse vector. */
const ENTRY_BYTES = 12;
/** `fast` learns from each partition by itself for a while, and learns too little from less than this for each topic. */
const LEAST_FOR_TOPIC = { rows: 100, entries: 10_000 };

function entrySeconds({ optimizer, k, subsamplingRate }: Settings): number {
  return { online: 14 * subsamplingRate, em: 1, fast: 1.5 }[optimizer] * k * CELL_SECONDS;
}

export function expectedSeconds({ entries }: Corpus, settings: Settings): number {
  const converges = settings.optimizer === 'fast' && settings.tol !== 0;
  return (converges ? 11 : settings.maxIter) * sum(entries) * entrySeconds(settings);
}

/** With the work on the model itself. */
export function iterationSeconds({ entries, vocabSize }: Corpus, settings: Settings): number {
  return sum(entries) * entrySeconds(settings) + 10 * vocabSize * settings.k * CELL_SECONDS;
}

/** A partition is worth having only if its share of an iteration takes longer than a round. */
export function clusterCut(settings: Settings): Pick<PackingStage, 'dealt' | 'least'> {
  const entries = ROUND_SECONDS / entrySeconds(settings);
  if (settings.optimizer !== 'fast') return { least: { rows: 1, bytes: entries * ENTRY_BYTES } };
  const bytes = Math.max(entries, LEAST_FOR_TOPIC.entries * settings.k) * ENTRY_BYTES;
  return { dealt: true, least: { rows: LEAST_FOR_TOPIC.rows * settings.k, bytes } };
}
