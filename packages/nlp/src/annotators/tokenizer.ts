import { registerStage, z } from '@hibana/ml';
import { DEFAULT_TARGET, gapsOutside } from '../algorithms/tokenize.js';
import type { AnnotatorStep } from '../chain/step.js';
import { once } from '../once.js';
import { annotatorWith, approachWith } from '../stage/annotator.js';
import { resourceLines, resourceOf, resourceParam } from '../stage/external-resource.js';
import type { ExternalResource, ReadAs } from '../stage/external-resource.js';
import { javaFieldBytes, javaObjects } from '../stage/saved-fields.js';
import { columnParams, flag, javaPattern, length, listOf, paramValues } from '../stage/shared-params.js';

const params = once(() =>
  z.object({
    ...columnParams('token', ['document']),
    targetPattern: javaPattern(gapsOutside)
      .default(DEFAULT_TARGET)
      .describe('the characters that words are made of'),
    contextChars: z
      .array(z.string().length(1))
      .default([...`.,;:!?*-()"'`])
      .describe("characters that are peeled off a word's ends"),
    exceptions: z.array(javaPattern()).optional().describe('patterns of words and phrases that stay whole'),
    caseSensitiveExceptions: flag(true, 'whether exceptions must match in case'),
    prefixPattern: javaPattern()
      .startsWith('\\A')
      .optional()
      .describe("a pattern from \\A whose groups are tokens at a word's start"),
    infixPatterns: z
      .array(javaPattern().regex(/\(.*\)/s, 'Each pattern needs a group'))
      .optional()
      .describe("patterns whose groups are the tokens of a word's middle; the first that matches is used"),
    suffixPattern: javaPattern()
      .endsWith('\\z')
      .optional()
      .describe("a pattern up to \\z whose groups are tokens at a word's end"),
    splitPattern: javaPattern()
      .optional()
      .describe('a pattern at which tokens are split; it goes before splitChars'),
    splitChars: z
      .array(z.string().regex(/^\\?.$/s, 'Each must be one character, with or without a backslash'))
      .optional()
      .describe('characters at which tokens are split'),
    minLength: length('the shortest token to keep').default(0),
    maxLength: length('the longest token to keep').default(99999),
  }),
);

const ModelBase = annotatorWith(params);

/** A fitted `Tokenizer`. */
export class TokenizerModel<Out extends string = string> extends ModelBase<Out> {
  readonly inputAnnotatorTypes = ['document'];
  readonly outputAnnotatorType = 'token';

  /** Adds a pattern at which a word is cut in two, such as `-`. */
  addSplitChars(character: string): this {
    return this.setSplitChars([...listOf(this, 'splitChars'), character]);
  }

  /** @internal */
  protected step(): AnnotatorStep {
    return { ...paramValues(this), kind: 'tokenizer' };
  }
}

const Base = approachWith(
  () =>
    params().extend({
      exceptionsPath: resourceParam().optional().describe('a file with an exception a line'),
    }),
  ['setExceptionsPath'],
);

/**
 * Cuts documents into words at white space, and peels punctuation off their ends.
 *
 * ```ts
 * new Tokenizer({ inputCols: ['document'], outputCol: 'token', exceptions: ['New York'] });
 * ```
 */
export class Tokenizer<Out extends string = string> extends Base<TokenizerModel<Out>, Out> {
  readonly inputAnnotatorTypes = ['document'];
  readonly outputAnnotatorType = 'token';

  /** Names a file with an exception on each line. `fit` reads it. */
  setExceptionsPath(
    path: string | URL | ExternalResource,
    readAs?: ReadAs,
    options?: Record<string, string>,
  ): this {
    return this.set('exceptionsPath', resourceOf(path, readAs, { ...options }));
  }

  /** Adds a pattern whose matches stay one token, such as `New York`. */
  addException(pattern: string): this {
    return this.setExceptions([...listOf(this, 'exceptions'), pattern]);
  }

  /** Adds a character that is split off the ends of a word, as punctuation is. */
  addContextChars(character: string): this {
    return this.setContextChars([...this.getContextChars(), character]);
  }

  /** Adds a pattern at which a word is cut in two, such as `-`. */
  addSplitChars(character: string): this {
    return this.setSplitChars([...listOf(this, 'splitChars'), character]);
  }

  /** The new pattern is tried first. */
  addInfixPattern(pattern: string): this {
    return this.setInfixPatterns([pattern, ...listOf(this, 'infixPatterns')]);
  }

  protected async _fit(): Promise<TokenizerModel<Out>> {
    const model = this.copyValues(new TokenizerModel<Out>());
    if (this.isDefined('exceptionsPath')) {
      const listed = await resourceLines(this.getExceptionsPath(), this.uid);
      model.setExceptions([...listed, ...listOf(this, 'exceptions')]);
    }
    return model;
  }
}

/** Spark NLP keeps a tokenizer's rules only as Java objects. The usual rule is recognised by its text. */
async function contextCharsSavedBySpark(folder: string): Promise<string[]> {
  const text = (await javaFieldBytes(folder, 'rules')).toString('utf8');
  const characters = /\\A\(\[\\Q(.*?)\\E\]/su.exec(text)?.[1] ?? '';
  const listed = `\\Q${characters}\\E`;
  const usualRule = `\\A([${listed}]*)([^${listed}](?:.*[^${listed}])*)([${listed}]*)\\z`;
  if (!text.includes(usualRule) || text.replaceAll(usualRule, '').includes('\\A')) {
    throw javaObjects(folder, 'prefix, infix or suffix patterns');
  }
  return [...characters];
}

registerStage(Tokenizer, 'com.johnsnowlabs.nlp.annotators.Tokenizer');
registerStage(TokenizerModel, 'com.johnsnowlabs.nlp.annotators.TokenizerModel', {
  async load(folder, metadata) {
    if (!metadata.hibana) metadata.paramMap.contextChars = await contextCharsSavedBySpark(folder);
    return new TokenizerModel();
  },
});
