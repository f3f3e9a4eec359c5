import { readFile } from 'node:fs/promises';
import { Pipeline, PipelineModel } from 'hibana/ml';
import { expect, test } from 'vitest';
import { describeModel, posts } from './every-stage.js';

test('what was saved in format version 1 opens, and gives what Spark gave with it', async () => {
  const fixture = (name) => new URL(`./fixtures/format-1/${name}`, import.meta.url);
  const expected = JSON.parse(await readFile(fixture('as-spark-loads-it.json'), 'utf8'));
  expect(await describeModel(await PipelineModel.load(fixture('model')))).toEqual(expected);
  const pipeline = await Pipeline.load(fixture('pipeline'));
  expect(await describeModel(await pipeline.fit(posts()))).toEqual(expected);
});
