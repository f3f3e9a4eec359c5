// The laws of hibana/testing find a bug in a stage of your own, and shrink it to three rows. It needs fast-check.
//
//   npx tsx examples/find-a-bug.ts
import { functions as F, SparkSession, StructType, type DataFrame } from 'hibana';
import { Estimator, Model, registerStage, z } from 'hibana/ml';
import { arbitraries, assertStageLaws, HibanaAssertionError } from 'hibana/testing';

class ExtraLengthModel extends Model.withParams(z.object({ mean: z.number() })) {
  protected _transform(df: DataFrame): DataFrame {
    return df.withColumn('extra', F.length('text').cast('double').minus(this.getMean()));
  }
}

/** Tells how much longer than the mean each text is. It passes any test on a small frame, which is one partition. */
class ExtraLength extends Estimator<ExtraLengthModel> {
  transformSchema(schema: StructType): StructType {
    return new StructType(schema.fields).add('extra', 'double');
  }

  protected async _fit(df: DataFrame): Promise<ExtraLengthModel> {
    const lengths = df.select(F.length('text').as('size'));
    return this.copyValues(new ExtraLengthModel({ mean: await this.meanOf(lengths) }));
  }

  protected meanOf(lengths: DataFrame): Promise<number> {
    const means = lengths.rdd.mapPartitions((rows) => {
      const sizes = [...rows].map((row) => row.size);
      return sizes.length > 0 ? [sizes.reduce((sum, size) => sum + size) / sizes.length] : [];
    });
    return means.mean(); // The bug: a mean of means is right only if all partitions are of one size.
  }
}

class MendedExtraLength extends ExtraLength {
  protected override meanOf(lengths: DataFrame): Promise<number> {
    return lengths.rdd.map((row) => row.size).mean();
  }
}

registerStage(ExtraLengthModel, 'com.example.ExtraLengthModel');
registerStage(ExtraLength, 'com.example.ExtraLength');
registerStage(MendedExtraLength, 'com.example.MendedExtraLength');

const spark = SparkSession.builder().getOrCreate();
const texts = arbitraries.frame(spark, 'text string not null', { minRows: 1 });

for (const stage of [new ExtraLength(), new MendedExtraLength()]) {
  try {
    await assertStageLaws(stage, texts, { seed: 1, numRuns: 10 });
    console.log(`${stage.uid} keeps every law.`);
  } catch (error) {
    if (!(error instanceof HibanaAssertionError)) throw error;
    console.log(`${error.message}\n`);
  }
}
await spark.stop();
