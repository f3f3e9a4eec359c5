import type { TopicWeights } from '@hibana/lda/internal';

/** How each term's uses are shared among the topics. */
export class TermUses {
  /** The sum of each topic's weights. */
  readonly topicTotals: Float64Array;
  /** The sum of each term's weights. */
  readonly termTotals: Float64Array;

  constructor(readonly weights: TopicWeights) {
    const { k, vocabSize, topics } = weights;
    this.topicTotals = new Float64Array(k);
    this.termTotals = new Float64Array(vocabSize);
    for (let topic = 0, at = 0; topic < k; topic++) {
      for (let term = 0; term < vocabSize; term++, at++) {
        this.topicTotals[topic] += topics[at];
        this.termTotals[term] += topics[at];
      }
    }
  }

  /** The term's share of the topic. */
  weight(topic: number, term: number): number {
    return this.weights.topics[topic * this.weights.vocabSize + term] / (this.topicTotals[topic] || 1);
  }

  /** The topic's share of the term. */
  part(topic: number, term: number): number {
    return this.weights.topics[topic * this.weights.vocabSize + term] / (this.termTotals[term] || 1);
  }

  /** At most `count` topics that have a fair part of the term, the largest part first. */
  mainTopics(term: number, count: number): number[] {
    const least = Math.min(0.03, 1 / this.weights.k);
    const topics: number[] = [];
    for (let topic = 0; topic < this.weights.k; topic++) {
      if (this.part(topic, term) >= least) topics.push(topic);
    }
    return topics.sort((left, right) => this.part(right, term) - this.part(left, term)).slice(0, count);
  }
}
