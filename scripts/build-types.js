// Writes each package's declarations to its dist/types. Run it after build.js, which empties dist/.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, sep } from 'node:path';
import { entryPointsOf, packages } from './manifests.js';
import { addParamComments } from './param-comments.js';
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

/** Only the DOM's library declares these, which a user may leave out, and only private code needs them. */
const withoutWebAssembly = (declarations) => declarations.replace(/\bWebAssembly\.\w+/g, 'object');

/** Takes only the files that the entry points reach. */
function install(name, entryFiles, emitted) {
  rmSync(typesFolderOf(name), { recursive: true, force: true });
  const files = new Set(entryFiles);
  for (const file of files) {
    const text = readFileSync(join(emitted, file), 'utf8');
    for (const [, path] of text.matchAll(
      /(?:^(?:import|export) .*from |^import |import\()['"](\.[^'"]*)\.js['"]/gm,
    )) {
      files.add(join(dirname(file), `${path}.d.ts`));
    }
    const target = join(typesFolderOf(name), file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, withSiblingsByPath(withoutWebAssembly(text), dirname(target)));
  }
}

const outDir = mkdtempSync(join(tmpdir(), 'hibana-types-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
runNode('node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.declarations.json', '--outDir', outDir);
for (const manifest of packages) {
  const name = basename(manifest.folder);
  const entryFiles = entryPointsOf(manifest).map(({ types }) => basename(types));
  install(name, entryFiles, join(outDir, name, 'src'));
  await addParamComments(manifest.folder);
}
