import { join } from 'node:path';
import type { DataFrame } from '@hibana/dataframe';
import {
  ArrayType,
  DenseVector,
  IllegalArgumentException,
  LONG,
  StructType,
} from '@hibana/dataframe/internal';
import { VECTOR, type Vector } from '@hibana/dataframe/internal';
import type { ZodDefault, ZodNumber, ZodObject } from 'zod';
import { sizeMismatch, type Occurrences } from '../kernels/vector-weights.js';
import { z } from '../params/zod.js';
import { readDataRow, writeDataRow } from '../persistence/data-folder.js';
import { registerStage } from '../persistence/registry.js';
import { Estimator, Model } from '../pipeline/stage.js';
import type { OutputColumn } from '../pipeline/stage-types.js';
import { columnParams, type ColumnParams } from './column-params.js';
import { inputField, VECTORS } from './input-field.js';
import { reweighedField, vectorSizeOf } from './output-fields.js';
import { appendColumns, kernel, withOutputs } from './run-kernel.js';

function idfParams(): ZodObject<ColumnParams & { minDocFreq: ZodDefault<ZodNumber> }> {
  return z.object({
    ...columnParams(),
    minDocFreq: z
      .int32()
      .min(0)
      .default(0)
      .describe('a term in fewer documents than this gets the weight 0.'),
  });
}

const ModelBase = Model.withParams(idfParams);
const EstimatorBase = Estimator.withParams(idfParams);

/** Multiplies each term's count by its inverse document frequency. */
export class IDFModel<Out extends string = string> extends ModelBase<OutputColumn<Out, Vector>> {
  constructor(
    /** For each term, `log((numDocs + 1) / (docFreq + 1))`. */
    readonly idf: DenseVector,
    /** For each term, the number of documents that it is in; 0 if that is under `minDocFreq`. */
    readonly docFreq: number[],
    /** How many documents it was fitted on. */
    readonly numDocs: number,
  ) {
    super();
  }

  protected _transform(df: DataFrame): DataFrame {
    const name = this.getInputCol();
    const input = inputField(this, df.schema, name, VECTORS);
    const size = vectorSizeOf(input) ?? this.idf.size;
    if (size !== this.idf.size) throw sizeMismatch(this.uid, `the column \`${name}\``, size, this.idf.size);
    const stage = kernel(this, 'weighByIndex', { inputCols: [name], weights: this.idf.values });
    return appendColumns(df, stage, reweighedField(this.getOutputCol(), input, size));
  }
}

/**
 * Learns how rare each term is, from vectors of counts.
 *
 * ```ts
 * const model = await new IDF({ inputCol: 'counts', outputCol: 'features' }).fit(df);
 * ```
 */
export class IDF<Out extends string = string> extends EstimatorBase<IDFModel<Out>, { outputCol?: Out }> {
  transformSchema(schema: StructType): StructType {
    const input = inputField(this, schema, this.getInputCol(), VECTORS);
    return withOutputs(this.uid, schema, [reweighedField(this.getOutputCol(), input)]);
  }

  protected async _fit(df: DataFrame): Promise<IDFModel<Out>> {
    const name = this.getInputCol();
    const stage = kernel(this, 'listOccurrences', { inputCols: [name] });
    let frequencies: Float64Array | undefined;
    let numDocs = 0;
    for await (const { documentCount, size, found } of df.select(name).partialResults<Occurrences>(stage)) {
      if (documentCount === 0) continue;
      frequencies ??= new Float64Array(size);
      if (size !== frequencies.length)
        throw sizeMismatch(this.uid, `the column \`${name}\``, size, frequencies.length);
      if ('counts' in found) for (let at = 0; at < size; at++) frequencies[at] += found.counts[at];
      else for (const index of found.indices) frequencies[index]++;
      numDocs += documentCount;
    }
    if (!frequencies) {
      throw new IllegalArgumentException(
        'EMPTY_DATASET',
        `${this.uid} got no rows. Fit it on one document or more.`,
      );
    }
    const least = this.getMinDocFreq();
    const idf = frequencies.map((count) => (count < least ? 0 : Math.log((numDocs + 1) / (count + 1))));
    const docFreq = Array.from(frequencies, (count) => (count < least ? 0 : count));
    return this.copyValues(new IDFModel<Out>(new DenseVector(idf), docFreq, numDocs));
  }
}

const DATA_SCHEMA = new StructType()
  .add('idf', VECTOR)
  .add('docFreq', new ArrayType(LONG, false))
  .add('numDocs', LONG, false);

registerStage(IDF, 'org.apache.spark.ml.feature.IDF');
registerStage<IDFModel>(IDFModel, 'org.apache.spark.ml.feature.IDFModel', {
  save: ({ idf, docFreq, numDocs }, folder) =>
    writeDataRow(join(folder, 'data'), DATA_SCHEMA, { idf, docFreq, numDocs }),
  load: (folder, { sparkVersion }) =>
    readDataRow(join(folder, 'data'), DATA_SCHEMA, {
      // Spark 2 kept only the weights.
      optional: parseInt(sparkVersion) < 3 ? ['docFreq', 'numDocs'] : [],
      build: ({ idf, docFreq = new Array(idf.size).fill(0), numDocs = 0 }) =>
        new IDFModel(new DenseVector(idf.toArray()), docFreq, numDocs),
    }),
});
