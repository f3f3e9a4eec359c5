// Node waits for DuckDB's running statements before it exits, and runs no more JavaScript meanwhile.
import { createRequire } from 'node:module';

const INTERRUPTING_MILLIS = 200;
const PATIENCE_MILLIS = 2000;

/** Its input closes when this process ends, so it can never signal another that gets the same id. */
const GUARD = `
  process.stdin.on('close', () => process.exit()).resume();
  setTimeout(() => process.kill(${process.pid}, 'SIGKILL'), ${PATIENCE_MILLIS});`;

interface Exiting {
  /** What `process.exit()` calls after the last `exit` listener. */
  reallyExit(status: number): void;
  /** From Node 22.15 on. */
  execve?(file: string, args: readonly string[], env: NodeJS.ProcessEnv): never;
}

/** DuckDB forgets an interruption when a statement starts, and some may still be waiting for a thread. */
export function keepInterrupting(interrupt: () => void): void {
  const neverSet = new Int32Array(new SharedArrayBuffer(4));
  for (let waited = 0; waited < INTERRUPTING_MILLIS; waited++) {
    interrupt();
    Atomics.wait(neverSet, 0, 0, 1);
  }
}

/** Has `process.exit()` end by turning into a program that only exits, which drops all threads unasked. */
function exitByReplacement(): void {
  const exiting = process as unknown as Exiting;
  const { reallyExit } = exiting;
  exiting.reallyExit = (status) => {
    try {
      exiting.execve?.('/bin/sh', ['sh', '-c', `exit ${status & 0xff}`], {});
    } catch {
      // Windows has the function, but not the system call.
    }
    reallyExit.call(process, status);
  };
}

/**
 * For an exit during a query that may call a script: the query waits for the driver to run that, and so never ends.
 * Where the process cannot replace itself, another kills it if it is stuck.
 */
export function guardExit(): void {
  exitByReplacement();
  const { spawn } = createRequire(import.meta.url)(
    'node:child_process',
  ) as typeof import('node:child_process');
  const env = { ...process.env, NODE_OPTIONS: '' };
  spawn(process.execPath, ['--eval', GUARD], { stdio: ['pipe', 'ignore', 'ignore'], env, windowsHide: true });
}
