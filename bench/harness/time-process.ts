import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import type { Command } from '../../test/peers/peer.js';

export interface Timing {
  seconds: number;
  stdout: string;
}

export function nodeCommand(script: string, args: string[] = []): Command {
  return { file: process.execPath, args: [script, ...args] };
}

/** Times a process from its start to its exit, as `time` would. A failure rejects with its standard error. */
export async function timeProcess({ file, args, env }: Command): Promise<Timing> {
  const start = performance.now();
  const child = spawn(file, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const exit = once(child, 'exit').then(([code, signal]) => ({
    status: code ?? signal,
    end: performance.now(),
  }));
  // PySpark's JVM outlives Python and holds the pipes: it is waited for, but not counted.
  const [{ status, end }, stdout, stderr] = await Promise.all([exit, text(child.stdout), text(child.stderr)]);
  if (status !== 0) throw new Error(`${[file, ...args].join(' ')} ended with ${status}:\n${stderr}`);
  return { seconds: (end - start) / 1000, stdout };
}

/** The median of several runs, one after the other; the slower of the middle two for an even number. */
export async function medianRun(command: Command, runs: number): Promise<Timing> {
  if (!Number.isInteger(runs) || runs < 1)
    throw new Error(`The number of runs must be 1 or more, not ${runs}.`);
  const timings: Timing[] = [];
  for (let run = 0; run < runs; run++) timings.push(await timeProcess(command));
  return timings.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs / 2)];
}
