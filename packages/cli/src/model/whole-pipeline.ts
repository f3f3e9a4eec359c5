import type { TopicModel } from '@hibana/lda';
import { CountVectorizerModel, PipelineModel, type Transformer } from '@hibana/ml';
import { LemmatizerModel, Stemmer } from '@hibana/nlp';
import { STEMMED_LANGUAGES } from '@hibana/nlp/internal';
import { FEATURES } from '../text/corpus.js';
import type { Vocabulary } from '../text/vocabulary.js';
import { chained, finished, wordStages, type WordRules } from '../text/word-stages.js';

const TERMS = 'terms';

/**
 * From text to topics in the library's own stages, to be saved. A dictionary after the stemmer turns each stem into
 * its readable spelling, so the model's vocabulary needs no translating by whoever loads it.
 */
export function wholePipeline(
  inputCol: string,
  rules: WordRules,
  vocabulary: Vocabulary,
  model: TopicModel,
): PipelineModel {
  const { language } = rules;
  const annotators: Transformer[] = wordStages(inputCol, rules);
  if (STEMMED_LANGUAGES.has(language)) {
    annotators.push(new Stemmer({ language }), new LemmatizerModel().setLemmaDict(vocabulary.termOfStem));
  }
  const vectorizer = CountVectorizerModel.fromVocabulary(vocabulary.terms, TERMS, FEATURES);
  return new PipelineModel([...finished(chained(annotators), TERMS).stages, vectorizer, model]);
}
