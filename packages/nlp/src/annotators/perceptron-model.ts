import { registerStage, z } from '@hibana/ml';
import type { AnnotatorStep } from '../chain/step.js';
import { annotatorWith } from '../stage/annotator.js';
import { refuseRemote, requireBuiltIn } from '../stage/pretrained.js';
import { columnParams } from '../stage/shared-params.js';

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('pos'),
    tagSet: z
      .enum(['penn', 'universal'])
      .default('penn')
      .describe('Penn Treebank tags, such as NNS, or those of Universal Dependencies, such as NOUN'),
  }),
);

/**
 * Tags English tokens with their parts of speech. It has Spark NLP's name, but is Hibana's own tagger.
 *
 * ```ts
 * PerceptronModel.pretrained().setInputCols('sentence', 'token').setOutputCol('pos');
 * ```
 */
export class PerceptronModel<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['document', 'token'];
  readonly outputAnnotatorType = 'pos';

  /** `pos_anc` gives Penn Treebank tags, and `pos_ud_ewt` universal ones. */
  static pretrained(name = 'pos_anc', lang = 'en', remoteLoc?: string | null): PerceptronModel {
    refuseRemote(remoteLoc);
    requireBuiltIn('tagger', name, ['pos_anc', 'pos_ud_ewt']);
    requireBuiltIn('tagger for the language', lang, ['en']);
    return new PerceptronModel({ tagSet: name === 'pos_anc' ? 'penn' : 'universal' });
  }

  /** @internal */
  protected step(): AnnotatorStep {
    return { kind: 'tags', tagSet: this.getTagSet() };
  }
}

registerStage(PerceptronModel, 'hibana.nlp.PerceptronModel');
