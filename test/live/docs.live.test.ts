// Every block of the manual is compiled and run. For one page: npm run docs -- NAME
import { afterAll, expect, test } from 'vitest';
import { runOnSpark } from '../docs/on-spark.js';
import { blocksOf, pagePaths, parsePage } from '../docs/pages.js';
import { wrongOutputs } from '../docs/printed.js';
import { Workshop } from '../docs/workshop.js';

const pages = pagePaths().map((path) => parsePage(path));
const pagesWith = (...kinds) => pages.filter((page) => blocksOf(page, ...kinds).length > 0);
const workshop = new Workshop();
afterAll(() => workshop.remove());

test.concurrent.for(pagesWith('python', 'scala'))('$path prints the same on Spark', async (page) => {
  expect(wrongOutputs(page, await runOnSpark(page, workshop))).toEqual([]);
});

test.concurrent('the blocks compile', async () => {
  expect(await workshop.typeErrors(pages)).toBe('');
});

test.concurrent.for(pagesWith('program', 'shell'))('$path runs, and prints what it shows', async (page) => {
  expect(wrongOutputs(page, await workshop.runPage(page))).toEqual([]);
});

test('a block that is wrong is found', async () => {
  const pageOf = (...blocks) => parsePage('wrong.md', ['# Wrong', ...blocks].join('\n\n'));
  const block = (info, text) => ['```' + info, text, '```'].join('\n');

  const mistyped = pageOf(block('ts no-run', "import { Sparkle } from 'hibana';"));
  const other = new Workshop();
  expect(await other.typeErrors([mistyped]).finally(() => other.remove())).toMatch(/^wrong\.md:4: .*Sparkle/);

  await expect(workshop.runPage(pageOf(block('sh', 'hibana no-such-command')))).rejects.toThrow(
    'no-such-command',
  );
  await expect(workshop.runPage(pageOf(block('ts', "'sc://cluster.invalid';")))).rejects.toThrow(
    'names a server',
  );

  const misprinted = pageOf(block('ts', 'console.log(1 + 1);'), block('text output', '3'));
  expect(wrongOutputs(misprinted, await workshop.runPage(misprinted))).toHaveLength(1);
});
