import { join } from 'node:path';
import { functions as F, type DataFrame } from '@hibana/dataframe';
import {
  DOUBLE,
  IllegalArgumentException,
  isNumeric,
  parseType,
  StructField,
  StructType,
} from '@hibana/dataframe/internal';
import type { ZodDefault, ZodEnum, ZodObject } from 'zod';
import { SKIPPED, type InvalidHandling } from '../kernels/labels.js';
import type { ParamOptions } from '../params/declare-params.js';
import type { Params } from '../params/params.js';
import { z } from '../params/zod.js';
import { readDataRow, writeDataRow } from '../persistence/data-folder.js';
import { registerStage } from '../persistence/registry.js';
import { Estimator, Model } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnListParams, columnPairs, columnParams } from './column-params.js';
import type { ColumnListParams, ColumnParams } from './column-params.js';
import { inputField, type InputKind } from './input-field.js';
import { columnNamed, kernel, withOutputs } from './run-kernel.js';

interface CountedLabel {
  readonly label: string;
  readonly count: number;
  /** Its UTF-8, which Spark sorts by. */
  readonly bytes: Buffer;
}

const ORDERS = {
  frequencyDesc: (a, b) => b.count - a.count || a.bytes.compare(b.bytes),
  frequencyAsc: (a, b) => a.count - b.count || a.bytes.compare(b.bytes),
  alphabetDesc: (a, b) => b.bytes.compare(a.bytes),
  alphabetAsc: (a, b) => a.bytes.compare(b.bytes),
} satisfies Record<string, (a: CountedLabel, b: CountedLabel) => number>;

type Order = keyof typeof ORDERS;
type Choice<Name extends string> = ZodDefault<ZodEnum<{ [Key in Name]: Key }>>;
type IndexerParams = ZodObject<
  ColumnParams &
    ColumnListParams & {
      handleInvalid: Choice<InvalidHandling>;
      stringOrderType: Choice<Order>;
    }
>;

function indexerParams(): IndexerParams {
  return z.object({
    ...columnParams(),
    ...columnListParams(),
    handleInvalid: z
      .enum(['error', 'skip', 'keep'])
      .default('error')
      .describe('what a null or an unseen label does: throw, drop its row, or get the index after the last.'),
    stringOrderType: z
      .enum(Object.keys(ORDERS) as Order[])
      .default('frequencyDesc')
      .describe('which label gets the index 0. Equally frequent ones are in alphabetical order.'),
  });
}

const LABELS: InputKind = {
  description: 'string or a number',
  accepts: (type) => type.kind === 'string' || isNumeric(type),
  remedy: 'Cast it to string.',
};

/** Spark's mark for a column of categories. IndexToString reads the labels from it. */
function indexField(name: string, labels?: readonly string[]): StructField {
  return new StructField(name, DOUBLE, false, {
    ml_attr: { ...(labels && { vals: labels }), name, type: 'nominal' },
  });
}

function hasColumn(schema: StructType, name: string): boolean {
  const names = schema.names.map((known) => known.toLowerCase());
  return [name, name.split('.')[0], name.replaceAll('`', '')].some((part) =>
    names.includes(part.toLowerCase()),
  );
}

function invalidLabels(stage: Params, problem: string): Error {
  return new IllegalArgumentException('INVALID_PARAMETER_VALUE', `${stage.uid} ${problem}.`);
}

const ModelBase = Model.withParams(indexerParams);
const EstimatorBase = Estimator.withParams(indexerParams);

/** Turns labels into their indices, as doubles. An input column that the frame lacks is passed over. */
export class StringIndexerModel<Out extends string = string> extends ModelBase<OutputColumn<Out, number>> {
  /** `labelsArray` has the labels of each input column, in the order of their indices. */
  constructor(
    /** For each input column, its labels in the order of their indices. */
    readonly labelsArray: string[][],
  ) {
    super();
    const isList = (labels: unknown): boolean =>
      Array.isArray(labels) && labels.every((label) => typeof label === 'string');
    if (!Array.isArray(labelsArray) || !labelsArray.every(isList)) {
      throw invalidLabels(this, 'needs an array of strings for each input column');
    }
  }

  /** A model for labels that you choose: `StringIndexerModel.from_labels(['no', 'yes'], 'answer', 'label')`. */
  static from_labels(
    labels: string[],
    inputCol?: string | ParamOptions<IndexerParams>,
    outputCol?: string,
    handleInvalid?: InvalidHandling,
  ): StringIndexerModel {
    const options = typeof inputCol === 'object' ? inputCol : { inputCol, outputCol, handleInvalid };
    return new StringIndexerModel([labels]).setParams(options);
  }

  /** Like `from_labels`, for several columns. */
  static from_arrays_of_labels(
    labelsArray: string[][],
    inputCols?: string[] | ParamOptions<IndexerParams>,
    outputCols?: string[],
    handleInvalid?: InvalidHandling,
  ): StringIndexerModel {
    const options = Array.isArray(inputCols) ? { inputCols, outputCols, handleInvalid } : inputCols;
    return new StringIndexerModel(labelsArray).setParams(options ?? {});
  }

  /** The labels of a model of one column. */
  get labels(): string[] {
    if (this.labelsArray.length === 1) return this.labelsArray[0];
    throw invalidLabels(this, `has ${this.labelsArray.length} columns. Read labelsArray, and not labels`);
  }

  protected _transform(df: DataFrame): DataFrame {
    const pairs = columnPairs(this);
    if (pairs.length !== this.labelsArray.length) {
      throw invalidLabels(
        this,
        `has labels for ${this.labelsArray.length} columns. Give it that many inputs`,
      );
    }
    const present = pairs
      .map((pair, position) => ({ ...pair, labels: this.labelsArray[position] }))
      .filter(({ input }) => hasColumn(df.schema, input));
    if (present.length === 0) return df;
    const handleInvalid = this.getHandleInvalid();
    const inputCols = present.map(({ input }) => input);
    const inputs = inputCols.map((input) =>
      inputField(this, df.schema, input, LABELS).dataType.kind === 'string'
        ? input
        : F.col(input).cast('string'),
    );
    const outputs = present.map(({ output, labels }) =>
      indexField(output, handleInvalid === 'keep' ? [...labels, '__unknown'] : labels),
    );
    withOutputs(this.uid, df.schema, outputs);
    const labelsArray = present.map(({ labels }) => labels);
    const stage = kernel(this, 'indexLabels', { inputCols, labelsArray, handleInvalid });
    const indexed = df.withStage(stage, inputs, new StructType(outputs));
    if (handleInvalid !== 'skip') return indexed;
    return outputs.reduce((kept, { name }) => kept.where(columnNamed(name).notEqual(SKIPPED)), indexed);
  }
}

/**
 * Learns the labels of a column, by default commonest first.
 *
 * ```ts
 * const model = await new StringIndexer({ inputCol: 'group', outputCol: 'label' }).fit(df);
 * ```
 */
export class StringIndexer<Out extends string = string> extends EstimatorBase<
  StringIndexerModel<Out>,
  { outputCol?: Out }
> {
  transformSchema(schema: StructType): StructType {
    const pairs = columnPairs(this);
    for (const { input } of pairs) inputField(this, schema, input, LABELS);
    const outputs = pairs.map(({ output }) => indexField(output));
    return withOutputs(this.uid, schema, outputs);
  }

  protected async _fit(df: DataFrame): Promise<StringIndexerModel<Out>> {
    const labelsArray = [];
    for (const { input } of columnPairs(this)) {
      const isText = inputField(this, df.schema, input, LABELS).dataType.kind === 'string';
      const rows = await df.groupBy(F.col(input).cast('string').alias('label')).count().collect();
      const counted = rows
        .filter(({ label }) => label !== null && (isText || label !== 'NaN'))
        .map(({ label, count }) => ({ label, count: Number(count), bytes: Buffer.from(label) }));
      labelsArray.push(counted.sort(ORDERS[this.getStringOrderType()]).map(({ label }) => label));
    }
    return this.copyValues(new StringIndexerModel<Out>(labelsArray));
  }
}

const dataSchema = (ddl = 'labelsArray array<array<string>>'): StructType => parseType(ddl) as StructType;

registerStage(StringIndexer, 'org.apache.spark.ml.feature.StringIndexer');
registerStage<StringIndexerModel>(StringIndexerModel, 'org.apache.spark.ml.feature.StringIndexerModel', {
  save: ({ labelsArray }, folder) => writeDataRow(join(folder, 'data'), dataSchema(), { labelsArray }),
  load(folder, { sparkVersion }) {
    // Spark 2 indexed one column.
    const schema = parseInt(sparkVersion) < 3 ? dataSchema('labels array<string>') : dataSchema();
    return readDataRow(join(folder, 'data'), schema, {
      build: ({ labels, labelsArray = [labels] }) => new StringIndexerModel(labelsArray),
    });
  },
});
