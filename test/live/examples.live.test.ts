import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inspectedExampleCommand, twinsCommand } from '../../bench/examples/commands.js';
import { differences } from '../../bench/examples/compare.js';
import { timeProcess } from '../../bench/harness/time-process.js';
import {
  writeBooks,
  writeHeadlines,
  writeLibsvm,
  writeLines,
  writeWikipedia,
} from '../examples/small-inputs.js';

const folder = mkdtempSync(join(tmpdir(), 'hibana-examples-'));
afterAll(() => rmSync(folder, { recursive: true }));

// The twins share the session of the first, which loads Spark NLP.
const lines = [
  ['wikipedia', writeWikipedia(folder)],
  ['headlines', writeHeadlines(folder)],
  ['tidy-topics', writeLines(folder)],
  ['libsvm', writeLibsvm(folder)],
  ['books', ...writeBooks(folder), join(folder, 'books-model')],
];
let sparkOutputs;

beforeAll(async () => {
  sparkOutputs = (await timeProcess(twinsCommand(lines))).stdout.split('\f');
});

test.for(lines)("%s has PySpark's rows, vocabulary and bounds", async (line) => {
  const { stdout } = await timeProcess(await inspectedExampleCommand(line));
  expect(differences(stdout, sparkOutputs[lines.indexOf(line)])).toEqual([]);
});
