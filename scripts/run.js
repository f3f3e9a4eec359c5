import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the root and exits if it fails. Its output goes to stderr, which keeps `npm pack --json` valid. */
function run(file, args, options = {}) {
  const { status, error } = spawnSync(file, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function runNode(...args) {
  run(process.execPath, args);
}

/** Runs the workspace's own release of pnpm, with nothing but npm installed. */
export function runPnpm(command) {
  const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  // The settings of an enclosing command, such as `npm pack --dry-run`, are not meant for this one.
  const enclosing = /^npm_config_(dry_run|global|json|omit|production|package|call)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !enclosing.test(name)));
  // npm is a batch file on Windows, which only a shell can start.
  run(`npm exec --yes --prefer-offline -- ${packageManager} ${command} --loglevel=error`, [], {
    shell: true,
    env,
  });
}
