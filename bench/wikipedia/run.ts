// A bzip2 dump to JSON lines, beside wikiextractor: `npm run bench -- wikipedia [--copies 10] [--runs 1]`.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { peerCommand, runOnPeer, type Command } from '../../test/peers/peer.js';
import { compileScript } from '../harness/compile-script.js';
import { corpusPath } from '../harness/corpora.js';
import { describeMachine, markdownTable } from '../harness/report.js';
import { nodeCommand, timeProcess } from '../harness/time-process.js';

interface Result {
  seconds: number;
  /** Of the articles that have any text, in order. */
  ids: number[];
}

const { values: options } = parseArgs({
  options: { copies: { type: 'string', default: '10' }, runs: { type: 'string', default: '1' } },
});
const folder = mkdtempSync(join(tmpdir(), 'hibana-wikipedia-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const output = join(folder, 'output');

function writtenIds(): number[] {
  const files = readdirSync(output, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /wiki_|^part-/.test(name),
  );
  const lines = files.flatMap((name) => readFileSync(join(output, name), 'utf8').split('\n').filter(Boolean));
  const articles = lines.map((line) => JSON.parse(line)).filter(({ text }) => text.trim() !== '');
  return articles.map(({ id }) => Number(id));
}

async function fastest(commands: Command[]): Promise<Result> {
  let seconds = Infinity;
  for (let run = 0; run < Number(options.runs); run++) {
    for (const command of commands) {
      rmSync(output, { recursive: true, force: true });
      seconds = Math.min(seconds, (await timeProcess(command)).seconds);
    }
  }
  return { seconds, ids: writtenIds() };
}

/** Without templates it reads the dump once. Its reader is a process too, so one worker fewer may be faster. */
function peerCommands(dump: string): Command[] {
  const counts = new Set([availableParallelism(), Math.max(1, availableParallelism() - 1)]);
  const args = [
    'wikiextractor.WikiExtractor',
    dump,
    '--json',
    '--no-templates',
    '--quiet',
    '--output',
    output,
  ];
  return [...counts].map((count) =>
    peerCommand('wikiextractor', '-m', [...args, '--processes', String(count)]),
  );
}

const sample = corpusPath('wiki-samples/enwiki-206-pages.xml.bz2');
const maker = new URL('./repeated_dump.py', import.meta.url);
const xmlBytes = Number(await runOnPeer('wikiextractor', maker, [sample, options.copies, folder]));
const script = await compileScript('bench/wikipedia/extract.ts');

const table = [];
for (const kind of ['single-stream', 'multistream']) {
  const dump = join(folder, `${kind}.xml.bz2`);
  const ours = await fastest([nodeCommand(script, [dump, output])]);
  const theirs = await fastest(peerCommands(dump));
  const found = new Set(ours.ids);
  const missing = theirs.ids.filter((id) => !found.has(id));
  if (theirs.ids.length === 0 || missing.length > 0)
    throw new Error(
      `Of wikiextractor's ${theirs.ids.length} articles, Hibana lacks the ids ${missing.slice(0, 5)}.`,
    );
  if (ours.seconds > theirs.seconds) process.exitCode = 1;
  table.push({
    Dump: kind,
    Articles: ours.ids.length,
    'Hibana, s': ours.seconds.toFixed(1),
    'wikiextractor, s': theirs.seconds.toFixed(1),
    Times: (theirs.seconds / ours.seconds).toFixed(1),
  });
}
console.log(`${Math.round(xmlBytes / 1e6)} MB of XML, on ${describeMachine()}\n\n${markdownTable(table)}`);
if (process.exitCode) console.error('Missed: Hibana must be at least as fast as wikiextractor.');
