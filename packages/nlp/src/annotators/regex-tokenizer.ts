import { registerStage, z } from '@hibana/ml';
import type { AnnotatorStep } from '../chain/step.js';
import { annotatorWith } from '../stage/annotator.js';
import { columnParams, flag, javaPattern, length, paramValues } from '../stage/shared-params.js';

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('regexToken', ['document']),
    pattern: javaPattern().default('\\s+').describe('what lies between tokens'),
    toLowercase: flag(false, 'whether the text is put in lower case first'),
    minLength: length('the shortest token to keep').default(1),
    maxLength: length('the longest token to keep').min(1).optional(),
    positionalMask: flag(false, "Spark NLP's other way to place tokens, which gives the same places"),
    trimWhitespace: flag(false, 'whether white space is removed from tokens'),
    preservePosition: flag(true, 'whether a trimmed token keeps the place that it had'),
  }),
);

/**
 * Cuts documents into tokens at the matches of a Java pattern.
 *
 * ```ts
 * new RegexTokenizer({ inputCols: ['document'], outputCol: 'token', pattern: '\\W+' });
 * ```
 */
export class RegexTokenizer<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['document'];
  readonly outputAnnotatorType = 'token';

  /** @internal */
  protected step(): AnnotatorStep {
    return { ...paramValues(this), kind: 'regexTokenizer' };
  }
}

registerStage(RegexTokenizer, 'com.johnsnowlabs.nlp.annotators.RegexTokenizer');
