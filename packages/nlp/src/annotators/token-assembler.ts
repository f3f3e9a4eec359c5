import { registerStage, z } from '@hibana/ml';
import type { AnnotatorStep } from '../chain/step.js';
import { annotatorWith } from '../stage/annotator.js';
import { columnParams, flag } from '../stage/shared-params.js';

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('document'),
    preservePosition: flag(false, 'whether the white space between tokens is kept as it was'),
  }),
);

/**
 * Joins tokens into documents again, one for each document or sentence that they came from.
 *
 * ```ts
 * new TokenAssembler({ inputCols: ['sentence', 'stem'], outputCol: 'stemmed' });
 * ```
 */
export class TokenAssembler<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['document', 'token'];
  readonly outputAnnotatorType = 'document';

  /** @internal */
  protected step(): AnnotatorStep {
    return { kind: 'tokenAssembler', preservePosition: this.getPreservePosition() };
  }
}

registerStage(TokenAssembler, 'com.johnsnowlabs.nlp.TokenAssembler');
