// Packs the root and each package as built, and has publint and "Are the types wrong?" look at the archives.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { packages, rootPackage } from './manifests.js';
import { runNode, runPnpm } from './run.js';

const ATTW = 'node_modules/@arethetypeswrong/cli/dist/index.js';

const scratch = mkdtempSync(join(tmpdir(), 'hibana-packed-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

runPnpm(
  `--recursive --include-workspace-root --config.ignore-scripts=true pack --pack-destination "${scratch}"`,
);
if (readdirSync(scratch).length !== packages.length + 1) throw new Error('Some packages were not packed.');

for (const { name, version, exports, dependencies } of [rootPackage, ...packages]) {
  const archive = join(scratch, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
  const tarball = new Uint8Array(readFileSync(archive)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  for (const message of messages) console.error(`${name}: ${formatMessage(message, pkg)}`);
  if (messages.length > 0) process.exitCode = 1;
  // The command has nothing to import.
  if (!exports) continue;
  // A package reaches its siblings by path, which attw cannot follow out of one archive. It does in the root's.
  const hasSiblings = Object.keys(dependencies).some((dependency) => dependency.startsWith('@hibana/'));
  const ignored = hasSiblings ? ['--ignore-rules', 'internal-resolution-error'] : [];
  runNode(ATTW, archive, '--format', 'ascii', '--no-summary', '--no-color', ...ignored);
}
