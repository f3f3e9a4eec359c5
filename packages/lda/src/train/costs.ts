// Rough times on one core. They decide how work is shared out, and nothing else.
import type { PackingStage } from '@hibana/dataframe/internal';
import { sum } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { ROUND_PASSES } from './fast-schedule.js';
import type { Settings } from './trainer.js';

/** For one entry and one topic, in one sweep. */
const CELL_SECONDS = 1e-9;
/** What a round on a cluster costs before any work is done. */
const ROUND_SECONDS = 0.3;
const CLIENT_BYTES_A_SECOND = 4e7;
/** Of a sparse vector. */
const ENTRY_BYTES = 12;
/** `fast` learns from each partition by itself at first, and needs this much there for each topic. */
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

/** How a cluster is to cut the documents. `vocabSize` is 0 if only they can tell it. */
export function clusterCut(
  settings: Settings,
  vocabSize: number,
): Pick<PackingStage, 'dealt' | 'worthwhilePartitions'> {
  const { optimizer, k } = settings;
  const dealt = optimizer === 'fast';
  const sumsSeconds = (vocabSize * k * (dealt ? 4 : 8)) / CLIENT_BYTES_A_SECOND;
  const worthwhilePartitions = ({ rows, bytes }: { rows: number; bytes: number }): number => {
    const entries = bytes / ENTRY_BYTES;
    const work = entries * entrySeconds(settings);
    // Each must have more work than a round costs. And as their sums reach the client one after another, a round
    // takes `work / n + n * sumsSeconds`, which is least at this root.
    const byCost = Math.min(
      work / ROUND_SECONDS,
      Math.sqrt(((dealt ? ROUND_PASSES : 1) * work) / sumsSeconds),
    );
    if (!dealt) return byCost;
    return Math.min(byCost, rows / k / LEAST_FOR_TOPIC.rows, entries / k / LEAST_FOR_TOPIC.entries);
  };
  return { dealt, worthwhilePartitions };
}
