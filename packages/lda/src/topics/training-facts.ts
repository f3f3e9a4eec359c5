// What a model remembers of its training. It is saved beside Spark's files, where Spark does not look.
import { join } from 'node:path';
import { ArrayType, DOUBLE, STRING, StructType, type Loose } from '@hibana/dataframe/internal';
import { damagedModel, readDataRow, writeDataRow, type SavedMetadata } from '@hibana/ml/internal';
import { checkWeights } from '../saved/checked-model.js';
import type { TrainingProgress } from '../train/progress.js';

/** How one value of k did in `chooseK`. */
export interface KScore {
  readonly k: number;
  /** On held-out documents. Null for a model with signed weights, which gives no probabilities. */
  readonly perplexity: number | null;
  /** The topics' mean NPMI. */
  readonly coherence: number;
  readonly diversity: number;
  /** What the choice was made by: the highest wins. */
  readonly score: number;
}

/** How a model was trained. */
export interface TopicSummary {
  /** What `onProgress` was told, or would have been, after each iteration. */
  readonly curve: readonly TrainingProgress[];
  /** Only from `chooseK`: each k that was tried. */
  readonly kScores?: readonly KScore[];
}

export interface TrainingFacts {
  readonly vocabulary?: readonly string[];
  /** For each term, the sum of its weights in the training documents. */
  readonly termFrequencies?: Float64Array;
  readonly summary?: TopicSummary;
}

const TERMS_FOLDER = 'hibanaTerms';
/** What is not known is an empty list. */
const TERMS_SCHEMA = new StructType()
  .add('vocabulary', new ArrayType(STRING))
  .add('termFrequencies', new ArrayType(DOUBLE, false));

/** Returns what goes under `hibana` in the metadata. */
export async function writeFacts(folder: string, facts: TrainingFacts): Promise<Record<string, Loose>> {
  const { vocabulary = [], termFrequencies = [], summary } = facts;
  const hasTerms = vocabulary.length + termFrequencies.length > 0;
  if (hasTerms) {
    const row = { vocabulary, termFrequencies: Array.from(termFrequencies) };
    await writeDataRow(join(folder, TERMS_FOLDER), TERMS_SCHEMA, row);
  }
  return { hasTerms, summary };
}

export async function readFacts(
  folder: string,
  { hibana, file }: SavedMetadata,
  vocabSize: number,
): Promise<TrainingFacts> {
  const summary = hibana?.summary;
  if (summary !== undefined && !Array.isArray(summary?.curve)) {
    throw damagedModel(file, 'its `summary` has no `curve`');
  }
  if (!hibana?.hasTerms) return { summary };
  return readDataRow(join(folder, TERMS_FOLDER), TERMS_SCHEMA, {
    build({ vocabulary, termFrequencies }): TrainingFacts {
      if (![0, vocabSize].includes(vocabulary.length)) {
        throw new Error(`\`vocabulary\` should have ${vocabSize} terms`);
      }
      if (termFrequencies.length > 0) checkWeights('termFrequencies', termFrequencies, vocabSize);
      return {
        vocabulary: vocabulary.length > 0 ? Object.freeze(vocabulary) : undefined,
        termFrequencies: termFrequencies.length > 0 ? Float64Array.from(termFrequencies) : undefined,
        summary,
      };
    },
  });
}
