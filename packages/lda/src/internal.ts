// What Hibana's other packages share with this one.
export { largest } from './numeric/largest.js';
export { checkOptions, invalidValue } from './topics/options.js';
export { termsByRelevance } from './topics/ranked-terms.js';
export type { TopicWeights } from './topics/topic-weights.js';
export { checkedVocabulary } from './topics/vocabulary.js';
