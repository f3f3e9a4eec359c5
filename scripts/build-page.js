// Bundles the explorer's page for browsers. The charting library goes inside, since a page must work offline.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.js';
import { root } from './run.js';

const explorerFolder = join(root, 'packages', 'explorer');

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
  // Each page is a copy of the libraries.
  const notices = licenceNotices(metafile).map((notice) => `/*! ${notice} */\n`);
  for (const { path, text } of outputFiles) {
    writeFileSync(path, path.endsWith('.js') ? text + notices.join('') : text);
  }
}
