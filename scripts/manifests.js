import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './run.js';

function packageIn(folder) {
  return { folder, ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) };
}

/** The manifest of `hibana`, with its `folder`. */
export const rootPackage = packageIn(root);

/** The same for each `@hibana/*`. */
export const packages = readdirSync(join(root, 'packages')).map((name) =>
  packageIn(join(root, 'packages', name)),
);

/** What can be imported from a package, such as `hibana/ml`, each with its declarations. */
export function entryPointsOf({ name, folder, exports = {} }) {
  return Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({ specifier: posix.join(name, path), types: join(folder, types) }));
}
