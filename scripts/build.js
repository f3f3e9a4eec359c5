// Bundles each package into one flat dist/ folder: a few files load much sooner than hundreds, and
// `new URL('./name.worker.js', import.meta.url)` then finds a worker module from any other module.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildKernels } from './build-kernels.js';
import { buildPage } from './build-page.js';
import { buildS3Client, s3ClientInside } from './build-s3-client.js';
import { withClassNames } from './class-names.js';
import { root } from './run.js';

const packagesFolder = join(root, 'packages');

/** Siblings are reached by relative path, so the installed root needs no `@hibana/*` package. */
const siblingsByPath = {
  name: 'siblings-by-path',
  setup(bundler) {
    bundler.onResolve({ filter: /^@hibana\// }, ({ path }) => {
      const [, name, entry = 'index'] = path.split('/');
      return { path: `../../${name}/dist/${entry}.js`, external: true };
    });
  },
};

/** The parts of zod that params use are copied in, as loading its hundred files costs every script 100 ms. */
const zodInside = {
  name: 'zod-inside',
  setup(bundler) {
    bundler.onResolve({ filter: /^zod$/ }, () => ({ path: fileURLToPath(import.meta.resolve('zod')) }));
    // Its licence asks that a copy carry the notice.
    const licence = new URL('LICENSE', import.meta.resolve('zod'));
    bundler.onEnd(({ errors }) => {
      if (errors.length === 0) copyFileSync(licence, join(bundler.initialOptions.outdir, 'zod.LICENSE'));
    });
  },
};

const COPIED_IN = { dataframe: [s3ClientInside], ml: [zodInside] };

async function bundle(name) {
  const source = join(packagesFolder, name, 'src');
  const outdir = join(packagesFolder, name, 'dist');
  const files = readdirSync(source, { recursive: true });
  const entryPoints = files
    .filter((file) => /^(index|internal|engines)\.ts$/.test(file) || file.endsWith('.worker.ts'))
    .map((file) => ({ in: join(source, file), out: basename(file, '.ts') }));
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir);
  for (const file of files.filter((path) => path.endsWith('-entry.cjs')))
    copyFileSync(join(source, file), join(outdir, basename(file)));
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    loader: { '.py': 'text' },
    plugins: [siblingsByPath, ...(COPIED_IN[name] ?? [])],
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    const { inputs } = metafile.outputs[`packages/${name}/dist/${basename(path)}`];
    const sources = Object.keys(inputs).map((file) => join(root, file));
    const readSource = () => sources.map((file) => readFileSync(file, 'utf8')).join('\n');
    writeFileSync(path, withClassNames(text, readSource));
  }
}

await Promise.all(readdirSync(packagesFolder).map(bundle));
await Promise.all([buildKernels(), buildPage(), buildS3Client()]);
