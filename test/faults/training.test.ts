import { functions as F, SparkSession } from 'hibana';
import { LDA } from 'hibana/lda';
import { CountVectorizer } from 'hibana/ml';
import { afterAll, expect, test, vi } from 'vitest';

const spark = SparkSession.builder().master('local[2]').config('spark.driver.memory', '1m').getOrCreate();
afterAll(() => spark.stop());

const rows = Array.from({ length: 300 }, (_, row) => [Array.from({ length: 50 }, (_, at) => (row * at) % 5)]);
const documents = spark.createDataFrame(rows, 'features array<double>');

test('two fits at once give what each gives alone', async () => {
  const fit = async (optimizer) =>
    (await new LDA({ k: 3, maxIter: 20, seed: 1, optimizer }).fit(documents)).topicsMatrix().toArray();
  const together = await Promise.all([fit('online'), fit('fast')]);
  expect(together).toEqual([await fit('online'), await fit('fast')]);
});

test('training can be cancelled by its tag', async () => {
  spark.addTag('fit');
  const onProgress = () => spark.interruptTag('fit');
  const fitting = new LDA({ k: 3, maxIter: 1e9, onProgress }).fit(documents);
  spark.clearTags();
  await expect(fitting).rejects.toMatchObject({ code: 'OPERATION_CANCELED' });
  expect(await spark.interruptAll()).toEqual([]);
});

test('a worker that dies in training ends it, and the session lives on', async () => {
  // The workers' steps exit, so one dies in the middle of a round whatever the timing. The driver's are the real ones.
  const module =
    'data:text/javascript,export const trainingSteps = () => Array(99).fill(() => process.exit(1))';
  const { workers } = spark.engine;
  const call = workers.call.bind(workers);
  const spy = vi
    .spyOn(workers, 'call')
    .mockImplementation((order, options) => call({ ...order, args: { ...order.args, module } }, options));
  const fitting = new LDA({ k: 3, maxIter: 1e9 }).fit(documents).finally(() => spy.mockRestore());
  await expect(fitting).rejects.toMatchObject({
    code: 'WORKER_FAILED',
    message: expect.stringContaining('A worker crashed on a round of training: it exited with code: 1'),
  });
  expect(
    await documents
      .select(F.udf(() => 1, 'int')())
      .distinct()
      .count(),
  ).toBe(1);
});

test('a vocabulary that spills is the one that counting by SQL gives', async () => {
  const word = (expression) => F.expr(`concat('w', cast(${expression} AS string))`);
  const words = F.array(word('id'), word('id % 30011'), word('id % 30011'), word('id * id % 997'));
  const frame = spark.range(120_000).select('id', words.as('words'));
  const model = await new CountVectorizer({
    inputCol: 'words',
    outputCol: 'counts',
    vocabSize: 2000,
    minDF: 5,
  }).fit(frame);
  const expected = await frame
    .select('id', F.explode('words').as('word'))
    .groupBy('word')
    .agg(F.count('id').as('total'), F.countDistinct('id').as('documents'))
    .where('documents >= 5')
    .orderBy(F.desc('total'), 'word')
    .take(2000);
  expect(model.vocabulary).toEqual(expected.map((row) => row.word));
});
