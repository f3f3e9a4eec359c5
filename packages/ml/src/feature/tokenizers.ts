import type { DataFrame } from '@hibana/dataframe';
import { parsePattern } from '@hibana/dataframe/internal';
import { z } from '../params/zod.js';
import { registerStage } from '../persistence/registry.js';
import { Transformer } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnParams } from './column-params.js';
import { inputField, TEXT } from './input-field.js';
import { termsField } from './output-fields.js';
import { appendColumns, kernel } from './run-kernel.js';

const TokenizerBase = Transformer.withParams(() => z.object(columnParams()));

/** Lowercases a text and splits it at every ASCII white space: `'A  b'` gives `['a', '', 'b']`. */
export class Tokenizer<Out extends string = string> extends TokenizerBase<
  OutputColumn<Out, string[]>,
  { outputCol?: Out }
> {
  protected _transform(df: DataFrame): DataFrame {
    inputField(this, df.schema, this.getInputCol(), TEXT);
    const rule = { pattern: '\\s', gaps: true, minTokenLength: 0, toLowercase: true };
    const stage = kernel(this, 'tokenize', { inputCols: [this.getInputCol()], ...rule });
    return appendColumns(df, stage, termsField(this.getOutputCol()));
  }
}

const RegexTokenizerBase = Transformer.withParams(() =>
  z.object({
    ...columnParams(),
    pattern: z.string().default('\\s+').describe('a Java regular expression for the gaps or the tokens.'),
    gaps: z.boolean().default(true).describe('whether the pattern matches the gaps (true) or the tokens.'),
    minTokenLength: z.int32().min(0).default(1).describe('the least length of a token, in UTF-16 units.'),
    toLowercase: z.boolean().default(true).describe('whether to lowercase the text before matching.'),
  }),
);

/**
 * Finds tokens with a Java regular expression.
 *
 * ```ts
 * new RegexTokenizer({ inputCol: 'text', outputCol: 'words', pattern: '\\W+', minTokenLength: 3 });
 * ```
 */
export class RegexTokenizer<Out extends string = string> extends RegexTokenizerBase<
  OutputColumn<Out, string[]>,
  { outputCol?: Out }
> {
  protected _transform(df: DataFrame): DataFrame {
    inputField(this, df.schema, this.getInputCol(), TEXT);
    // A bad pattern is refused now, and not by a worker.
    parsePattern(this.getPattern());
    const stage = kernel(this, 'tokenize', {
      inputCols: [this.getInputCol()],
      pattern: this.getPattern(),
      gaps: this.getGaps(),
      minTokenLength: this.getMinTokenLength(),
      toLowercase: this.getToLowercase(),
    });
    return appendColumns(df, stage, termsField(this.getOutputCol()));
  }
}

registerStage(Tokenizer, 'org.apache.spark.ml.feature.Tokenizer');
registerStage(RegexTokenizer, 'org.apache.spark.ml.feature.RegexTokenizer');
