import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { entryPointsOf, packages, rootPackage } from '../../scripts/manifests.js';

const libraryOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
const entryPoints = entryPointsOf(rootPackage).map(({ specifier }) => specifier);

describe('an import', () => {
  async function loadedBy(code) {
    const script = `${code};
      const { loadedScripts } = await import('./test/package/loaded-scripts.js');
      console.log(JSON.stringify(loadedScripts()));`;
    const args = ['--input-type=module', '-e', script];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: rootPackage.folder });
    const names = JSON.parse(stdout).flatMap((url) => {
      const library = /.*\/node_modules\/(.*)/.exec(url)?.[1];
      return library
        ? libraryOf(library)
        : (/.*\/packages\/(\w+)\/dist\/(vendor)?/.exec(url)?.findLast(Boolean) ?? []);
    });
    return [...new Set(names)].sort();
  }

  // So no DuckDB, Arrow, language model, cloud client or gRPC.
  const LOADED = {
    hibana: ['dataframe'],
    'hibana/ml': ['dataframe', 'ml'],
    'hibana/nlp': ['dataframe', 'ml', 'nlp'],
    'hibana/lda': ['dataframe', 'lda', 'ml'],
    'hibana/explorer': ['dataframe', 'explorer', 'lda', 'ml'],
    // fast-check is the user's, and loads only if they have it.
    'hibana/testing': ['dataframe', 'fast-check', 'ml', 'pure-rand', 'testing'],
  };

  test.each(entryPoints)('of %s loads only the packages below it', async (specifier) => {
    expect(await loadedBy(`import '${specifier}'`)).toEqual(LOADED[specifier]);
  });

  test('of a library would be seen', async () => {
    const code = `import 'fzstd'; import 'saxes'; import './packages/dataframe/dist/vendor/aws-sdk-s3.js'`;
    expect(await loadedBy(code)).toEqual(['fzstd', 'saxes', 'vendor', 'xmlchars']);
  });
});

test.each(entryPoints)('the classes of %s have their own names', async (specifier) => {
  const { mllib, ...exported } = await import(specifier);
  const classes = [...Object.entries(exported), ...Object.entries(mllib ?? {})].filter(
    ([, value]) => typeof value === 'function' && /^class\b/.test(String(value)),
  );
  const misnamed = classes.filter(([name, value]) => value.name !== name);
  expect(misnamed.map(([name, value]) => `${name} is ${value.name}`)).toEqual([]);
});

describe('dependencies', () => {
  /** A module's name after `from`, `import(`, `createRequire(...)(` and the like. */
  const LOADS =
    /(?:^(?:import|export|\}).* from |^import |^declare module |\bimport\(|\.url\)(?:\.resolve)?\(|loadLibrary\()["'`]([\w@][^"'`]*)/gm;
  const SIBLING = /(?:from |import\()["'](?:\.\.\/)+(\w+)\/dist\//g;

  function usedBy({ folder }) {
    const files = readdirSync(join(folder, 'dist'), { recursive: true });
    const code = files
      .filter((file) => /\.(js|d\.ts)$/.test(file) && !/^(vendor|page\.js)/.test(file))
      .map((file) => readFileSync(join(folder, 'dist', file), 'utf8').replace(/^\s*\/?\*.*/gm, ''))
      .join('\n');
    const libraries = [...code.matchAll(LOADS)].map(([, name]) => name).filter((name) => !isBuiltin(name));
    const siblings = [...code.matchAll(SIBLING)].map(([, name]) => `@hibana/${name}`);
    return [...new Set([...libraries.map(libraryOf), ...siblings])].sort();
  }

  test.each(packages)('of $name are just what its built files load', (manifest) => {
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
    expect(declared.sort()).toEqual(usedBy(manifest));
  });

  test.each(['dependencies', 'peerDependencies'])("the root's %s are those of its packages", (field) => {
    const listed = (manifest) => Object.entries(manifest[field] ?? {}).map((pair) => pair.join(' '));
    const needed = packages.flatMap(listed).filter((entry) => !entry.startsWith('@hibana/'));
    expect(listed(rootPackage).sort()).toEqual([...new Set(needed)].sort());
  });

  test('the lock file names no host, so it works with any registry', () => {
    expect(readFileSync(join(rootPackage.folder, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball:|:\/\//);
  });
});
