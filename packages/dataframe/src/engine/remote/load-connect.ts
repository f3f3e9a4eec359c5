import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { HibanaError } from '../../errors.js';

/** Where `@hibana/connect` is: beside this package, as in `hibana`, or else installed on its own. */
export function findConnect(): URL {
  const sibling = new URL('../../connect/dist/index.js', import.meta.url);
  if (existsSync(sibling)) return sibling;
  for (const importer of [import.meta.url, pathToFileURL(`${process.cwd()}/`)]) {
    try {
      return pathToFileURL(createRequire(importer).resolve('@hibana/connect'));
    } catch {
      continue;
    }
  }
  throw new HibanaError(
    'PACKAGE_NOT_INSTALLED',
    'Running on a Spark cluster needs the package @hibana/connect. Install it, or install hibana, which has it. ' +
      'To run on this machine, remove remote() and unset SPARK_REMOTE.',
  );
}
