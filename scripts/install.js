// Installs the workspace with nothing but Node and npm. Does nothing when it is up to date.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runPnpm } from './run.js';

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

// npm's own tree has no links between the packages, and pnpm cannot take it over.
if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });

if (!existsSync(stampPath) || readFileSync(stampPath, 'utf8') !== fingerprint()) {
  console.error('Installing dependencies with pnpm');
  runPnpm('install --prod=false --ignore-scripts --prefer-offline --config.confirm-modules-purge=false');
  writeFileSync(stampPath, fingerprint());
}
