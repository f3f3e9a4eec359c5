import { isDeepStrictEqual } from 'node:util';
import { hadoopSettings, type HadoopSettings } from './hadoop-configuration.js';
import { LocalTree } from './local-tree.js';
import { isRemote, isWebUrl, parseRemote, remoteText } from './remote-path.js';

const MAX_LOOKS = 6;

export interface Found {
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'device';
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified: number;
}

export interface Reading {
  readonly path: string;
  readonly root?: string;
  readonly glob?: string;
}

/** One look at a file system, in which every save is either whole or absent. */
export interface FileTree {
  /** Whether a save was under way, so that what was seen may be changing. */
  readonly sawDraft: boolean;
  /** What a path may stand for, the likeliest first: itself, and as a glob from some root if it can be one. */
  readings(given: string): Reading[];
  /** What has that path: one thing or none. */
  find(path: string): Promise<Found[]>;
  children(folder: string, wanted: (name: string) => boolean): Promise<Found[]>;
  join(folder: string, name: string): string;
  /** The same for all paths to one folder. */
  identity(folder: string): Promise<string>;
}

async function treeOf(path: string, settings: HadoopSettings): Promise<FileTree> {
  if (!isRemote(path)) return new LocalTree();
  if (isWebUrl(path)) return (await import('./web-tree.js')).webTree;
  return (await import('./remote-tree.js')).RemoteTree.open(path, settings);
}

/** Looks at several paths, and checks the folders above them only once. */
export class Surveyor {
  private readonly settings = hadoopSettings();
  private readonly firstTrees = new Map<string, Promise<FileTree>>();

  /** Looks again while another process is saving there, until two looks agree. */
  async lookAt<Seen>(path: string, look: (tree: FileTree) => Promise<Seen>): Promise<Seen> {
    const root = isRemote(path) ? remoteText(parseRemote(path), '') : '';
    if (!this.firstTrees.has(root)) this.firstTrees.set(root, treeOf(path, this.settings));
    let before: PromiseSettledResult<Seen> | undefined;
    for (let looks = 1; ; looks++) {
      const tree = await (before ? treeOf(path, this.settings) : this.firstTrees.get(root)!);
      const [seen] = await Promise.allSettled([look(tree)]);
      if ((!before && !tree.sawDraft) || looks === MAX_LOOKS || isDeepStrictEqual(seen, before)) {
        if (seen.status === 'rejected') throw seen.reason;
        return seen.value;
      }
      before = seen;
    }
  }
}
