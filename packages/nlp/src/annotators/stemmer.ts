import { registerStage, z } from '@hibana/ml';
import type { AnnotatorStep } from '../chain/step.js';
import { STEMMED_LANGUAGES } from '../languages/snowball.js';
import { annotatorWith } from '../stage/annotator.js';
import { columnParams } from '../stage/shared-params.js';

function languageName(given: string): string {
  if (typeof given !== 'string') return given;
  return STEMMED_LANGUAGES.get(given.toLowerCase()) ?? given.toLowerCase();
}

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('token'),
    language: z
      .preprocess(languageName, z.enum([...STEMMED_LANGUAGES.values()]))
      .default('english')
      .describe("the language's English name or its two-letter code"),
  }),
);

/**
 * Cuts words down to lower-case stems: English as Spark NLP does, other languages by Snowball's algorithms.
 *
 * ```ts
 * new Stemmer({ inputCols: ['kept'], outputCol: 'stem', language: 'german' });
 * ```
 */
export class Stemmer<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';

  /** @internal */
  protected step(): AnnotatorStep {
    return { kind: 'stemmer', language: this.getLanguage() };
  }
}

registerStage(Stemmer, 'com.johnsnowlabs.nlp.annotators.Stemmer');
