import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { PipelineModel } from 'hibana/ml';
import { start } from 'hibana/nlp';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { newsgroupPosts } from '../../bench/harness/newsgroups.js';
import { columnsOf, runCase, textFrame } from '../../packages/nlp/src/fixtures/run-case.js';
import { askPeer } from '../peers/peer.js';

const fixture = new URL('../../packages/nlp/src/fixtures/annotator-cases.json', import.meta.url);
const recorded = JSON.parse(readFileSync(fixture, 'utf8'));
const stagesOf = (name, columns) =>
  recorded[name].stages.filter((stage) => columns.includes(stage.outputCol ?? stage.outputCols[0]));

const folder = mkdtempSync(join(tmpdir(), 'hibana-annotators-'));
const posts = newsgroupPosts();
const every = (step) => posts.filter((_, index) => index % step === 0);
const pieces = [
  ...`...,;:!?'"()[]-$      \n\t\u00a0é😀北`,
  ...'a I Dr no etc e.g p.m Co KG 1 12 running'.split(' '),
];
const scraps = fc.sample(fc.string({ unit: fc.constantFrom(...pieces), size: 'medium' }), {
  seed: 6,
  numRuns: 300,
});

const chain = stagesOf('chain', ['document', 'token', 'plain', 'kept', 'stem', 'terms']);
const cases = {
  stems: { texts: every(20), stages: [...chain.slice(0, -1), { ...chain.at(-1), cleanAnnotations: true }] },
  annotations: { texts: [...every(400), ...scraps], stages: chain, saveTo: join(folder, 'chain') },
  sentences: {
    texts: [...every(100), ...scraps],
    stages: stagesOf('sentences', ['document', 'sentence', 'bounds']),
  },
  withinSentences: {
    texts: [...every(2000), ...scraps.slice(0, 50)],
    stages: recorded.withinSentences.stages,
  },
  exploded: {
    texts: ['One. Two; three', null, `${'x'.repeat(100_000)} y. ${'z'.repeat(99_999)}`],
    stages: [
      { class: 'DocumentAssembler', inputCol: 'text', outputCol: 'document', idCol: 'text' },
      { class: 'SentenceDetector', inputCols: ['document'], outputCol: 'sentence', explodeSentences: true },
      { class: 'Tokenizer', inputCols: ['document'], outputCol: 'token' },
    ],
  },
  withRules: {
    texts: ["l'une"],
    stages: stagesOf('tokenizer', ['document', 'infix']),
    saveTo: join(folder, 'rules'),
  },
};

const spark = start();
let answers;
beforeAll(async () => {
  answers = await askPeer('spark3', new URL('../record/annotators.py', import.meta.url), cases);
});
afterAll(async () => {
  await spark.stop();
  rmSync(folder, { recursive: true });
});

test.each(Object.keys(cases))('%s equal Spark NLP’s', async (name) => {
  const expected = answers[name].columns;
  expect(Object.values(expected).flat(2).length).toBeGreaterThan(cases[name].texts.length);
  expect(await columnsOf(await runCase(spark, cases[name]))).toEqual(expected);
});

test('a chain that Spark NLP saved loads, and gives the same annotations', async () => {
  const model = await PipelineModel.load(cases.annotations.saveTo);
  const output = model.transform(textFrame(spark, cases.annotations.texts)).drop('text');
  expect(await columnsOf(output)).toEqual(answers.annotations.columns);
});

test('rules that Spark NLP saved as Java objects are refused', async () => {
  await expect(PipelineModel.load(cases.withRules.saveTo)).rejects.toThrow(/Java objects.*infix/);
});
