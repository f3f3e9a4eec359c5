// Writes each package's declarations to its dist/types. Run it after build.js, which empties dist/.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { root, runNode } from './run.js';

const typesFolderOf = (name) => join(root, 'packages', name, 'dist', 'types');

/** Siblings are reached by relative path, as in the bundles, so the installed root needs no `@hibana/*` package. */
function withSiblingsByPath(declarations, folder) {
  const specifier = /((?:from|import|module) |import\()(['"])@hibana\/([\w-]+)(?:\/([\w-]+))?\2/g;
  return declarations.replace(specifier, (_, keyword, quote, name, entry = 'index') => {
    const path = relative(folder, join(typesFolderOf(name), `${entry}.js`)).replaceAll(sep, '/');
    return `${keyword}${quote}${path.startsWith('.') ? path : `./${path}`}${quote}`;
  });
}

function install(name, emitted) {
  rmSync(typesFolderOf(name), { recursive: true, force: true });
  for (const file of readdirSync(emitted, { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue;
    const target = join(typesFolderOf(name), file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, withSiblingsByPath(readFileSync(join(emitted, file), 'utf8'), dirname(target)));
  }
}

const outDir = mkdtempSync(join(tmpdir(), 'hibana-types-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
runNode('node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.declarations.json', '--outDir', outDir);
for (const name of readdirSync(outDir)) install(name, join(outDir, name, 'src'));
