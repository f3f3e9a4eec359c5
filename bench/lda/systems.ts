import { peerCommand, type Command } from '../../test/peers/peer.js';
import { compileScript } from '../harness/compile-script.js';
import { nodeCommand } from '../harness/time-process.js';

interface Job {
  readonly corpus: string;
  readonly k: number;
  readonly seed: number;
  readonly output: string;
}

export interface System {
  /** Systems of one family share a colour in the chart. */
  readonly family: string;
  readonly isHibana: boolean;
  command(job: Job): Promise<Command>;
}

function argumentsOf(name: string, iterations: number, { corpus, k, seed, output }: Job): string[] {
  return [name, corpus, k, iterations, seed, output].map(String);
}

function hibana(optimizer: string, iterations: number, cores: number = 2): System {
  return {
    family: `Hibana ${optimizer}`,
    isHibana: true,
    command: async (job) =>
      nodeCommand(await compileScript('bench/lda/hibana.ts'), [
        ...argumentsOf(optimizer, iterations, job),
        `${cores}`,
      ]),
  };
}

function peer(family: string, name: string, iterations: number): System {
  const python = name.startsWith('spark') ? 'spark4' : 'python';
  return {
    family,
    isHibana: false,
    command: async (job) =>
      peerCommand(python, new URL('./peers.py', import.meta.url), argumentsOf(name, iterations, job)),
  };
}

export const SYSTEMS: Record<string, System> = {
  fast: hibana('fast', 0),
  'fast-1-core': hibana('fast', 0, 1),
  'fast-6': hibana('fast', 6),
  'fast-40': hibana('fast', 40),
  online: hibana('online', 200),
  em: hibana('em', 50),
  tomotopy: peer('tomotopy', 'tomotopy', 200),
  mallet: peer('MALLET', 'mallet', 200),
  gensim: peer('gensim', 'gensim', 10),
  'scikit-learn': peer('scikit-learn', 'scikit-learn', 10),
  'spark-online': peer('Spark online', 'spark-online', 200),
  'spark-em': peer('Spark em', 'spark-em', 50),
};
