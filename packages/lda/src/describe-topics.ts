import { DenseMatrix, describeValue, IllegalArgumentException } from '@hibana/dataframe/internal';
import { seenWords } from './graph/graph-queries.js';
import type { DocumentGraph } from './graph/document-graph.js';
import { largest } from './numeric/largest.js';
import { topicOf, topicTotals, type ModelNumbers } from './model-numbers.js';
import type { TopicWeights } from './topics/topic-weights.js';

export type TopicTerms = [termIndices: number[], termWeights: number[]];

export function checkedCount(name: string, count: number): number {
  if (Number.isInteger(count) && count >= 0) return count;
  const message = `${name} must be a whole number from 0, not ${describeValue(count)}.`;
  throw new IllegalArgumentException('INVALID_PARAMETER_VALUE', message);
}

/** Each topic's heaviest terms with their shares. As in Spark, a distributed model lists only terms that it saw. */
export function topTerms(
  model: ModelNumbers,
  graph: DocumentGraph | undefined,
  maxTerms: number,
): TopicTerms[] {
  const count = checkedCount('maxTermsPerTopic', maxTerms);
  const isSeen = graph && seenWords(model);
  return Array.from(graph?.topicTotals ?? topicTotals(model), (total, topic) => {
    const weights = topicOf(model, topic);
    const terms = largest(weights, count).filter((word) => !isSeen || isSeen[word]);
    return [terms, terms.map((word) => weights[word] / (total || 1))];
  });
}

/** A copy, with a row for each term and a column for each topic. */
export function topicsMatrixOf({ k, vocabSize, topics }: TopicWeights): DenseMatrix {
  return new DenseMatrix(vocabSize, k, new Float64Array(topics));
}
