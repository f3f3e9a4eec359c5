// Builds what gets packed. After `npm install` (a git dependency's too) the tools are there already;
// for `npm pack` in a fresh clone they are not.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode } from './run.js';

if (!existsSync(join(root, 'node_modules', 'esbuild'))) runNode('scripts/install.js');
runNode('scripts/build.js');
runNode('scripts/build-types.js');
