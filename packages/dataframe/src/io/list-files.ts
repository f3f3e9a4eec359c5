import type { Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, parse, resolve, sep } from 'node:path';
import { AnalysisException } from '../errors.js';
import { expandBraces, isGlob, nameMatcher } from './glob.js';
import { isMissing, localSpellings, readFailure } from './local-path.js';

export interface FileEntry {
  /** Absolute. */
  readonly path: string;
  readonly size: number;
}

export interface ListOptions {
  /** Also list the folders inside a folder, at any depth: Spark's `recursiveFileLookup`. */
  readonly recursive?: boolean;
  /** Keep the files whose name matches this glob: Spark's `pathGlobFilter`. */
  readonly nameGlob?: string;
  /** A path may hold several, with commas between, as in `sparkContext.textFile`. */
  readonly commaSeparated?: boolean;
  /** Told of each folder that is passed over because `recursive` is off. */
  readonly onSkippedFolder?: (path: string) => void;
}

interface Found {
  readonly path: string;
  readonly stats: Stats;
}

/** `_SUCCESS`, `.part.crc` and files still being copied. `_key=value` is a partition. */
function isHidden(name: string): boolean {
  return name.startsWith('.') || (name.startsWith('_') && !name.includes('=')) || name.endsWith('._COPYING_');
}

async function find(path: string): Promise<Found[]> {
  try {
    return [{ path, stats: await stat(path) }];
  } catch (error) {
    if (isMissing(error)) return [];
    throw readFailure(path, error);
  }
}

async function flatMapAsync<In, Out>(
  items: readonly In[],
  map: (item: In) => Promise<Out[]>,
): Promise<Out[]> {
  return (await Promise.all(items.map(map))).flat();
}

async function children(folder: string, wanted: (name: string) => boolean): Promise<Found[]> {
  const names = await readdir(folder).catch((error) => {
    throw readFailure(folder, error);
  });
  return flatMapAsync(names.filter(wanted), (name) => find(join(folder, name)));
}

async function matchName(folder: string, glob: string): Promise<Found[]> {
  const literal = await find(join(folder, glob));
  if (literal.length > 0 || !isGlob(glob)) return literal;
  const matcher = nameMatcher(glob);
  return children(folder, (name) => matcher.test(name) && !isHidden(name));
}

async function matchGlob(glob: string): Promise<Found[]> {
  const { root } = parse(glob);
  let found = await find(resolve(root));
  for (const name of glob.slice(root.length).split('/').filter(Boolean)) {
    const folders = found.filter(({ stats }) => stats.isDirectory());
    found = await flatMapAsync(folders, ({ path }) => matchName(path, name));
  }
  return found;
}

async function match(given: string): Promise<Found[]> {
  for (const spelling of localSpellings(given)) {
    const literal = await find(resolve(spelling));
    if (literal.length > 0) return literal;
    const matched = await flatMapAsync(expandBraces(spelling.replaceAll(sep, '/')), matchGlob);
    if (matched.length > 0) return [...new Map(matched.map((found) => [found.path, found])).values()];
  }
  return [];
}

async function filesOf(
  found: Found,
  options: ListOptions,
  ancestors: readonly string[],
): Promise<FileEntry[]> {
  const { path, stats } = found;
  if (stats.isFile()) return [{ path, size: stats.size }];
  if (!stats.isDirectory()) {
    if (ancestors.length > 0) return [];
    throw new AnalysisException(
      'NOT_A_REGULAR_FILE',
      `${path} is a pipe or a device, which cannot be read twice. Save its content to a file.`,
    );
  }
  if (ancestors.length > 0 && !options.recursive) {
    options.onSkippedFolder?.(path);
    return [];
  }
  // A link may lead back to a folder above it.
  const real = options.recursive ? await realpath(path) : path;
  if (ancestors.includes(real)) return [];
  const visible = await children(path, (name) => !isHidden(name));
  return flatMapAsync(visible, (child) => filesOf(child, options, [...ancestors, real]));
}

async function listOne(given: string, options: ListOptions): Promise<FileEntry[]> {
  const matched = await match(given);
  if (matched.length > 0) {
    const files = await flatMapAsync(matched, (found) => filesOf(found, options, []));
    return files.toSorted((left, right) => (left.path < right.path ? -1 : 1));
  }
  // Commas inside braces belong to the glob.
  const parts = options.commaSeparated ? given.split(/,(?![^{]*\})/) : [];
  if (parts.length > 1) return flatMapAsync(parts, (part) => listOne(part, options));
  throw new AnalysisException(
    'PATH_NOT_FOUND',
    `Path does not exist: ${resolve(localSpellings(given)[0])}. ` +
      'Check its spelling; a relative path starts in the current folder.',
  );
}

/**
 * The files that some paths stand for: path by path as given, and by name within each. A path is a file, a
 * folder or one of Hadoop's globs; what exists by its literal name is no glob. Folders and wildcards leave
 * out hidden files.
 */
export async function listFiles(paths: readonly string[], options: ListOptions = {}): Promise<FileEntry[]> {
  const files = await flatMapAsync(paths, (path) => listOne(path, options));
  if (options.nameGlob === undefined) return files;
  const matcher = nameMatcher(options.nameGlob);
  return files.filter(({ path }) => matcher.test(basename(path)));
}
