// Local room for what goes to remote storage or comes from it.
import { mkdir } from 'node:fs/promises';
import { SpillFolder } from '../../engine/memory/spill-folder.js';
import { activeStorageSession } from './hadoop-configuration.js';

/** Lends an empty folder. */
export async function withScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const scratch = new SpillFolder(activeStorageSession()?.engine.spillFolder.parent);
  try {
    const folder = scratch.newPath('remote');
    await mkdir(folder);
    return await use(folder);
  } finally {
    await scratch.remove();
  }
}

/** A place for a download, which lasts until the session stops, or else until the process ends. */
export function lastingScratchFile(): string {
  return (activeStorageSession()?.engine.spillFolder ?? new SpillFolder()).newPath('download');
}
