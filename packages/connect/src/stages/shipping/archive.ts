import { readFileSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

/** A file to ship, by its absolute path on the client: as it is there, with other content, or as a link. */
export interface CodeFile {
  readonly path: string;
  readonly content?: Uint8Array;
  readonly link?: string;
}

/** Executors have the client's files in the same places below one folder, so that imports find what they do here. */
export function mirroredPath(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^\/+/, '')
    .replace(/^([A-Za-z]):/, '$1');
}

/** A line of JSON that lists the files, and then their contents, gzipped. relay.py reads it. */
export function archiveOf(files: readonly CodeFile[]): Promise<Uint8Array> {
  const contents: Uint8Array[] = [];
  const entries = files.map(({ path, content, link }) => {
    if (link !== undefined) return { path: mirroredPath(path), link: mirroredPath(link) };
    contents.push(content ?? readFileSync(path));
    // Windows does not say which files are programs.
    const runs = !content && (process.platform === 'win32' || (statSync(path).mode & 0o100) !== 0);
    return { path: mirroredPath(path), size: contents.at(-1)!.length, runs };
  });
  return promisify(gzip)(Buffer.concat([Buffer.from(`${JSON.stringify(entries)}\n`), ...contents]), {
    level: 1,
  });
}
