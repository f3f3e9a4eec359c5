import type { DataFrame } from '@hibana/dataframe';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnListParams, columnPairs, columnParams } from './column-params.js';
import { inputField, TERMS } from './input-field.js';
import { termsField } from './output-fields.js';
import { appendColumns, kernel } from './run-kernel.js';
import { stopWordsOf } from './stop-words.js';

/** Whether it is a locale as Java writes one: `en`, `pt_BR`, or the root locale's empty name. */
function isLocale(locale: string): boolean {
  const language = /^([a-z]{2,3})(_\w*(#[\w-]+)?)?$/.exec(locale)?.[1];
  return (
    locale === '' || (language !== undefined && Intl.PluralRules.supportedLocalesOf(language).length > 0)
  );
}

const Base = Transformer.withParams(() =>
  z.object({
    ...columnParams(),
    ...columnListParams(),
    stopWords: z.array(z.string()).default(stopWordsOf('english')).describe('the words to remove.'),
    caseSensitive: z.boolean().default(false).describe('whether a word must match in case too.'),
    locale: z
      .string()
      .refine(isLocale, "Expected a locale such as 'tr' or 'en_US'")
      .default('en_US')
      .describe('the locale whose rules lowercase the words, unless caseSensitive is on.'),
  }),
);

/**
 * Drops stop words from lists of terms; English ones unless told otherwise.
 *
 * ```ts
 * const stopWords = [...StopWordsRemover.loadDefaultStopWords('english'), 'said'];
 * new StopWordsRemover({ inputCol: 'words', outputCol: 'kept', stopWords });
 * ```
 */
export class StopWordsRemover<Out extends string = string> extends Base<
  OutputColumn<Out, string[]>,
  { outputCol?: Out }
> {
  /** Spark's list for one of its 14 languages, such as `'german'`. */
  static loadDefaultStopWords(language: string): string[] {
    return stopWordsOf(language);
  }

  protected _transform(df: DataFrame): DataFrame {
    const pairs = columnPairs(this);
    const outputs = pairs.map(({ input, output }) =>
      termsField(output, inputField(this, df.schema, input, TERMS).metadata),
    );
    const stage = kernel(this, 'removeStopWords', {
      inputCols: pairs.map(({ input }) => input),
      stopWords: this.getStopWords(),
      caseSensitive: this.getCaseSensitive(),
      locale: this.getLocale(),
    });
    return appendColumns(df, stage, ...outputs);
  }
}

registerStage(StopWordsRemover, 'org.apache.spark.ml.feature.StopWordsRemover');
