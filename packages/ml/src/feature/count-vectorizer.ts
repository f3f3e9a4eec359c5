import { join } from 'node:path';
import type { DataFrame, StructType, Vector } from '@hibana/dataframe';
import {
  describeValue,
  IllegalArgumentException,
  parseType,
  scratchSpace,
  type BytesColumn,
} from '@hibana/dataframe/internal';
import type { ZodBoolean, ZodDefault, ZodNumber, ZodObject } from 'zod';
import type { ParamOptions } from '../params/declare-params.js';
import { z } from '../params/zod.js';
import { readDataRow, writeDataRow } from '../persistence/data-folder.js';
import { registerStage } from '../persistence/registry.js';
import { Estimator, Model } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { CorpusCounts } from '../text/corpus-counts.js';
import type { PartialCounts } from '../text/term-counts.js';
import { decodeTerms, encodeTerms } from '../text/terms.js';
import { columnParams, type ColumnParams } from './column-params.js';
import { inputField, TERMS } from './input-field.js';
import { vectorField } from './output-fields.js';
import { appendColumns, kernel, withOutputs } from './run-kernel.js';

type CountParams = ZodObject<
  ColumnParams & {
    vocabSize: ZodDefault<ZodNumber>;
    minDF: ZodDefault<ZodNumber>;
    maxDF: ZodDefault<ZodNumber>;
    minTF: ZodDefault<ZodNumber>;
    binary: ZodDefault<ZodBoolean>;
  }
>;

function countParams(): CountParams {
  const limit = (initial: number, doc: string): ZodDefault<ZodNumber> =>
    z.number().min(0).default(initial).describe(`${doc}: a count from 1 up, and a share below 1.`);
  return z.object({
    ...columnParams(),
    vocabSize: z.int32().positive().default(262_144).describe('the most terms in the vocabulary.'),
    minDF: limit(1, 'the fewest documents that a term of the vocabulary is in'),
    maxDF: limit(2 ** 63, 'the most documents that a term of the vocabulary is in'),
    minTF: limit(1, 'how often a term must occur in a document to be counted there'),
    binary: z.boolean().default(false).describe('whether every count above 0 becomes 1.'),
  });
}

function checkedVocabulary(vocabulary: readonly string[]): BytesColumn {
  const refuse = (problem: string): Error => new IllegalArgumentException('INVALID_VOCABULARY', problem);
  if (!Array.isArray(vocabulary) || vocabulary.length === 0) {
    throw refuse(`A vocabulary is an array of one term or more, not ${describeValue(vocabulary)}.`);
  }
  const seen = new Set();
  for (const term of vocabulary) {
    if (typeof term !== 'string' && term !== null)
      throw refuse(`The term ${describeValue(term)} is not a string.`);
    // Lone surrogates all become one character in a column.
    const stored = term?.replace(/\p{Surrogate}/gu, '\ufffd');
    if (seen.has(stored))
      throw refuse(`The vocabulary has ${describeValue(term)} twice. List each term once.`);
    seen.add(stored);
  }
  return encodeTerms(vocabulary);
}

/** A vocabulary as the workers take it. Its strings are made only if someone reads them. */
class Vocabulary {
  private strings: readonly string[] | undefined;

  constructor(
    /** The terms as UTF-8, by index. */
    readonly terms: BytesColumn,
  ) {}

  /** The terms as strings, made at the first call. */
  readonly toStrings = (): readonly string[] => (this.strings ??= Object.freeze(decodeTerms(this.terms)));
}

const ModelBase = Model.withParams(countParams);
const EstimatorBase = Estimator.withParams(countParams);

/** Turns lists of terms into sparse vectors of counts. Index `i` counts the term `vocabulary[i]`. */
export class CountVectorizerModel<Out extends string = string> extends ModelBase<OutputColumn<Out, Vector>> {
  private readonly known: Vocabulary;

  constructor(vocabulary: readonly string[] | Vocabulary) {
    super();
    this.known =
      vocabulary instanceof Vocabulary ? vocabulary : new Vocabulary(checkedVocabulary(vocabulary));
  }

  /** A model for terms that you choose: `CountVectorizerModel.fromVocabulary(['a', 'b'], 'words', 'features')`. */
  static fromVocabulary<Out extends string = string>(
    vocabulary: readonly string[],
    inputCol?: string | (ParamOptions<CountParams> & { outputCol?: Out }),
    outputCol?: Out,
    minTF?: number,
    binary?: boolean,
  ): CountVectorizerModel<Out> {
    const options = typeof inputCol === 'object' ? inputCol : { inputCol, outputCol, minTF, binary };
    return new CountVectorizerModel<Out>(vocabulary).setVocabSize(vocabulary.length).setParams(options);
  }

  /** PySpark's spelling of `fromVocabulary`. */
  static readonly from_vocabulary = this.fromVocabulary;

  /** The terms: commonest first, and equally common ones in the order of their code points. Frozen. */
  get vocabulary(): string[] {
    return this.known.toStrings() as string[];
  }

  protected _transform(df: DataFrame): DataFrame {
    inputField(this, df.schema, this.getInputCol(), TERMS);
    const { terms, toStrings } = this.known;
    const stage = kernel(this, 'countVocabulary', {
      inputCols: [this.getInputCol()],
      vocabulary: terms,
      minTF: this.getMinTF(),
      binary: this.getBinary(),
    });
    return appendColumns(df, stage, vectorField(this.getOutputCol(), terms.length, toStrings));
  }
}

/**
 * Learns a vocabulary from lists of terms.
 *
 * ```ts
 * const model = await new CountVectorizer({ inputCol: 'words', outputCol: 'features', minDF: 3 }).fit(df);
 * ```
 */
export class CountVectorizer<Out extends string = string> extends EstimatorBase<
  CountVectorizerModel<Out>,
  { outputCol?: Out }
> {
  transformSchema(schema: StructType): StructType {
    inputField(this, schema, this.getInputCol(), TERMS);
    // Two counts or two shares can be compared before the documents are counted.
    if (this.getMinDF() >= 1 === this.getMaxDF() >= 1) this.documentLimits(1);
    return withOutputs(this.uid, schema, [vectorField(this.getOutputCol())]);
  }

  protected async _fit(df: DataFrame): Promise<CountVectorizerModel<Out>> {
    const counts = new CorpusCounts(scratchSpace(df));
    try {
      return this.copyValues(
        new CountVectorizerModel<Out>(new Vocabulary(await this.chooseTerms(df, counts))),
      );
    } finally {
      counts.release();
    }
  }

  private async chooseTerms(df: DataFrame, counts: CorpusCounts): Promise<BytesColumn> {
    const stage = kernel(this, 'countCorpusTerms', { inputCols: [this.getInputCol()] });
    let hasTerms = false;
    for await (const partial of df.select(this.getInputCol()).partialResults<PartialCounts>(stage)) {
      hasTerms ||= partial.terms.length > 0;
      counts.add(partial);
    }
    if (!hasTerms) {
      const found = `the column \`${this.getInputCol()}\` has no term in its ${counts.documentCount} rows`;
      throw this.emptyVocabulary(`${found}. Check the stages before it`);
    }
    const { terms } = await counts.commonest(
      this.getVocabSize(),
      ...this.documentLimits(counts.documentCount),
    );
    if (terms.length === 0) {
      const limits = `minDF ${this.getMinDF()}${this.isSet('maxDF') ? ` and maxDF ${this.getMaxDF()}` : ''}`;
      const found = `none of the ${counts.size} terms of ${counts.documentCount} documents passes ${limits}`;
      throw this.emptyVocabulary(`${found}. Lower minDF, or raise maxDF`);
    }
    return terms;
  }

  private documentLimits(documentCount: number): [number, number] {
    const inDocuments = (limit: number): number => (limit >= 1 ? limit : limit * documentCount);
    const [least, most] = [inDocuments(this.getMinDF()), inDocuments(this.getMaxDF())];
    if (least <= most) return [least, most];
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE',
      `${this.uid}: maxDF must be >= minDF, but ${this.getMaxDF()} stands for fewer documents than ` +
        `${this.getMinDF()}. Each is a count from 1 up, and a share below 1.`,
    );
  }

  private emptyVocabulary(reason: string): Error {
    return new IllegalArgumentException(
      'EMPTY_VOCABULARY',
      `${this.uid} found an empty vocabulary: ${reason}.`,
    );
  }
}

const dataSchema = (): StructType => parseType('vocabulary array<string>') as StructType;

registerStage(CountVectorizer, 'org.apache.spark.ml.feature.CountVectorizer');
registerStage<CountVectorizerModel>(
  CountVectorizerModel,
  'org.apache.spark.ml.feature.CountVectorizerModel',
  {
    save: ({ vocabulary }, folder) => writeDataRow(join(folder, 'data'), dataSchema(), { vocabulary }),
    load: (folder) =>
      readDataRow(join(folder, 'data'), dataSchema(), {
        build: (row) => new CountVectorizerModel(row.vocabulary),
      }),
  },
);
