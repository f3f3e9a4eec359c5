import { basename } from 'node:path';
import { AnalysisException } from '../../errors.js';
import { expandBraces, isGlob, nameMatcher } from './glob.js';
import { Surveyor, type FileTree, type Found } from '../storage/file-tree.js';
import { isRemote, isWebUrl, shownPath } from '../storage/remote-path.js';
import { fullPath } from '../storage/stored-paths.js';

export interface FileEntry {
  /** Absolute, or a remote URL. Read it through `storage/file-access.ts`. */
  readonly path: string;
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified: number;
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

/** `_SUCCESS`, `.part.crc` and files still being copied. `_key=value` is a partition. */
function isHidden(name: string): boolean {
  return name.startsWith('.') || (name.startsWith('_') && !name.includes('=')) || name.endsWith('._COPYING_');
}

async function flatMapAsync<In, Out>(
  items: readonly In[],
  map: (item: In) => Promise<Out[]>,
): Promise<Out[]> {
  return (await Promise.all(items.map(map))).flat();
}

async function matchName(tree: FileTree, folder: string, glob: string): Promise<Found[]> {
  const literal = await tree.find(tree.join(folder, glob));
  if (literal.length > 0 || !isGlob(glob)) return literal;
  const matcher = nameMatcher(glob);
  return tree.children(folder, (name) => matcher.test(name) && !isHidden(name));
}

async function matchGlob(tree: FileTree, root: string, glob: string): Promise<Found[]> {
  let found = await tree.find(root);
  for (const name of glob.split('/').filter(Boolean)) {
    const folders = found.filter(({ kind }) => kind === 'folder');
    found = await flatMapAsync(folders, ({ path }) => matchName(tree, path, name));
  }
  return found;
}

async function match(tree: FileTree, given: string): Promise<Found[]> {
  for (const { path, root, glob } of tree.readings(given)) {
    const literal = await tree.find(path);
    if (literal.length > 0) return literal;
    if (root === undefined || glob === undefined || !isGlob(glob)) continue;
    const matched = await flatMapAsync(expandBraces(glob), (pattern) => matchGlob(tree, root, pattern));
    if (matched.length > 0) return [...new Map(matched.map((found) => [found.path, found])).values()];
  }
  return [];
}

async function filesOf(
  tree: FileTree,
  { path, kind, size, modified }: Found,
  options: ListOptions,
  ancestors: readonly string[],
): Promise<FileEntry[]> {
  if (kind === 'file') return [{ path, size, modified }];
  if (kind === 'device') {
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
  const real = options.recursive ? await tree.identity(path) : path;
  if (ancestors.includes(real)) return [];
  const visible = await tree.children(path, (name) => !isHidden(name));
  return flatMapAsync(visible, (child) => filesOf(tree, child, options, [...ancestors, real]));
}

async function listOne(surveyor: Surveyor, text: string, options: ListOptions): Promise<FileEntry[]> {
  // Commas inside braces belong to the glob.
  const parts = options.commaSeparated
    ? String(text).split(isWebUrl(text) ? /,(?=\w+:\/)/ : /,(?![^{]*\})/)
    : [];
  const isListOfUrls = parts.slice(1).some((part) => part.includes('://'));
  if (isListOfUrls) return flatMapAsync(parts, (part) => listOne(surveyor, part, options));
  const given = shownPath(text);
  const listed = await surveyor.lookAt(given, async (tree) => {
    const matched = await match(tree, given);
    if (matched.length === 0) return undefined;
    const skipped: string[] = [];
    const noting = { ...options, onSkippedFolder: (folder: string) => skipped.push(folder) };
    const files = await flatMapAsync(matched, (found) => filesOf(tree, found, noting, []));
    return {
      files: files.toSorted((left, right) => (left.path < right.path ? -1 : 1)),
      skipped: skipped.toSorted(),
    };
  });
  for (const folder of listed?.skipped ?? []) options.onSkippedFolder?.(folder);
  if (listed) return listed.files;
  if (parts.length > 1) return flatMapAsync(parts, (part) => listOne(surveyor, part, options));
  const hint = isRemote(given) ? '' : '; a relative path starts in the current folder';
  throw new AnalysisException(
    'PATH_NOT_FOUND',
    `Path does not exist: ${fullPath(given)}. Check its spelling${hint}.`,
  );
}

/**
 * The files that some paths stand for: path by path as given, and by name within each. A path is a file, a
 * folder or one of Hadoop's globs; what exists by its literal name is no glob. Folders and wildcards leave
 * out hidden files.
 */
export async function listFiles(paths: readonly string[], options: ListOptions = {}): Promise<FileEntry[]> {
  const surveyor = new Surveyor();
  const files = await flatMapAsync(paths, (path) => listOne(surveyor, path, options));
  if (options.nameGlob === undefined) return files;
  const matcher = nameMatcher(options.nameGlob);
  return files.filter(({ path }) => matcher.test(basename(path)));
}
