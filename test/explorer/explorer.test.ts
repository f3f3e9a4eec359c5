import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { functions as F, SparkSession, Vectors } from 'hibana';
import { explore } from 'hibana/explorer';
import { LDA, mllib } from 'hibana/lda';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { dataOf, fitPlanted, MARKUP, plantedDocuments } from './planted.js';

const spark = SparkSession.builder().getOrCreate();
const documents = plantedDocuments();
let pipeline, page, data, kitchen;

beforeAll(async () => {
  pipeline = await fitPlanted(documents);
  page = await explore(pipeline, { documents, title: MARKUP });
  data = dataOf(page);
  kitchen = data.topics.findIndex(({ terms }) =>
    /bake|flour|oven|butter|dough|sugar|recip/.test(data.terms.words[terms[0][0]]),
  );
});

test('topics keep the numbers, terms and weights that the model gives them', async () => {
  for (const { topic, terms, termWeights } of await pipeline.stages[2]
    .describeTopics(3, { words: true })
    .collect()) {
    const first = data.topics[topic].terms.slice(0, 3);
    expect(first.map(([term]) => data.terms.words[term])).toEqual(terms);
    first.forEach(([, weight], rank) => expect(weight).toBeCloseTo(termWeights[rank], 4));
  }
  for (const { share } of data.topics) expect(share).toBeCloseTo(1 / 3, 1);
  expect(data.documentCount).toBe(90);
});

test('it finds the text, the title, the time and the groups by itself', () => {
  const [overTime, byPlace, ...others] = data.breakdowns;
  expect([overTime.column, overTime.period, byPlace.column, others]).toEqual([
    'day',
    'year',
    '<i>place</i>',
    [],
  ]);
  expect(
    overTime.bins.map(({ label, documents: count, shares }) => [label, count, Math.round(shares[kitchen])]),
  ).toEqual([
    ['2020-01-01', 30, 1],
    ['2021-01-01', 30, 0],
    ['2022-01-01', 30, 0],
  ]);
  expect(byPlace.bins.filter(({ shares }) => shares[kitchen] > 0.9).map(({ label }) => label)).toEqual([
    'kitchen',
  ]);
  expect(data.topics[kitchen].documents).toHaveLength(10);
  for (const { title, details, excerpt } of data.topics[kitchen].documents) {
    expect([title, details[1], excerpt]).toEqual([
      expect.stringMatching(/^<b>Note/),
      'kitchen',
      expect.stringContaining(MARKUP),
    ]);
  }
});

test('words are tied to their stems by the pipeline', () => {
  const forms = new Map(data.wordForms.map(([word, term]) => [word, data.terms.words[term]]));
  expect([forms.get('baking'), forms.get('violins')]).toEqual(['bake', 'violin']);
});

test('markup in a title or a document adds no element', () => {
  expect(page.html.match(/<script/g)).toHaveLength(2);
  expect(page.html).not.toContain('<img src=x');
});

test.each([
  ['numbers such as 20200131', F.date_format(F.to_date('day'), 'yyyyMMdd').cast('int')],
  ['years', F.year('day')],
  ['timestamps', F.to_timestamp('day')],
])('a time may be given as %s', async (_, when) => {
  const options = { documents: documents.withColumn('when', when), time: 'when', by: [] };
  const [{ bins }, ...others] = dataOf(await explore(pipeline, options)).breakdowns;
  expect([bins.map(({ label }) => label), others]).toEqual([['2020-01-01', '2021-01-01', '2022-01-01'], []]);
});

test('a model with no vocabulary and no documents still has a page, in both APIs', async () => {
  const vectors = [Vectors.dense([5, 0, 1]), Vectors.dense([0, 5, 1])];
  const bare = await new LDA({ k: 2 }).fit(spark.createDataFrame(vectors.map((features) => ({ features }))));
  expect(dataOf(await explore(bare)).terms.words.toSorted()).toEqual(['term 0', 'term 1', 'term 2']);
  const old = await mllib.LDA.train(spark.sparkContext.parallelize([...vectors.entries()]), { k: 2 });
  const { terms, topics } = dataOf(
    await explore(old, { vocabulary: ['a', 'b', 'c'], names: ['one', 'two'] }),
  );
  expect([terms.words.toSorted(), topics.map(({ name }) => name)]).toEqual([
    ['a', 'b', 'c'],
    ['one', 'two'],
  ]);
});

test('documents with no known term give a page with no documents', async () => {
  const unknown = spark.createDataFrame([['zebra'], [null]], 'text string');
  const { topics, documentCount } = dataOf(await explore(pipeline, { documents: unknown }));
  expect([documentCount, topics.flatMap((topic) => topic.documents)]).toEqual([2, []]);
});

test.each([
  [{ document: documents }, /no option 'document'/],
  [{ by: 'day' }, /With by, documents must be a DataFrame/],
  [{ names: ['one'] }, /names must be 3 strings/],
  [{ vocabulary: ['one'] }, /vocabulary has 1 terms/],
  [{ documents, textCol: 'txet' }, /`txet`/],
  [{ documents, time: 'title' }, /time must be a column of dates/],
])('bad options are refused: %#', async (options, message) => {
  await expect(explore(pipeline, options)).rejects.toThrow(message);
});

test('save keeps a file that exists, unless it is told to overwrite', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hibana-page-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'new', 'topics.html');
  await page.save(file);
  const other = await explore(pipeline);
  await expect(other.save(file)).rejects.toMatchObject({ code: 'PATH_ALREADY_EXISTS' });
  expect(readFileSync(file, 'utf8')).toBe(page.html);
  await other.save(file, { overwrite: true });
  expect([readFileSync(file, 'utf8'), readdirSync(join(folder, 'new'))]).toEqual([
    other.html,
    ['topics.html'],
  ]);
});
