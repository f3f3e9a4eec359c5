// The Wikipedia example and its PySpark twin, each on a new cluster.
import { peerCommand } from '../../test/peers/peer.js';
import { exampleCommand } from '../examples/commands.js';
import { figures } from '../examples/compare.js';
import { markdownTable } from '../harness/report.js';
import { timeProcess } from '../harness/time-process.js';
import { HEAP_MEGABYTES, onNewCluster } from './new-cluster.js';

const TARGET = 2;
/** They take turns, since a shared machine's speed can change by a half from one minute to the next. */
const TURNS = 3;

interface Run {
  readonly seconds: number;
  readonly stdout: string;
}

async function runHibana(path: string): Promise<Run> {
  const command = await exampleCommand(['wikipedia', path]);
  return onNewCluster((remote) => timeProcess({ ...command, env: { ...process.env, SPARK_REMOTE: remote } }));
}

async function runTwin(path: string): Promise<Run> {
  const script = new URL('./twin.py', import.meta.url);
  const { stdout } = await timeProcess(peerCommand('spark3', script, [HEAP_MEGABYTES, path]));
  if (!stdout.includes('Master: local-cluster')) throw new Error('PySpark did not run on a cluster.');
  return { seconds: figures(stdout, 'Seconds')[0], stdout };
}

/** Prints a row for each turn, and gives what has failed. */
export async function compareExample(path: string): Promise<string[]> {
  const failures: string[] = [];
  const ratios: number[] = [];
  const rows = [];
  for (let turn = 1; turn <= TURNS; turn++) {
    const [hibana, twin] = [await runHibana(path), await runTwin(path)];
    const both = (label: string): number[] => [hibana, twin].map(({ stdout }) => figures(stdout, label)[0]);
    for (const label of ['Rows', 'Terms'])
      if (both(label)[0] !== both(label)[1]) failures.push(`${label} differ: ${both(label)}.`);
    const [ours, theirs] = both('Log perplexity');
    if (!(ours < theirs * 1.01)) failures.push(`The log perplexity is ${ours}, and PySpark's ${theirs}.`);
    ratios.push(twin.seconds / hibana.seconds);
    rows.push({
      Turn: turn,
      'Hibana, s': hibana.seconds.toFixed(1),
      'PySpark, s': twin.seconds.toFixed(1),
      'Times sooner': ratios.at(-1)!.toFixed(1),
      'Log perplexity (PySpark)': `${ours.toFixed(3)} (${theirs.toFixed(3)})`,
    });
  }
  const ratio = ratios.toSorted((left, right) => left - right)[TURNS >> 1];
  const verdict = `The example is ${ratio.toFixed(2)} times as fast at the median, and the target is ${TARGET}.`;
  console.log(`${markdownTable(rows)}\n\n${verdict}\n`);
  return ratio >= TARGET ? failures : [...failures, 'The example misses its target.'];
}
