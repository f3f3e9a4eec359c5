import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { HibanaError, type Loose } from '@hibana/dataframe/internal';

/** A script that can name a TypeScript module runs under tsx or the like, which brings esbuild. */
function findEsbuild(file: string): Loose {
  const beside = createRequire(file);
  const tsx = process.execArgv.find((flag) => /[\\/]tsx[\\/]/.test(flag));
  const places = [() => beside, () => createRequire(beside.resolve('tsx')), () => createRequire(tsx!)];
  for (const place of places) {
    try {
      return place()('esbuild');
    } catch {
      continue;
    }
  }
  throw new HibanaError(
    'CANNOT_LOAD_MODULE',
    `${file} is TypeScript, which must be compiled for the executors. Install esbuild, or name a JavaScript file.`,
  );
}

export function compiledTypeScript(file: string): string {
  const esbuild = findEsbuild(file);
  const options = { loader: 'ts', format: 'esm', target: 'node20', sourcefile: file };
  try {
    return esbuild.transformSync(readFileSync(file, 'utf8'), options).code;
  } catch (cause) {
    throw new HibanaError('CANNOT_LOAD_MODULE', `Cannot compile ${file}: ${(cause as Error).message}`, {
      cause,
    });
  }
}
