// What the five examples must print for the small inputs, on any engine.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { exampleCommand, type CommandLine } from '../../bench/examples/commands.js';
import { figures } from '../../bench/examples/compare.js';
import { timeProcess } from '../../bench/harness/time-process.js';
import {
  themes,
  writeBooks,
  writeHeadlines,
  writeLibsvm,
  writeLines,
  writeWikipedia,
} from './small-inputs.js';

const matches = (output: string, pattern: RegExp): string[][] =>
  [...output.matchAll(pattern)].map((match) => match.slice(1));
const topicWords = (output: string): string[][] =>
  matches(output, /^Topic \d: (.*)$/gm).map(([words]) => words.split(' '));
const themeOf = (word: string): number => themes.findIndex((theme) => theme.includes(word));
const sum = (values: unknown[]): number => values.reduce<number>((total, value) => total + Number(value), 0);

/** `variables` are added to each example's environment. */
export function testExamples(variables: NodeJS.ProcessEnv = {}): void {
  const folder = mkdtempSync(join(tmpdir(), 'hibana examples '));
  afterAll(() => rmSync(folder, { recursive: true }));

  // No example stops its session, so each test also shows that a script exits by itself.
  const env = { ...process.env, ...variables };
  const run = async (...line: CommandLine): Promise<string> =>
    (await timeProcess({ ...(await exampleCommand(line)), env })).stdout;

  test('wikipedia', async () => {
    const output = await run('wikipedia', writeWikipedia(folder));
    expect(figures(output, 'Rows')).toEqual([300 + 3]); // and the empty tail of each file
    expect(figures(output, 'Terms')).toEqual([24]);
    expect(figures(output, 'Log perplexity')[0]).toBeLessThan(Math.log(24)); // that of a uniform guess
    const topics = topicWords(output);
    expect(topics.map((words) => words.length)).toEqual([10, 10, 10, 10, 10]);
    expect(topics.flat().map(themeOf)).not.toContain(-1);
    expect(sum(matches(output, /^\| +\d\| *(\d+)\|$/gm))).toBe(300);
    // Spark reads the largest file first, and the local engine goes by their names.
    const first = env.SPARK_REMOTE ? /\d+ +\n paragraph \| The / : /0 +\n paragraph \| +$/;
    expect(output).toMatch(new RegExp(`^-RECORD 0-+\\n title {5}\\| Café ${first.source}`, 'm'));
  });

  test('headlines', async () => {
    const output = await run('headlines', writeHeadlines(folder));
    expect(output).toContain(' |-- publish_date: integer (nullable = true)');
    expect(figures(output, 'Rows')).toEqual([10_050]);
    expect(figures(output, 'Terms')).toEqual([24]); // minDF drops "zebra", and the limit "walrus"
    const tokens = 9997 * 5 + 1;
    expect(figures(output, 'Log perplexity')[0]).toBeCloseTo(
      -figures(output, 'Log likelihood')[0] / tokens,
      3,
    );
    const topics = topicWords(output);
    expect(topics.map((words) => words.length)).toEqual([10, 10, 10]);
    expect(topics.flat().map(themeOf)).not.toContain(-1);
  });

  test('tidy topics', async () => {
    const output = await run('tidy-topics', writeLines(folder));
    expect(figures(output, 'Rows')).toEqual([24]);
    expect(figures(output, 'Terms')).toEqual([16]);
    expect(output).toMatch(/\|topic\| *word\| *weight\|/);
    const rows = matches(output, /^\| +(\d)\| *(\w+)\| *(0\.\d+)\|$/gm);
    const themesOf = (topic: string): string =>
      rows.flatMap((row) => (row[0] === topic ? themeOf(row[1]) : [])).join('');
    expect([themesOf('0'), themesOf('1')].sort()).toEqual(['00000', '11111']);
    for (const [, , weight] of rows) expect(Number(weight)).toBeCloseTo(1 / 8, 1);
  });

  test('libsvm', async () => {
    const output = await run('libsvm', writeLibsvm(folder));
    expect(figures(output, 'Rows')).toEqual([18, 18]);
    expect(figures(output, 'Terms')).toEqual([9, 9]);
    const [sparse, dense] = figures(output, 'Log perplexity');
    expect(sparse).toBeLessThan(Math.log(9));
    expect(dense).toBeCloseTo(sparse, 3);
    expect(matches(output, /^\|\d +\|\[\d, \d\] +\|/gm)).toHaveLength(2 * 3);
    const mixes = matches(output, /^\|\d+\.0 +\|\[(.*)\] *\|$/gm).map(([mix]) => mix.split(','));
    expect(mixes).toHaveLength(2 * 18);
    for (const mix of mixes) expect([mix.length, sum(mix)]).toEqual([3, expect.closeTo(1, 5)]);
  });

  test('books, and the script that loads their model', async () => {
    const model = join(folder, 'books-model');
    const output = await run('books', ...writeBooks(folder), model);
    expect(figures(output, 'Rows')).toEqual([6]);
    expect(figures(output, 'Terms')).toEqual([24]);
    // A book has 1,000 tokens of 8 words; the priors keep a little of every other word in its topics.
    expect(figures(output, 'Average log likelihood')[0] / 1000).toBeCloseTo(-Math.log(8) - 0.15, 0.5);
    const topics = topicWords(output);
    expect(new Set(topics.map(([first]) => themeOf(first)))).toEqual(new Set([0, 1, 2]));

    const loaded = await run('books-load', model);
    expect(topicWords(loaded)).toEqual(topics);
    expect(figures(loaded, 'Log likelihood')[0] / 6).toBeCloseTo(
      figures(output, 'Average log likelihood')[0],
      6,
    );
    expect(matches(loaded, /^Book \d: topic \d has \d+%$/gm)).toHaveLength(6);
  });
}
