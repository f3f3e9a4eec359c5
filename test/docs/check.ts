// npm run docs -- [PAGE...] [--spark] [--cluster sc://…] [--update]
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { runOnSpark } from './on-spark.js';
import { pagePaths, parsePage, readText, root, type Page } from './pages.js';
import { isAsShown, wrongOutputs, type Printed } from './printed.js';
import { Workshop } from './workshop.js';

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { spark: { type: 'boolean' }, cluster: { type: 'string' }, update: { type: 'boolean' } },
});

function pathOf(name: string): string {
  const path = pagePaths().find((each) => basename(each, '.md') === basename(name, '.md'));
  if (!path) throw new Error(`The manual has no page ${name}.`);
  return path;
}

function updateOutputs(page: Page, printed: Printed[]): void {
  const lines = readText(page.path).split('\n');
  for (const { block, text } of printed.filter((each) => !isAsShown(each)).toReversed()) {
    lines.splice(block.output!.line, block.output!.text.split('\n').length - 1, text);
  }
  writeFileSync(join(root, page.path), lines.join('\n'));
}

async function problemsOf(page: Page, workshop: Workshop): Promise<string[]> {
  const printed = await workshop.runPage(page);
  if (flags.cluster) printed.push(...(await workshop.runOnCluster(page, flags.cluster)));
  if (flags.update) updateOutputs(page, printed.splice(0));
  if (flags.spark) printed.push(...(await runOnSpark(parsePage(page.path), workshop)));
  return wrongOutputs(page, printed);
}

function report(subject: string, problems: string[]): void {
  console.log(problems.length > 0 ? `FAILED ${subject}\n${problems.join('\n')}` : `ok ${subject}`);
  if (problems.length > 0) process.exitCode = 1;
}

const pages = (names.length > 0 ? names.map(pathOf) : pagePaths()).map((path) => parsePage(path));
const workshop = new Workshop();
try {
  report('types', [await workshop.typeErrors(pages)].filter(Boolean));
  for (const page of pages)
    report(page.path, await problemsOf(page, workshop).catch((error) => [error.message]));
} finally {
  workshop.remove();
}
