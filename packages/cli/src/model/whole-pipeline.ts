import type { TopicModel } from '@hibana/lda';
import { CountVectorizerModel, PipelineModel, type Transformer } from '@hibana/ml';
import { LemmatizerModel, Stemmer } from '@hibana/nlp';
import { STEMMED_LANGUAGES } from '@hibana/nlp/internal';
import { FEATURES } from '../text/corpus.js';
import type { Vocabulary } from '../text/vocabulary.js';
import { bothForms, chained, finished, stemOf, wordStages, type WordRules } from '../text/word-stages.js';
import { MIXTURE } from './saved-model.js';

const TERMS = 'terms';

function termsByStem({ terms, indexOfWord }: Vocabulary, language: string): Map<string, string> {
  const stem = stemOf(language);
  const dictionary = new Map<string, string>();
  for (const [word, index] of indexOfWord) {
    for (const form of new Set([word, ...bothForms(word)])) dictionary.set(stem(form), terms[index]);
  }
  return dictionary;
}

/**
 * From text to topics in the library's own stages, to be saved. A dictionary after the stemmer turns each stem into
 * its readable spelling, so the model's vocabulary needs no translating by whoever loads it.
 */
export function wholePipeline(
  textName: string,
  rules: WordRules,
  vocabulary: Vocabulary,
  model: TopicModel,
): PipelineModel {
  const { language } = rules;
  const isAdded = [TERMS, FEATURES, MIXTURE].some((name) => name.toLowerCase() === textName.toLowerCase());
  const inputCol = isAdded ? 'text' : textName;
  const annotators: Transformer[] = wordStages(inputCol, rules);
  if (STEMMED_LANGUAGES.has(language)) annotators.push(new Stemmer({ language }));
  annotators.push(new LemmatizerModel().setLemmaDict(termsByStem(vocabulary, language)));
  const vectorizer = CountVectorizerModel.fromVocabulary(vocabulary.terms, TERMS, FEATURES);
  return new PipelineModel([...finished(chained(annotators), TERMS).stages, vectorizer, model]);
}
