import { groupCountOf, IllegalArgumentException, type StructType } from '@hibana/dataframe/internal';
import { registerStage, z } from '@hibana/ml';
import { ANY_TAG, documentNormalizer, ENCODINGS } from '../algorithms/normalize-document.js';
import type { AnnotatorStep } from '../chain/step.js';
import { annotatorWith } from '../stage/annotator.js';
import { columnParams, flag, paramValues } from '../stage/shared-params.js';

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('document', ['document']),
    action: z
      .enum(['clean', 'extract', 'lookaround'])
      .default('clean')
      .describe(
        "replace the patterns' matches, keep an XML element's text, or replace a look-around's group",
      ),
    patterns: z.array(z.string()).min(1).default([ANY_TAG]).describe("Java patterns, or the element's name"),
    replacement: z.string().default(' ').describe('what a match is replaced with'),
    lowercase: flag(false, 'whether the text is put in lower case'),
    policy: z
      .enum(['all', 'pretty_all', 'first', 'pretty_first'])
      .default('pretty_all')
      .describe('whether every match counts or the first, and whether white space is collapsed afterwards'),
    encoding: z
      .enum(ENCODINGS)
      .default('UTF-8')
      .describe("the encoding in which the text's UTF-8 is read again"),
  }),
);

/**
 * Cleans documents by patterns; by default it replaces tags with a space.
 *
 * ```ts
 * new DocumentNormalizer({ inputCols: ['document'], outputCol: 'plain', lowercase: true });
 * ```
 */
export class DocumentNormalizer<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['document'];
  readonly outputAnnotatorType = 'document';

  /** Where params cannot work, Spark NLP empties every document; here they are refused. */
  override transformSchema(schema: StructType): StructType {
    const [first] = this.getPatterns();
    if (this.getAction() === 'lookaround' && (!/\(\?<?=/.test(first) || groupCountOf(first) === 0)) {
      throw new IllegalArgumentException(
        'INVALID_PARAMETER_VALUE',
        `${this.uid} has the action 'lookaround' and the pattern '${first}'. ` +
          "Give a pattern with (?= or (?<= and a group to replace, such as '(\\d+)(?= kg)'.",
      );
    }
    documentNormalizer(paramValues(this));
    return super.transformSchema(schema);
  }

  /** @internal */
  protected step(): AnnotatorStep {
    return { ...paramValues(this), kind: 'documentNormalizer' };
  }
}

registerStage(DocumentNormalizer, 'com.johnsnowlabs.nlp.annotators.DocumentNormalizer');
