import { unsupported } from '../../errors.js';
import type { HadoopSettings } from './hadoop-configuration.js';
import type { RemotePath } from './remote-path.js';

export interface RemoteEntry {
  readonly key: string;
  readonly isFolder: boolean;
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly modified: number;
  /** The ETag, where the store has them. */
  readonly version?: string;
}

/** A local file, or bytes. */
export type Upload = { readonly file: string; readonly size: number } | Buffer;

/** A bucket or a file system. Every method retries what may pass, and may be called again with no harm. */
export interface RemoteStore {
  /** Whether a file that is being written cannot be seen until it is whole. */
  readonly writesAtomically: boolean;
  stat(key: string): Promise<RemoteEntry | undefined>;
  /** What is directly in a folder; nothing if there is no such folder. */
  list(folder: string): Promise<RemoteEntry[]>;
  read(file: RemoteEntry, start: number, end: number): Promise<Buffer>;
  write(key: string, content: Upload): Promise<void>;
  /** Replaces what is at `to`. */
  move(from: string, to: string, size: number): Promise<void>;
  /** Removes a file or an empty folder, if it is there. */
  remove(key: string, isFolder?: boolean): Promise<void>;
}

export async function openStore(path: RemotePath, settings: HadoopSettings): Promise<RemoteStore> {
  if (path.scheme.startsWith('s3')) return (await import('./s3-store.js')).openS3(path, settings);
  if (path.scheme.endsWith('hdfs')) return (await import('./webhdfs-store.js')).openWebHdfs(path, settings);
  throw unsupported(
    `folders, models or writing at ${path.scheme}:// URLs`,
    'Such a URL names one file to read. Use a local, s3a:// or webhdfs:// path.',
  );
}

export function folderEntry(key: string): RemoteEntry {
  return { key, isFolder: true, size: 0, modified: 0 };
}
