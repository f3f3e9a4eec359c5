import type { DataFrame, StructType } from '@hibana/dataframe';
import { javaSplit, quoteName } from '@hibana/dataframe/internal';
import { registerStage, z } from '@hibana/ml';
import { javaTrim } from '../algorithms/java-string.js';
import type { AnnotatorStep } from '../chain/step.js';
import { annotatorWith, approachWith } from '../stage/annotator.js';
import { delimitedRows, dictionaryFrom, readDictionary } from '../stage/dictionary.js';
import { resourceOf, resourceParam, type ExternalResource, type ReadAs } from '../stage/external-resource.js';
import { refuseRemote, requireBuiltIn } from '../stage/pretrained.js';
import { writeField } from '../stage/saved-fields.js';
import { columnParams } from '../stage/shared-params.js';
import { inputField } from '../stage/wiring.js';
import { Finisher } from './finisher.js';

const ModelBase = annotatorWith(() => z.object({ ...columnParams('token') }));

/**
 * Gives each token's dictionary form: by the dictionary that a `Lemmatizer` read, or, for `pretrained()`,
 * by the part of speech that the token has in its English sentence.
 *
 * ```ts
 * LemmatizerModel.pretrained().setInputCols('token').setOutputCol('lemma');
 * ```
 */
export class LemmatizerModel<Out extends string = string> extends ModelBase<Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';
  /** None for the built-in English model. */
  private lemmas: ReadonlyMap<string, string> | undefined;

  /** Hibana's English lemmatizer, under any of the names that scripts use for John Snow Labs' models. */
  static pretrained(name = 'lemma_antbnc', lang = 'en', remoteLoc?: string | null): LemmatizerModel {
    refuseRemote(remoteLoc);
    requireBuiltIn('lemmatizer', name, ['lemma_antbnc', 'lemma', 'lemma_ewt', 'lemma_spacylookup']);
    requireBuiltIn('lemmatizer for the language', lang, ['en']);
    return new LemmatizerModel();
  }

  /** The lemma of each form, or nothing for the built-in model. */
  getLemmaDict(): Map<string, string> | undefined {
    return this.lemmas && new Map(this.lemmas);
  }

  /** Sets the lemma of each form of a word, with no file to read. */
  setLemmaDict(lemmas: ReadonlyMap<string, string> | Record<string, string>): this {
    this.lemmas = dictionaryFrom(lemmas, this.uid);
    return this;
  }

  /** @internal */
  protected step(): AnnotatorStep {
    return this.lemmas ? { kind: 'dictionary', lemmas: this.lemmas } : { kind: 'lemmas' };
  }
}

const Base = approachWith(
  () =>
    z.object({
      ...columnParams('token'),
      dictionary: resourceParam('keyDelimiter', 'valueDelimiter')
        .optional()
        .describe('a file of lemmas and forms'),
      formCol: z.string().default('form').describe('without a dictionary, the token column of the forms'),
      lemmaCol: z
        .string()
        .default('lemma')
        .describe('without a dictionary, the token column of their lemmas'),
    }),
  ['setDictionary'],
);

/**
 * Looks tokens up in a dictionary, with their case. Those that it lacks stay as they are.
 *
 * ```ts
 * new Lemmatizer({ inputCols: ['token'], outputCol: 'lemma' }).setDictionary('lemmas.txt', '->', '\t');
 * ```
 */
export class Lemmatizer<Out extends string = string> extends Base<LemmatizerModel<Out>, Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';

  /** A file with lines such as `be -> is are was`. The delimiters are patterns. */
  setDictionary(
    path: string | URL | ExternalResource,
    keyDelimiter?: string,
    valueDelimiter?: string,
    readAs?: ReadAs,
    options?: Record<string, string>,
  ): this {
    return this.set('dictionary', resourceOf(path, readAs, { ...options, keyDelimiter, valueDelimiter }));
  }

  override transformSchema(schema: StructType): StructType {
    const wired = super.transformSchema(schema);
    if (this.isDefined('dictionary')) return wired;
    const remedy =
      'Call setDictionary(path, keyDelimiter, valueDelimiter), or use LemmatizerModel.pretrained().';
    for (const name of [this.getFormCol(), this.getLemmaCol()]) inputField(this.uid, schema, name, remedy);
    return wired;
  }

  private async pairsInFile(): Promise<[string, string][]> {
    const file = this.getDictionary();
    const rows = await delimitedRows(file, 'keyDelimiter', this.uid);
    return rows.flatMap(([lemma, forms]) =>
      forms === undefined
        ? []
        : javaSplit(forms, file.options!.valueDelimiter).map((form): [string, string] => [
            javaTrim(form),
            lemma,
          ]),
    );
  }

  private async pairsInColumns(df: DataFrame): Promise<[string, string][]> {
    const inputCols = [this.getFormCol(), this.getLemmaCol()];
    const finisher = new Finisher({ inputCols, outputCols: inputCols });
    const rows: string[][][] = await finisher
      .transform(df.select(...inputCols.map(quoteName)))
      .collectArrays();
    return rows.flatMap(([forms, lemmas]) =>
      forms.slice(0, lemmas.length).map((form, index): [string, string] => [form, lemmas[index]]),
    );
  }

  protected async _fit(df: DataFrame): Promise<LemmatizerModel<Out>> {
    const pairs = this.isDefined('dictionary') ? await this.pairsInFile() : await this.pairsInColumns(df);
    return this.copyValues(new LemmatizerModel<Out>()).setLemmaDict(new Map(pairs));
  }
}

registerStage(Lemmatizer, 'com.johnsnowlabs.nlp.annotators.Lemmatizer');
registerStage(LemmatizerModel, 'com.johnsnowlabs.nlp.annotators.LemmatizerModel', {
  async save(model, folder) {
    const lemmas = model.getLemmaDict();
    if (lemmas) await writeField(folder, 'lemmaDict', [...lemmas]);
    return { hibana: { builtIn: !lemmas } };
  },
  async load(folder, metadata) {
    const model = new LemmatizerModel();
    return metadata.hibana?.builtIn
      ? model
      : model.setLemmaDict(await readDictionary(folder, 'lemmaDict', metadata));
  },
});
