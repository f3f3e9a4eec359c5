import { functions as F, Matrices, SparkSession, StructType, Vectors } from '@hibana/dataframe';
import { Estimator, Model, Pipeline, registerStage, Transformer, z } from '@hibana/ml';
import { arbitraries as arb, assertDataFrameEqual, assertStageLaws } from '@hibana/testing';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';

const spark = SparkSession.builder().master('local[1]').getOrCreate();
afterAll(() => spark.stop());

const EVERY_TYPE =
  'a tinyint, b smallint, c int not null, d bigint, e float, f double, g decimal(38,5), h string, i binary, ' +
  'j date, k timestamp, l timestamp_ntz, m boolean, n array<struct<`x y`: int>>, o map<double, string>, ' +
  'p vector, q matrix, r interval day, s interval year, t interval, u void';

async function smallest(arbitrary, holds, seed = 1) {
  const { counterexample } = await fc.check(
    fc.asyncProperty(arbitrary, async (value) => holds(value)),
    { seed },
  );
  return counterexample[0];
}

describe('arbitraries', () => {
  test("belong to the caller's fast-check", () => {
    expect(arb.messyText()).toBeInstanceOf(fc.Arbitrary);
  });

  test('give rows that a frame gives back', async () => {
    const property = fc.asyncProperty(arb.rows(EVERY_TYPE), async (rows) => {
      expect(await spark.createDataFrame(rows, EVERY_TYPE).collect()).toEqual(rows);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('print a frame as code that makes it again', async () => {
    const frames = fc.oneof(arb.frame(spark, { maxPartitions: 3 }), arb.frame(spark, EVERY_TYPE));
    const property = fc.asyncProperty(frames, async (df) => {
      const paste = new Function('spark', 'Vectors', 'Matrices', 'StructType', `return ${fc.stringify(df)}`);
      const again = paste(spark, Vectors, Matrices, StructType);
      await assertDataFrameEqual(again, df, { checkRowOrder: true, ignoreNullable: false, rtol: 0, atol: 0 });
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test.each([1, 2, 3])('shrink to what matters, from seed %i', async (seed) => {
    const printed = async (arbitrary, holds) => fc.stringify(await smallest(arbitrary, holds, seed));
    expect(await smallest(arb.messyText(), (text) => !text.includes('\n'), seed)).toBe('\n');
    expect(await smallest(arb.messyText(), (text) => [...text].length < 3, seed)).toBe('aaa');
    expect(await smallest(arb.value('double'), (x) => !(x > 2), seed)).toBe(3);
    expect(await printed(arb.schema(), ({ fields }) => fields.length < 2)).toBe("'a int, b int'");
    expect(await printed(arb.vector({ size: 2, sparse: false }), (v) => v.get(1) >= 0)).toBe(
      'Vectors.dense([0, -1])',
    );
    const hasNoLongText = async (df) =>
      !(await df.collectArrays()).flat().some((v) => typeof v === 'string' && [...v][1]);
    expect(await printed(arb.frame(spark, { types: ['int', 'string'] }), hasNoLongText)).toMatch(
      /^spark.createDataFrame\(\[\n {2}\{ a: 'aa' \},\n\], 'a string( not null)?'\)$/,
    );
  });

  test('keep to their options', () => {
    const sample = (arbitrary) => fc.sample(arbitrary, { seed: 1, numRuns: 200 });
    const lists = sample(
      arb.rows('id int, s string', { minRows: 2, maxRows: 3, columns: { id: fc.constant(7) } }),
    );
    expect(new Set(lists.map((rows) => rows.map(({ id }) => id).join()))).toEqual(new Set(['7,7', '7,7,7']));
    expect(lists.flat().some(({ s }) => s === null)).toBe(true);
    expect(sample(arb.row(z.object({ s: z.string() }))).some(({ s }) => s === null)).toBe(false);
    const counts = sample(arb.vector({ size: 30, min: 1, max: 2, integer: true }));
    expect(new Set(counts.flatMap((vector) => [vector.size, ...vector.values]))).toEqual(new Set([30, 1, 2]));
    expect(() => arb.rows('id int', { columns: { di: fc.nat() } })).toThrow(
      "names among id for `columns`, but got 'di'",
    );
    expect(() => arb.frame(spark, 'id int', { minRows: 3, maxRows: 2 })).toThrow('3 or more for `maxRows`');
    expect(() => arb.frame('id int')).toThrow('a SparkSession');
  });

  test('plant topics that share no word, and draw most of a document from one', () => {
    const property = fc.property(arb.corpus({ k: 8, wordsPerTopic: 11, noise: 0.2 }), (corpus) => {
      expect(new Set(corpus.vocabulary).size).toBe(88);
      expect(new Set(corpus.documents.map(({ topic }) => topic)).size).toBe(8);
      for (const { topic, words, features } of corpus.documents) {
        const strays = words.filter((word) => !corpus.topics[topic].includes(word));
        expect(strays.length).toBeLessThanOrEqual(0.2 * words.length);
        expect(features.toArray()).toEqual(
          corpus.vocabulary.map((term) => words.filter((w) => w === term).length),
        );
      }
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

const params = z.object({ step: z.int().default(1) });
const plus = (df, step) => df.withColumn('y', F.col('x').cast('bigint').plus(step));
let stageCount = 0;

function stageWith(methods, Base = Transformer) {
  class Custom extends Base.withParams(params) {
    _transform(df) {
      return plus(df, this.getStep());
    }
  }
  Object.assign(Custom.prototype, methods);
  registerStage(Custom, `test.Custom${stageCount++}`);
  return new Custom();
}

function estimatorWith(fit) {
  return stageWith(
    { transformSchema: (schema) => new StructType(schema.fields).add('y', 'bigint'), _fit: fit },
    Estimator,
  );
}

const FAULTS = {
  "reads the partition's number": [
    'partitioning',
    () => stageWith({ _transform: (df) => df.withColumn('y', F.spark_partition_id()) }),
  ],
  'learns from the first partition only': [
    'partitioning',
    () =>
      estimatorWith(async (df) => {
        const first = df.withColumn('part', F.spark_partition_id()).where('part = 0');
        return stageWith({}, Model).setStep(await first.count());
      }),
  ],
  'declares another type': [
    'schema',
    () => stageWith({ transformSchema: (schema) => new StructType(schema.fields).add('y', 'int') }),
  ],
  'declares no nulls, and has some': [
    'schema',
    () => stageWith({ transformSchema: (schema) => new StructType(schema.fields).add('y', 'bigint', false) }),
  ],
  'fits a model with other columns': [
    'schema',
    () => estimatorWith(async () => stageWith({ _transform: (df) => df }, Model)),
  ],
  'keeps a setting outside its params': [
    'saveAndLoad',
    () =>
      Object.assign(
        stageWith({
          _transform(df) {
            return plus(df, this.extra ?? 0);
          },
        }),
        { extra: 5 },
      ),
  ],
  'does not save what it learnt': [
    'saveAndLoad',
    () =>
      estimatorWith(async (df) => {
        const model = stageWith(
          {
            _transform(frame) {
              return plus(frame, this.count ?? 0);
            },
          },
          Model,
        );
        return Object.assign(model, { count: await df.count() });
      }),
  ],
  'overwrites an input column': ['inputUntouched', () => stageWith({ _transform: (df) => df.na.fill(0) })],
  'adds to the schema that it is given': [
    'inputUntouched',
    () => stageWith({ transformSchema: (schema) => schema.add('y', 'bigint') }),
  ],
  'sets its own param': [
    'inputUntouched',
    () =>
      stageWith({
        _transform(df) {
          return plus(df, this.setStep(2).getStep());
        },
      }),
  ],
};

describe('the laws', () => {
  const frames = arb.frame(spark, 'x int', { maxRows: 4 });
  const options = { seed: 1, numRuns: 10 };

  test('hold for a sound stage, and one that filters', async () => {
    await assertStageLaws(stageWith({}).setStep(3), frames, options);
    await assertStageLaws(stageWith({ _transform: (df) => df.where('x > 0') }), frames, options);
  });

  test.each(Object.entries(FAULTS))('catch a stage that %s', async (_, [law, make]) => {
    await expect(assertStageLaws(make(), frames, options)).rejects.toThrow(`breaks the law '${law}'`);
  });

  test('catch a stage that writes into the memory of its input', async () => {
    const spoil = (df) => {
      df.plan.partitions[0].columns[0].values[0] += 1;
      return df;
    };
    const df = spark.createDataFrame([[1]], 'x int');
    await expect(assertStageLaws(stageWith({ _transform: spoil }), df)).rejects.toThrow(
      'The input frame after',
    );
  });

  test('catch a fault inside a pipeline, and shrink a given frame to its cause', async () => {
    const pipeline = new Pipeline({ stages: [FAULTS['overwrites an input column'][1]()] });
    const df = spark.createDataFrame([[1], [2], [null], [4]], 'x int');
    await expect(assertStageLaws(pipeline, df)).rejects.toThrow(
      "createDataFrame([\n  { x: null },\n], 'x int')",
    );
    await assertStageLaws(pipeline, df, { overwrites: ['x'] });
    await assertStageLaws(pipeline, df, { laws: ['schema', 'partitioning'] });
  });

  test('report a stage that throws, with the smallest frame', async () => {
    const stage = stageWith({
      _transform: (df) => df.withColumn('y', F.expr("if(x > 2, raise_error('big'), x)")),
    });
    const error = await assertStageLaws(stage, frames, options).catch((thrown) => thrown);
    expect(error.code).toBe('STAGE_FAILED');
    expect(error.message).toMatch(/\[\n {2}\{ x: 3 \},\n\][^]*big[^]*seed: 1/);
  });

  test('refuse bad arguments', async () => {
    await expect(assertStageLaws({}, frames)).rejects.toThrow('a Transformer, an Estimator or a Pipeline');
    await expect(assertStageLaws(stageWith({}), arb.rows('x int'))).rejects.toThrow(
      'an arbitrary that gives frames',
    );
    await expect(assertStageLaws(stageWith({}), frames, { laws: [] })).rejects.toThrow('one or more of');
  });
});
