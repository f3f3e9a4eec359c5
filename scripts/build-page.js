// Bundles the explorer's page for browsers. The charting library goes inside, since a page must work offline.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './run.js';

const explorerFolder = join(root, 'packages', 'explorer');

/** The licences of the bundled libraries ask that each copy, and so each page, carry their notices. */
function noticesOf({ outputs }) {
  const libraries = Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  const namesByLicence = new Map();
  for (const folder of new Set(libraries)) {
    const licence = readFileSync(join(root, folder, 'LICENSE'), 'utf8').trim();
    namesByLicence.set(licence, [
      ...(namesByLicence.get(licence) ?? []),
      folder.split('node_modules/').at(-1),
    ]);
  }
  return [...namesByLicence].map(([licence, names]) => `/*! ${names.join(', ')}\n${licence} */\n`).join('');
}

/** Writes page.js and page.css to packages/explorer/dist. */
export async function buildPage() {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ['main.ts', 'page.css'].map((name) => ({
      in: join(explorerFolder, 'src', 'page', name),
      out: 'page',
    })),
    outdir: join(explorerFolder, 'dist'),
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    target: 'es2022',
  });
  for (const { path, text } of outputFiles) {
    writeFileSync(path, path.endsWith('.js') ? text + noticesOf(metafile) : text);
  }
}
