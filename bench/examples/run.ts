// Each example's whole process beside its PySpark twin's. Fails if they disagree or a target is missed.
//   npm run bench -- examples [NAME...] [--runs 3] [--peer-runs 1]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { corpusPath, unpackCorpus } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { medianRun, timeProcess } from '../harness/time-process.js';
import { exampleCommand, inspectedExampleCommand, twinsCommand, type CommandLine } from './commands.js';
import { differences, figures } from './compare.js';

function booksArguments(): string[] {
  const folder = join(unpackCorpus('gutenberg.tar.xz'), 'gutenberg');
  return [join(folder, 'docs'), join(folder, 'stopWords.txt'), join(folder, 'model')];
}

const examples: Record<string, { target: number; args: () => string[] }> = {
  wikipedia: { target: 15, args: () => [join(unpackCorpus('enwiki.tar.xz'), 'enwiki', '*', '*')] },
  headlines: { target: 15, args: () => [corpusPath('abcnews-date-text.csv')] },
  'tidy-topics': { target: 10, args: () => [] },
  libsvm: { target: 10, args: () => [corpusPath('sample_lda_libsvm_data.txt')] },
  books: { target: 20, args: booksArguments },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, 'peer-runs': { type: 'string', default: '1' } },
});
const names = positionals.length > 0 ? positionals : Object.keys(examples);
for (const name of names) {
  if (!(name in examples)) throw new Error(`${name} is not one of ${Object.keys(examples).join(', ')}.`);
}

const rows = [];
const failures = [];
for (const name of names) {
  console.error(`Running ${name}`);
  const { target, args } = examples[name];
  const line: CommandLine = [name, ...args()];
  // This untimed run also brings the input into the page cache for both sides.
  const inspected = await timeProcess(await inspectedExampleCommand(line));
  const hibana = await medianRun(await exampleCommand(line), Number(values.runs));
  const spark = await medianRun(twinsCommand([line]), Number(values['peer-runs']));

  const ratio = spark.seconds / hibana.seconds;
  if (ratio < target) failures.push(`${name}: ${ratio.toFixed(1)} times sooner, and the target is ${target}`);
  failures.push(...differences(inspected.stdout, spark.stdout).map((difference) => `${name}: ${difference}`));
  const perplexities = [hibana, spark].map(({ stdout }) => figures(stdout, 'Log perplexity')[0]?.toFixed(3));
  rows.push({
    Example: name,
    'Hibana, s': hibana.seconds.toFixed(2),
    'PySpark, s': spark.seconds.toFixed(1),
    'Times sooner': ratio.toFixed(1),
    Target: target,
    Rows: figures(hibana.stdout, 'Rows')[0],
    Terms: figures(hibana.stdout, 'Terms')[0],
    'Log perplexity (PySpark)': perplexities[0] ? `${perplexities[0]} (${perplexities[1]})` : '',
  });
}

console.log(`${markdownTable(rows)}\n\n${describeMachine()}`);
console.log(failures.join('\n') || 'Rows, vocabularies and bounds agree, and every target is met.');
if (failures.length > 0) process.exitCode = 1;
