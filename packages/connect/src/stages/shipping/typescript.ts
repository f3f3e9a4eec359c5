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

/** A module with the user's other files that it imports, as one JavaScript module. */
export function compiledTypeScript(file: string): Uint8Array {
  const options = { bundle: true, packages: 'external', format: 'esm', platform: 'node', target: 'node20' };
  const esbuild = findEsbuild(file);
  try {
    return esbuild.buildSync({ ...options, entryPoints: [file], write: false, logLevel: 'silent' })
      .outputFiles[0].contents;
  } catch (cause) {
    throw new HibanaError('CANNOT_LOAD_MODULE', `Cannot compile ${file}: ${(cause as Error).message}`, {
      cause,
    });
  }
}
