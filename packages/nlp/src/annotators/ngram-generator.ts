import { registerStage, z } from '@hibana/ml';
import type { AnnotatorStep } from '../chain/step.js';
import { annotatorWith } from '../stage/annotator.js';
import { columnParams, flag, paramValues } from '../stage/shared-params.js';

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('chunk'),
    n: z.int().min(1).default(2).describe('the number of tokens in an n-gram'),
    enableCumulative: flag(false, 'whether the shorter n-grams are made too'),
    delimiter: z.string().length(1).default(' ').describe('the character between tokens'),
  }),
);

/**
 * Makes a `chunk` of every `n` neighbouring tokens of a sentence.
 *
 * ```ts
 * new NGramGenerator({ inputCols: ['token'], outputCol: 'pair', n: 2, delimiter: '_' });
 * ```
 */
export class NGramGenerator<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'chunk';

  /** @internal */
  protected step(): AnnotatorStep {
    return { ...paramValues(this), kind: 'ngrams' };
  }
}

registerStage(NGramGenerator, 'com.johnsnowlabs.nlp.annotators.NGramGenerator');
