import { join } from 'node:path';
import { functions as F, SparkSession, Vectors } from '@hibana/dataframe';
import { LDA, LocalLDAModel, TopicModel } from '@hibana/lda';
import { CountVectorizer, Pipeline, Tokenizer } from '@hibana/ml';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';
import { largestGap, plantedDocuments } from '../fixtures/corpora.js';
import { nearCopiesOf } from './distinctness.js';
import { termsByWeight } from './ranked-terms.js';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const folder = temporaryFolder('topics');
afterAll(() => spark.stop());

const planted = plantedDocuments({ k: 3, words: 12, documents: 90, tokens: 30 });
const textOf = (counts) => counts.map((count, word) => `w${word} `.repeat(count)).join('');
const texts = spark.createDataFrame(
  ['rarity', ...planted.map(textOf)].map((text, id) => [id, 'ab'[id % 2], `2020-0${1 + (id % 3)}-15`, text]),
  'id int, group string, day string, text string',
);
const preparation = () => [
  new Tokenizer({ inputCol: 'text', outputCol: 'words' }),
  new CountVectorizer({ inputCol: 'words', outputCol: 'features', minDF: 2 }),
];
const prepare = await new Pipeline({ stages: preparation() }).fit(texts);
const { vocabulary } = prepare.stages[1];
const counts = prepare.transform(texts).cache();
const model = await new LDA({ k: 3, optimizer: 'fast', seed: 1 }).fit(counts);
const rows = await model.transform(counts).collect();
const known = rows.slice(1);
const frequencies = vocabulary.map((term) => planted.reduce((sum, row) => sum + row[term.slice(1)], 0));
const idsOf = async (frame) => (await frame.collect()).map(({ id }) => id);
const bestBy = (score, n) => known.toSorted((a, b) => score(b) - score(a) || a.id - b.id).slice(0, n);
const fromSpark = await TopicModel.load(new URL('../fixtures/spark/online', import.meta.url));

describe('topics as words', () => {
  test("words come only with options, so that a ported script keeps Spark's columns", async () => {
    const plain = ['topic', 'termIndices', 'termWeights'];
    expect(model.describeTopics(3, { words: true }).columns).toEqual([...plain, 'terms']);
    expect(model.describeTopics(3).columns).toEqual(plain);
    expect(model.describeTopics({ maxTermsPerTopic: 3 }).columns).toEqual(plain);
    const { terms, termIndices } = await model.describeTopics({ words: true }).first();
    expect(terms).toEqual(termIndices.map((index) => vocabulary[index]));
    const loud = vocabulary.map((term) => term.toUpperCase());
    expect((await model.describeTopics(1, { vocabulary: loud }).first()).terms).toEqual([
      loud[termIndices[0]],
    ]);
  });

  test.each([0, 0.6])('relevance %d ranks by the formula of LDAvis', async (lambda) => {
    const matrix = model.topicsMatrix();
    for (const { topic, termIndices } of await model.describeTopics(5, { relevance: lambda }).collect()) {
      const total = vocabulary.reduce((sum, _, term) => sum + matrix.get(term, topic), 0);
      const relevance = (term) => {
        const share = matrix.get(term, topic) / total;
        return lambda * Math.log(share) + (1 - lambda) * Math.log(share / (frequencies[term] / 2700));
      };
      const expected = [...vocabulary.keys()].map(relevance).sort((a, b) => b - a);
      expect(largestGap(termIndices.map(relevance), expected.slice(0, 5))).toBeLessThan(1e-12);
    }
  });

  test.each(['fast', 'em'])('a saved %s model remembers its training', async (optimizer) => {
    const told = [];
    const fitted = await new LDA({ k: 3, optimizer, onProgress: (step) => told.push(step) }).fit(counts);
    await fitted.save(join(folder, optimizer));
    const loaded = await TopicModel.load(join(folder, optimizer));
    expect(loaded.vocabulary).toEqual(vocabulary);
    expect(loaded.termFrequencies().tolist()).toEqual(frequencies);
    expect(loaded.summary.curve).toEqual(told);
    const updated = await loaded.update(counts, { maxIter: 1 });
    expect(updated.termFrequencies().tolist()).toEqual(frequencies.map((frequency) => 2 * frequency));
  });

  test('a null term is saved like any other', async () => {
    await model.withVocabulary([null, ...vocabulary.slice(1)]).save(join(folder, 'null'));
    const topics = await (
      await TopicModel.load(join(folder, 'null'))
    )
      .describeTopics({ words: true })
      .collect();
    expect(topics.flatMap(({ terms }) => terms)).toContain(null);
  });

  test("Spark's model has no words until it is given them", async () => {
    expect([fromSpark.vocabulary, fromSpark.hasSummary]).toEqual([undefined, false]);
    expect(() => fromSpark.describeTopics({ words: true })).toThrow(/withVocabulary/);
    expect(() => fromSpark.withVocabulary(['a'])).toThrow(/has 1 terms/);
    expect(() => fromSpark.describeTopics({ lambda: 0.5 })).toThrow(/no option 'lambda'/);
    expect(await fromSpark.describeTopics({ relevance: 0.5 }).count()).toBe(fromSpark.getK());
    const terms = Array.from({ length: fromSpark.vocabSize() }, (_, index) => `t${index}`);
    await fromSpark.withVocabulary(terms).save(join(folder, 'named'));
    expect((await LocalLDAModel.load(join(folder, 'named'))).vocabulary).toEqual(terms);
  });
});

describe('documents', () => {
  test('the top documents of one topic and of all, however the rows are cut', async () => {
    const expected = [0, 1, 2].map((topic) =>
      bestBy((row) => row.topicDistribution.toArray()[topic], 4).map(({ id }) => id),
    );
    expect(model.topDocuments(counts, 1).columns).toEqual([...counts.columns, 'share']);
    expect(await idsOf(model.topDocuments(counts, 1, 4))).toEqual(expected[1]);
    const halves = counts.where('id < 40').union(counts.where('id >= 40'));
    expect(await idsOf(model.topDocumentsByTopic(model.transform(halves), 4))).toEqual(expected.flat());
    expect(await model.topDocuments(counts, 0, 1000).count()).toBe(90);
    expect(() => model.topDocuments(counts, 3)).toThrow(/from 0 to 2, not 3/);
  });

  test('every form of a query finds the same documents, by the cosine', async () => {
    const query = rows[7];
    const cosine = ({ topicDistribution: mix }) => mix.dot(query.topicDistribution) / mix.norm(2);
    const expected = bestBy(cosine, 3).map(({ id }) => id);
    const shouted = query.text.toUpperCase().replaceAll(' ', ', ');
    for (const form of [query, query.features, query.words, shouted, counts.where('id = 7')]) {
      expect(await idsOf(await model.similarDocuments(counts, form, 3))).toEqual(expected);
    }
    const found = await model.similarDocuments(counts, query.text, {
      pipeline: prepare,
      metric: 'hellinger',
    });
    expect((await found.first()).similarity).toBeCloseTo(1, 6);
  });

  test('with a pipeline, a row or a frame need only have the text', async () => {
    const expected = await idsOf(await model.similarDocuments(counts, rows[7], 3));
    for (const form of [{ text: rows[7].text }, texts.where('id = 7')]) {
      expect(await idsOf(await model.similarDocuments(counts, form, { n: 3, pipeline: prepare }))).toEqual(
        expected,
      );
    }
    await expect(model.similarDocuments(counts, { text: 'w0' })).rejects.toThrow(/a row with `features`/);
    await expect(model.similarDocuments(counts, counts)).rejects.toThrow(/one row/);
  });

  test('a document with no known term matches nothing, on either side', async () => {
    for (const query of ['unheard of', '', rows[0]]) {
      expect(await (await model.similarDocuments(counts, query)).count()).toBe(0);
    }
    expect(await idsOf(await model.similarDocuments(counts, 'w0', 1000))).not.toContain(0);
  });

  test('shares in all, by group and over time are means over the documents that have a term', async () => {
    const mean = (some, topic) =>
      some.reduce((sum, row) => sum + row.topicDistribution.toArray()[topic], 0) / some.length;
    const check = async (shares, count, isIn) => {
      const found = await shares.collect();
      expect(found).toHaveLength(count);
      for (const group of found) {
        const members = known.filter((row) => isIn(row, group));
        expect(group.documents).toBe(members.length);
        expect(group.share).toBeCloseTo(mean(members, group.topic), 13);
      }
    };
    await check(model.topicShares(counts), 3, () => true);
    await check(model.topicShares(counts, 'group'), 6, (row, { group }) => row.group === group);
    const monthly = model.topicShares(counts, { time: 'day', every: 'month' });
    const named = monthly.withColumn('month', F.date_format('period', 'yyyy-MM-15'));
    await check(named, 9, (row, { month }) => row.day === month);
    expect(() => model.topicShares(counts, { time: 'id' })).toThrow(/to_date/);
  });
});

test('near copies are data, and one warning that the log level can silence', async () => {
  const same = spark.createDataFrame(Array(20).fill([Vectors.dense(9, 5, 3, 1)]), ['features']);
  const stderr = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const copied = await new LDA({ k: 3, optimizer: 'em' }).fit(same);
  await new LDA({ k: 3, optimizer: 'fast', seed: 1 }).fit(counts);
  spark.sparkContext.setLogLevel('ERROR');
  await new LDA({ k: 3, optimizer: 'em' }).fit(same);
  spark.sparkContext.setLogLevel('WARN');
  expect(stderr.mock.calls).toEqual([[expect.stringMatching(/near copies: \d and \d/)]]);
  stderr.mockRestore();
  expect(copied.nearCopies()).toHaveLength(3);
  expect(copied.topicDiversity(4)).toBe(1 / 3);
  expect([model.nearCopies(), model.topicDiversity(10)]).toEqual([[], 1]);
});

test('signed weights rank by magnitude, and a topic is a copy of its negative only', () => {
  const topics = Float64Array.of(0.6, -0.8, 0, -0.6, 0.8, 0, 0.8, 0.6, 0);
  const signed = { k: 3, vocabSize: 3, topics, signed: true };
  expect(termsByWeight(signed, 2)[0].flat()).toEqual([1, 0, -0.8, 0.6]);
  expect(nearCopiesOf(signed, 0.1)).toEqual([{ topics: [0, 1], similarity: 1 }]);
});

test('a frame that was not awaited is refused as such', async () => {
  const counts = spark.createDataFrame([{ features: Vectors.dense(1, 2) }]);
  const fitted = await new LDA({ k: 2, maxIter: 1 }).fit(counts);
  const pending = Promise.resolve(counts);
  for (const method of [
    'logLikelihood',
    'logPerplexity',
    'update',
    'coherence',
    'perplexity',
    'similarDocuments',
  ]) {
    await expect(fitted[method](pending)).rejects.toThrow(/Await it first/);
  }
  for (const method of ['topDocuments', 'topDocumentsByTopic', 'topicShares']) {
    expect(() => fitted[method](pending)).toThrow(/Await it first/);
  }
});
