import type { DataFrame } from '@hibana/dataframe';
import { keyOfSeed } from '../numeric/random.js';
import type { CompletionModel } from './completion.js';
import { evaluationStage, nothingToScore } from './evaluation-stage.js';
import type { CompletionArgs, CompletionScores } from './evaluation.worker.js';

/** Which counts are predicted, and how the held-out tokens are drawn. */
export interface PerplexityOptions {
  /** The vectors of counts to score, if not the model's `featuresCol`. */
  readonly featuresCol?: string;
  /** Decides which tokens are held out. */
  readonly seed?: number | bigint;
}

export async function completionPerplexity(
  df: DataFrame,
  model: CompletionModel,
  { featuresCol: column, seed }: Required<PerplexityOptions>,
): Promise<number> {
  const args: CompletionArgs = { model, column, vocabSize: model.vocabSize, key: keyOfSeed(seed) };
  const stage = evaluationStage('perplexity', 'completeDocuments', args);
  let logLikelihood = 0;
  let tokens = 0;
  // Row by row, so that the bits do not depend on where the batches were cut.
  for await (const scores of df.select(column).partialResults<CompletionScores>(stage)) {
    for (let row = 0; row < scores.tokens.length; row++) {
      logLikelihood += scores.logLikelihoods[row];
      tokens += scores.tokens[row];
    }
  }
  if (tokens === 0) throw nothingToScore('Perplexity', `\`${column}\` has no known term to hold out`);
  return Math.exp(-logLikelihood / tokens);
}
