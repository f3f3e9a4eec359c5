// Builds what gets packed. After `npm install` (a git dependency's too) the tools are there already;
// for `npm pack` in a fresh clone they are not.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode } from './run.js';

// `npx hibana` in a checkout prepares it on every call, which a built one does not need.
const isBuilt = existsSync(join(root, 'packages', 'cli', 'dist', 'index.js'));
if (process.env.npm_command === 'exec' && isBuilt) process.exit(0);

if (!existsSync(join(root, 'node_modules', 'esbuild'))) runNode('scripts/install.js');
runNode('scripts/build.js');
runNode('scripts/build-types.js');
