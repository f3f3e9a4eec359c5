export { assemble } from './assemble.js';
export { indexLabels, labelIndices } from './labels.js';
export { countCorpusTerms, countHashes, countVocabulary } from './term-vectors.js';
export { nGrams, removeStopWords, tokenize } from './tokens.js';
export { listOccurrences, normalize, weighByIndex } from './vector-weights.js';
