import { createRequire } from 'node:module';

const PATIENCE_MILLIS = 2000;

/** Its input closes when this process ends, so it can never signal another that gets the same id. */
const GUARD = `
  process.stdin.on('close', () => process.exit()).resume();
  setTimeout(() => process.kill(${process.pid}, 'SIGKILL'), ${PATIENCE_MILLIS});`;

/**
 * For `process.exit()` during a query that may call a script. Node waits for the query, which waits for the driver to
 * run the script, and nothing inside the process can break that circle: so another process ends it if it is stuck.
 */
export function guardExit(): void {
  const { spawn } = createRequire(import.meta.url)(
    'node:child_process',
  ) as typeof import('node:child_process');
  const env = { ...process.env, NODE_OPTIONS: '' };
  spawn(process.execPath, ['--eval', GUARD], { stdio: ['pipe', 'ignore', 'ignore'], env, windowsHide: true });
}
