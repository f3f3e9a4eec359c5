import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** `spark3` is PySpark 3.5 with Spark NLP; `spark4` is PySpark 4.1; `python` has the other LDA libraries. */
export type Peer = 'spark3' | 'spark4' | 'python' | 'wikiextractor';

export interface Command {
  file: string;
  args: string[];
  env?: NodeJS.ProcessEnv;
}

/** Where a peer is installed. Throws if it is missing. */
export function peerFolder(peer: Peer | 'moto' | 'hadoop-minicluster'): string {
  const folder = join(process.env.HIBANA_PEERS ?? join(homedir(), '.cache', 'hibana-peers'), peer);
  if (!existsSync(join(folder, 'installed'))) {
    throw new Error(`The peer ${peer} is not installed in ${folder}. Run scripts/install-peers.sh.`);
  }
  return folder;
}

/** The command that runs a Python script on a peer, where it can import `spark_peer`. */
export function peerCommand(peer: Peer, script: string | URL, args: string[] = []): Command {
  const folder = peerFolder(peer);
  const modulePath = [fileURLToPath(new URL('.', import.meta.url)), process.env.PYTHONPATH];
  return {
    file: join(folder, 'bin', 'python'),
    args: [script instanceof URL ? fileURLToPath(script) : script, ...args],
    env: { ...process.env, PYTHONPATH: modulePath.filter(Boolean).join(delimiter), PYTHONUTF8: '1' },
  };
}

/**
 * Runs a Python script on a peer and returns what it printed. A failure rejects with its standard error.
 * @example const printed = await runOnPeer('spark3', new URL('./stems.py', import.meta.url), [path]);
 */
export async function runOnPeer(peer: Peer, script: string | URL, args: string[] = []): Promise<string> {
  const command = peerCommand(peer, script, args);
  const run = promisify(execFile)(command.file, command.args, { env: command.env, maxBuffer: 1 << 28 });
  return (await run).stdout;
}

/**
 * Trades JSON with a Python script, which calls `read_question()` and `write_answer(value)` of `spark_peer`.
 * Files carry both, because the JVM writes to standard output too.
 */
export async function askPeer<Answer>(peer: Peer, script: string | URL, question: unknown): Promise<Answer> {
  const folder = await mkdtemp(join(tmpdir(), 'hibana-peer-'));
  try {
    const questionPath = join(folder, 'question.json');
    const answerPath = join(folder, 'answer.json');
    await writeFile(questionPath, JSON.stringify(question ?? null));
    await runOnPeer(peer, script, [questionPath, answerPath]);
    return JSON.parse(await readFile(answerPath, 'utf8')) as Answer;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
