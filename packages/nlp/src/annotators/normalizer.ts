import { registerStage, z } from '@hibana/ml';
import { DEFAULT_CLEANUP } from '../algorithms/token-rules.js';
import type { AnnotatorStep } from '../chain/step.js';
import { once } from '../once.js';
import { annotatorWith, approachWith } from '../stage/annotator.js';
import { delimitedRows, dictionaryFrom, readDictionary } from '../stage/dictionary.js';
import { resourceOf, resourceParam } from '../stage/external-resource.js';
import type { ExternalResource, ReadAs } from '../stage/external-resource.js';
import { writeField } from '../stage/saved-fields.js';
import { columnParams, flag, javaPattern, length, paramValues } from '../stage/shared-params.js';

const params = once(() =>
  z.object({
    ...columnParams('token'),
    cleanupPatterns: z
      .array(javaPattern())
      .default([DEFAULT_CLEANUP])
      .describe('what is removed from each token'),
    lowercase: flag(false, 'whether tokens are put in lower case'),
    slangMatchCase: flag(false, 'whether slang must match in case'),
    minLength: length('the shortest token to keep').default(0),
    maxLength: length('the longest token to keep').optional(),
  }),
);

const ModelBase = annotatorWith(params);

/** A fitted `Normalizer`. */
export class NormalizerModel<Out extends string = string> extends ModelBase<Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';
  private slang: ReadonlyMap<string, string> = new Map();

  /** The replacements that were read from the slang dictionary. */
  getSlangDict(): Map<string, string> {
    return new Map(this.slang);
  }

  /** The phrase for each slang word. The words must be in lower case unless `slangMatchCase` is on. */
  setSlangDict(slang: ReadonlyMap<string, string> | Record<string, string>): this {
    this.slang = dictionaryFrom(slang, this.uid);
    return this;
  }

  /** @internal */
  protected step(): AnnotatorStep {
    return { ...paramValues(this), kind: 'normalizer', slang: this.slang };
  }
}

const Base = approachWith(
  () =>
    params().extend({
      slangDictionary: resourceParam('delimiter')
        .optional()
        .describe('a file of slang words and their phrases'),
    }),
  ['setSlangDictionary'],
);

/**
 * Removes from tokens what matches its patterns, by default all but letters, and drops those left empty.
 *
 * ```ts
 * new Normalizer({ inputCols: ['token'], outputCol: 'plain', lowercase: true });
 * ```
 */
export class Normalizer<Out extends string = string> extends Base<NormalizerModel<Out>, Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';

  /** A file with lines such as `gr8,great`. The delimiter is a pattern. */
  setSlangDictionary(
    path: string | URL | ExternalResource,
    delimiter?: string,
    readAs?: ReadAs,
    options?: Record<string, string>,
  ): this {
    return this.set('slangDictionary', resourceOf(path, readAs, { ...options, delimiter }));
  }

  protected async _fit(): Promise<NormalizerModel<Out>> {
    const model = this.copyValues(new NormalizerModel<Out>());
    if (!this.isDefined('slangDictionary')) return model;
    const rows = await delimitedRows(this.getSlangDictionary(), 'delimiter', this.uid);
    const keyOf = (word: string): string => (this.getSlangMatchCase() ? word : word.toLowerCase());
    return model.setSlangDict(new Map(rows.map((cells) => [keyOf(cells[0]), cells[cells.length - 1]])));
  }
}

registerStage(Normalizer, 'com.johnsnowlabs.nlp.annotators.Normalizer');
registerStage(NormalizerModel, 'com.johnsnowlabs.nlp.annotators.NormalizerModel', {
  save: (model, folder) => writeField(folder, 'slangDict', [...model.getSlangDict()]),
  load: async (folder, metadata) =>
    new NormalizerModel().setSlangDict(await readDictionary(folder, 'slangDict', metadata)),
});
