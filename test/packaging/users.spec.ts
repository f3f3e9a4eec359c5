// A user's test, run by their own vitest with its default settings.
import fc from 'fast-check';
import { SparkSession } from 'hibana';
import { arbitraries, matchers } from 'hibana/testing';
import { expect, test } from 'vitest';

expect.extend(matchers);

test('the script runs', { timeout: 120_000 }, async () => {
  const { outcome } = await import('./consumer.js');
  expect(outcome).toMatchObject({ topicSizes: [10, 10], onWorker: true, pageHasCharts: true });
});

test("the matchers and arbitraries work with the user's libraries", { timeout: 120_000 }, async () => {
  const spark = SparkSession.builder().getOrCreate();
  const texts = fc.sample(arbitraries.messyText(), { numRuns: 5, seed: 1 }).map((text) => [text]);
  const frame = spark.createDataFrame(texts, 'text string');
  await expect(frame.repartition(2)).toEqualDataFrame(frame);
});
