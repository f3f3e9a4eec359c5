import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Compiles a TypeScript script, given by its path from the root, and returns the path of the JavaScript, so
 * that no loader is timed with it. The output stays in the checkout, where `hibana` resolves.
 */
export async function compileScript(path: string): Promise<string> {
  const outfile = join(root, 'dist', path.replace(/\.ts$/, '.js'));
  await build({
    entryPoints: [join(root, path)],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20',
  });
  return outfile;
}
