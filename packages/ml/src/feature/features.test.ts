import { mkdir, readdir, readFile, rm, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { functions as F, SparkSession, Vectors } from '@hibana/dataframe';
import * as ml from '@hibana/ml';
import { vocabularyOf } from '@hibana/ml/internal';
import { afterAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const { CountVectorizer, CountVectorizerModel, IDF, Pipeline, PipelineModel, RegexTokenizer } = ml;

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const root = temporaryFolder('features');
afterAll(() => spark.stop());

const recorded = JSON.parse(
  await readFile(new URL('./fixtures/spark-features.json', import.meta.url), 'utf8'),
  (_, value) => {
    if (value?.number) return Number(value.number);
    return value?.dense
      ? Vectors.dense(value.dense)
      : value?.sparse
        ? Vectors.sparse(...value.sparse)
        : value;
  },
);

/** Java's logarithms and powers may differ from JavaScript's in the last bit. */
function rounded(value) {
  if (value?.values instanceof Float64Array) {
    const values = Array.from(value.values, (number) => Number(number.toPrecision(14)));
    return { size: value.size, indices: value.indices, values };
  }
  return Array.isArray(value) ? value.map(rounded) : value;
}

const frameOf = (table) =>
  spark.createDataFrame(recorded.tables[table].rows, recorded.tables[table].schema ?? ['v']);
const words = (...documents) =>
  spark.createDataFrame(
    documents.map((terms) => [terms]),
    'words array<string>',
  );
const counter = (options) => new CountVectorizer({ inputCol: 'words', outputCol: 'counts', ...options });

describe('gives what Spark gives', () => {
  test.each(recorded.cases.map((given) => [JSON.stringify(given.stages), given]))('%s', async (_, given) => {
    const source = frameOf(given.table);
    const stages = given.stages.map(({ name, options }) => new ml[name](options));
    const model = await new Pipeline({ stages }).fit(source);
    const fitted = model.stages.findLast((stage) => stage instanceof ml.Model);
    for (const [name, value] of Object.entries(given.learned))
      expect(rounded(fitted[name])).toEqual(rounded(value));
    const added = model.transform(source).drop(...source.columns);
    const columns = added.schema.fields.map((field) => [field.name, String(field.dataType), field.nullable]);
    expect(columns).toEqual(given.columns);
    expect(rounded(await added.collectArrays())).toEqual(rounded(given.rows));
  });

  test("a HashingTF of Spark 2 keeps that version's buckets", async () => {
    const { metadata, buckets } = recorded.spark2;
    await mkdir(join(root, 'old', 'metadata'), { recursive: true });
    await writeFile(join(root, 'old', 'metadata', 'part-00000'), JSON.stringify(metadata));
    const old = await ml.HashingTF.load(join(root, 'old'));
    expect(Object.keys(buckets).map((word) => old.indexOf(word))).toEqual(Object.values(buckets));
    await expect(old.save(join(root, 'resaved'))).rejects.toThrow(/hash of Spark 2/);
  });
});

describe('CountVectorizer', () => {
  test('orders equally frequent terms by code point, also at the cut', async () => {
    const model = await counter({ vocabSize: 4 }).fit(words(['z', 'é', 'b', 'z'], ['B', 'ab', 'a']));
    expect(model.vocabulary).toEqual(['z', 'B', 'a', 'ab']);
  });

  test('counts across many batches, on the workers', async () => {
    const texts = Array.from({ length: 6000 }, (_, row) => [`every w${row % 1000} ${'filler '.repeat(60)}`]);
    const df = spark.createDataFrame(texts, 'text string');
    const tokenizer = new RegexTokenizer({ inputCol: 'text', outputCol: 'words' });
    const idf = new IDF({ inputCol: 'counts', outputCol: 'weights' });
    const model = await new Pipeline({ stages: [tokenizer, counter({ minDF: 6 }), idf] }).fit(df);
    expect(model.stages[1].vocabulary.slice(0, 4)).toEqual(['filler', 'every', 'w0', 'w1']);
    expect(model.stages[2].docFreq).toEqual([6000, 6000, ...new Array(1000).fill(6)]);
    const weights = model.transform(df).select('weights').schema.fields[0];
    expect(vocabularyOf(weights)).toBe(model.stages[1].vocabulary);
  });

  test('keeps the params that a fit started with', async () => {
    const stage = counter();
    const models = await Promise.all([1, 2].map((size) => stage.setVocabSize(size).fit(words(['a', 'b']))));
    expect(models.map((model) => model.vocabulary)).toEqual([['a'], ['a', 'b']]);
  });

  test('takes a vocabulary', async () => {
    const model = CountVectorizerModel.fromVocabulary(['b', 'a'], 'words', 'counts');
    const [{ counts }] = await model.transform(words(['a', 'c', 'a'])).collect();
    expect(counts).toEqual(Vectors.sparse(2, [1], [2]));
    expect(() => CountVectorizerModel.fromVocabulary(['a', 'a'], 'words')).toThrow(/'a' twice/);
    expect(() => CountVectorizerModel.fromVocabulary([], 'words')).toThrow(/one term or more/);
  });
});

test("SQLTransformer leaves no view, and keeps its input's cache", async () => {
  const df = spark.range(3).cache();
  const query = (statement) => new ml.SQLTransformer({ statement }).transform(df);
  expect(await query('SELECT sum(id) AS total FROM __THIS__').collect()).toEqual([{ total: 3 }]);
  expect(() => query('SELECT di FROM __THIS__')).toThrow(/`di`/);
  expect(() => query('DROP VIEW __THIS__')).toThrow(/Write a query/);
  expect([spark.catalog.listTables(), df.is_cached]).toEqual([[], true]);
});

describe('bad input', () => {
  const vectors = (...rows) =>
    spark.createDataFrame(
      rows.map((row) => [Vectors.dense(row)]),
      ['v'],
    );
  const run = async (stage, df) => (await new Pipeline({ stages: [stage] }).fit(df)).transform(df).collect();
  const nulls = () => spark.createDataFrame([['a'], [null]], 'text string');

  test.each([
    [() => run(counter(), words([], [])), /empty vocabulary: the column `words` has no term in its 2 rows/],
    [() => run(counter({ minDF: 2 }), words(['a'])), /none of the 1 terms of 1 documents passes minDF 2/],
    [() => run(counter({ minDF: 2, maxDF: 0.5 }), words(['a'])), /maxDF must be >= minDF/],
    [() => run(counter(), words(['a'], null)), /found null in the column `words`.*isNotNull/],
    [() => run(counter({ outputCol: 'words' }), words(['a'])), /`words` of .* already exists/],
    [() => run(counter({ inputCol: 'text' }), nulls()), /array<string>, but it is string. Put a Tokenizer/],
    [() => run(new ml.Tokenizer({ inputCol: 'text' }), nulls()), /found null in the column `text`/],
    [() => run(new ml.Tokenizer(), nulls()), /needs a value for `inputCol`/],
    [() => run(new RegexTokenizer({ inputCol: 'text', pattern: '[a' }), nulls()), /\[a/],
    [() => run(new IDF({ inputCol: 'v' }), vectors([1, 2], [1])), /one size, 2, but found one of size 1/],
    [() => run(new IDF({ inputCol: 'v' }), vectors([1]).limit(0)), /got no rows/],
    [async () => run(await new IDF({ inputCol: 'v' }).fit(vectors([1])), vectors([1, 2])), /one of size 2/],
    [() => run(new ml.StringIndexer({ inputCol: 'text' }), nulls()), /found null .* 'keep' or 'skip'/],
    [() => run(ml.StringIndexerModel.from_labels(['b'], 'text'), nulls()), /unseen label 'a'/],
    [() => run(new ml.IndexToString({ inputCol: 'id', labels: ['a'] }), spark.range(2)), /unseen index 1/],
    [() => run(new ml.IndexToString({ inputCol: 'id' }), spark.range(2)), /has no labels/],
    [() => run(new ml.VectorAssembler({ inputCols: ['score'] }), frameOf('labels')), /found null/],
    [
      () => run(new ml.StopWordsRemover({ inputCol: 'words', outputCols: ['a'] }), words([])),
      /only one pair/,
    ],
    [async () => new ml.StopWordsRemover({ locale: 'english' }), /Expected a locale/],
    [async () => ml.StopWordsRemover.loadDefaultStopWords('latin'), /Use one of: danish/],
  ])('%# is refused with its cause', async (attempt, message) => {
    await expect(attempt()).rejects.toThrow(message);
  });

  test('a damaged data file is named', async () => {
    const folder = join(root, 'damaged');
    await CountVectorizerModel.fromVocabulary(['a'], 'words').save(folder);
    const [part] = (await readdir(join(folder, 'data'))).filter((name) => name.startsWith('part'));
    const file = join(folder, 'data', part);
    await writeFile(file, (await readFile(file)).fill(255, 4, 40));
    await expect(CountVectorizerModel.load(folder)).rejects.toThrow(
      `${file}: it does not match its checksums`,
    );
    await rm(join(folder, 'data', `.${part}.crc`));
    await expect(CountVectorizerModel.load(folder)).rejects.toThrow(`Cannot load ${file}`);
    await truncate(file, 100);
    await expect(CountVectorizerModel.load(folder)).rejects.toThrow(`${file}: it is cut short`);
    await rm(file);
    await expect(CountVectorizerModel.load(folder)).rejects.toThrow(
      `${join(folder, 'data')}: that folder has no`,
    );
  });
});

describe('a pipeline', () => {
  class Length extends ml.Transformer.withParams(ml.z.object({ plus: ml.z.int().default(0) })) {
    _transform(df) {
      const length = F.udf((terms, plus) => terms.length + plus, 'int');
      return df.withColumn('length', length(F.col('words'), F.lit(this.getPlus())));
    }
  }

  test('checks every stage before it fits any', async () => {
    const empty = words([]);
    const pipeline = new Pipeline({ stages: [counter(), new IDF({ inputCol: 'count' })] });
    await expect(pipeline.fit(empty)).rejects.toThrow(/`count`.*`counts`.*In stages\[1\]/s);
  });

  test("passes a map's params to their stages, for one call", async () => {
    const stage = counter();
    const model = await new Pipeline()
      .setStages([stage])
      .fit(words(['a', 'b']), new Map([[stage.vocabSize, 1]]));
    expect([model.stages[0].vocabulary, stage.isSet('vocabSize')]).toEqual([['a'], false]);
    expect(model.transform(words([]), new Map([[stage.outputCol, 'other']])).columns).toEqual([
      'words',
      'other',
    ]);
  });

  test("saves and loads a user's own stage, once it is registered, in a nested pipeline", async () => {
    const inner = new Pipeline({ stages: [new Length({ plus: 10 })] });
    const model = await new Pipeline({ stages: [inner, counter()] }).fit(words(['a', 'b']));
    await expect(model.save(join(root, 'own'))).rejects.toThrow(/registerStage\(Length/);
    ml.registerStage(Length, 'com.example.Length');
    await model.save(join(root, 'own'));
    const loaded = await PipelineModel.load(join(root, 'own'));
    expect(await loaded.transform(words(['b'])).collect()).toEqual([
      { words: ['b'], length: 11, counts: Vectors.sparse(2, [1], [1]) },
    ]);
  });
});

describe('what a ported script does', () => {
  const vectors = spark.createDataFrame([[Vectors.dense(0.1, 2, 3)], [Vectors.sparse(3, [2], [5])]], ['v']);

  test('turns vectors into arrays, and arrays into vectors', async () => {
    const arrays = vectors.select(
      ml.vector_to_array('v').as('wide'),
      ml.vector_to_array(F.col('v'), { dtype: 'float32' }).as('narrow'),
      ml.array_to_vector(F.array(F.lit(1), F.lit(2))).as('back'),
    );
    expect(arrays.schema.simpleString()).toBe('struct<wide:array<double>,narrow:array<float>,back:vector>');
    expect(await arrays.collectArrays()).toEqual([
      [[0.1, 2, 3], [Math.fround(0.1), 2, 3], Vectors.dense(1, 2)],
      [[0, 0, 5], [0, 0, 5], Vectors.dense(1, 2)],
    ]);
    expect(() => ml.vector_to_array('v', 'int')).toThrow(/'float64' or 'float32'/);
    await expect(vectors.select(ml.vector_to_array(F.lit('a'))).collect()).rejects.toThrow(/needs a vector/);
  });

  test('reads a vector by position', async () => {
    const ends = F.udf((vector) => [vector[0], vector[-1]], 'array<double>');
    expect(await vectors.select(ends('v')).collectArrays()).toEqual([[[0.1, 3]], [[0, 5]]]);
    expect(() => Vectors.dense(1, 2)[2]).toThrow(/Index 2 is outside/);
    expect(() => Vectors.dense(1, 2)[-3]).toThrow(/Index -3 is outside/);
  });

  test('is told of a missing await', async () => {
    const pending = Promise.resolve(vectors);
    await expect(new IDF({ inputCol: 'v' }).fit(pending)).rejects.toThrow(/fit of IDF_.*Await it first/);
    expect(() => new ml.Normalizer({ inputCol: 'v' }).transform(pending)).toThrow(/Await it first/);
    await expect(new ml.BinaryClassificationEvaluator().evaluate([])).rejects.toThrow(/needs a DataFrame/);
  });

  test('is told how to write a column', () => {
    expect(() => vectors.where(vectors.v)).toThrow(/df\.col\('name'\)/);
    expect(() => vectors.where(F.col('v') === 1)).toThrow(/equalTo/);
    expect(() => vectors.withColumn('n', Promise.resolve(1))).toThrow(/Await it/);
  });

  test('prints a stage as its uid and params', () => {
    const idf = new IDF({ minDocFreq: 2 });
    expect(inspect(idf)).toBe(`${idf.uid} { minDocFreq: 2 }`);
  });
});
