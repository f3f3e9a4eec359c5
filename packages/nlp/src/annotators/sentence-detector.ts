import { functions, type DataFrame } from '@hibana/dataframe';
import { quoteName } from '@hibana/dataframe/internal';
import { registerStage, z } from '@hibana/ml';
import type { AnnotatorStep } from '../chain/step.js';
import { annotatorWith, withStep } from '../stage/annotator.js';
import { columnParams, flag, javaPattern, length, paramValues } from '../stage/shared-params.js';
import { annotationField } from '../stage/wiring.js';

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('document'),
    useAbbreviations: flag(true, 'whether common English abbreviations are known'),
    detectLists: flag(true, 'whether a list item such as (a) or 1. starts a sentence'),
    customBounds: z.array(javaPattern()).default([]).describe('patterns at which sentences end too'),
    customBoundsStrategy: z
      .enum(['none', 'prepend', 'append'])
      .default('none')
      .describe('whether a custom bound is dropped, starts the next sentence or ends the last'),
    useCustomBoundsOnly: flag(false, 'whether sentences end only at the custom bounds'),
    explodeSentences: flag(false, 'whether each sentence gets a row of its own'),
    splitLength: length('the length at which a sentence is split between words').optional(),
    minLength: length('the shortest sentence to keep').default(0),
    maxLength: length('the longest sentence to keep').optional(),
  }),
);

/**
 * Cuts documents into sentences by rules.
 *
 * ```ts
 * new SentenceDetector({ inputCols: ['document'], outputCol: 'sentence' });
 * ```
 */
export class SentenceDetector<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['document'];
  readonly outputAnnotatorType = 'document';

  /** @internal */
  protected step(): AnnotatorStep {
    // PySpark saves a default for it, which Spark NLP never applies.
    const maxLength = this.isSet('maxLength') ? this.getMaxLength() : undefined;
    return { ...paramValues(this), kind: 'sentences', maxLength };
  }

  protected override _transform(df: DataFrame): DataFrame {
    const annotated = super._transform(df);
    if (!this.getExplodeSentences()) return annotated;
    const name = this.getOutputCol();
    const others = annotated.columns.filter((column: string) => column !== name).map(quoteName);
    const exploded = annotated.select(...others, functions.explode(quoteName(name)).alias(name));
    const output = annotationField(name, this.outputAnnotatorType);
    return withStep(exploded, { kind: 'listOfOne' }, [quoteName(name)], output, 'SentenceDetector');
  }
}

registerStage(SentenceDetector, 'com.johnsnowlabs.nlp.annotators.sbd.pragmatic.SentenceDetector');
