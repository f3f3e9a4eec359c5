// Installs the workspace with nothing but Node and npm. Does nothing when it is up to date.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

const modules = join(root, 'node_modules');
const stampPath = join(modules, '.hibana-installed');

function fingerprint() {
  const manifests = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/package.json`);
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const file of ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'package.json', ...manifests]) {
    if (existsSync(join(root, file))) hash.update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** The settings of an enclosing command, such as `npm pack --dry-run`, are not meant for this install. */
function installEnvironment() {
  const enclosing = /^npm_config_(dry_run|global|json|omit|production|package|call)$/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !enclosing.test(name)));
}

// npm's own tree has no links between the packages, and pnpm cannot take it over.
if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });

if (!existsSync(stampPath) || readFileSync(stampPath, 'utf8') !== fingerprint()) {
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  console.error(`Installing dependencies with ${packageManager}`);
  const flags = '--prod=false --ignore-scripts --prefer-offline --config.confirm-modules-purge=false';
  // npm is a batch file on Windows, which only a shell can start.
  run(`npm exec --yes --prefer-offline -- ${packageManager} install ${flags} --loglevel=error`, [], {
    shell: true,
    env: installEnvironment(),
  });
  writeFileSync(stampPath, fingerprint());
}
