// Compiles the kernels from AssemblyScript. That takes seconds, so the result is kept under the hash
// of all that goes into it.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const cacheFolder = join(root, 'node_modules', '.cache', 'hibana-kernels');

const options = [
  ['--optimizeLevel', '3'],
  // The names of functions, for profiles.
  ['--debug'],
  ['--runtime', 'stub'],
  ['--enable', 'simd,threads'],
  ['--importMemory', '--sharedMemory', '--noExportMemory', '--noAssert'],
  ['--initialMemory', '1'],
  ['--maximumMemory', '65536'],
].flat();

function inputHash(sourceFolder) {
  const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
  const hash = createHash('sha256').update(JSON.stringify([version, options]));
  for (const name of readdirSync(sourceFolder).toSorted()) {
    hash.update(name).update(readFileSync(join(sourceFolder, name)));
  }
  return hash.digest('hex').slice(0, 20);
}

async function compile(sourceFolder, target) {
  const { default: compiler } = await import('assemblyscript/asc');
  const partial = `${target}.${process.pid}.wasm`;
  const files = ['index.ts', '--baseDir', sourceFolder, '--outFile', partial];
  const { error, stderr } = await compiler.main([...files, ...options]);
  if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`, { cause: error });
  renameSync(partial, target);
}

/** Writes dist/kernels.wasm in the packages that have kernels. */
export async function buildKernels() {
  mkdirSync(cacheFolder, { recursive: true });
  for (const name of ['ml', 'lda']) {
    const sourceFolder = join(root, 'packages', name, 'assembly');
    const cached = join(cacheFolder, `${inputHash(sourceFolder)}.wasm`);
    if (!existsSync(cached)) await compile(sourceFolder, cached);
    copyFileSync(cached, join(root, 'packages', name, 'dist', 'kernels.wasm'));
  }
}
