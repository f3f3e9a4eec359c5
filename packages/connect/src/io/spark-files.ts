import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { lacksFileSystem, type ClusterFiles } from '@hibana/dataframe/engines';
import {
  batchFromRows,
  batchToArrays,
  HibanaError,
  slashedPath,
  StructType,
} from '@hibana/dataframe/internal';
import type { ClusterEngine } from '../cluster-engine.js';
import { projected, sqlRelation, textExpression } from '../lower/relations.js';
import type { Message, Relation } from '../protocol/codec.js';
import { uploadRows } from '../rows/upload-rows.js';

const SHARED_KEY = 'spark.hibana.connect.sharedFiles';
const FILE_SCHEMA = new StructType().add('path', 'string').add('content', 'binary');
const CONTENT_SCHEMA = new StructType().add('content', 'binary');
const UPLOADS_AT_ONCE = 4;

function schemeOf(path: string | URL): string | undefined {
  return /^([a-z][a-z\d+.-]+):\//i.exec(String(path))?.[1].toLowerCase();
}

function binaryFiles(path: string): Relation {
  const options = [{ key: 'recursiveFileLookup', value: 'true' }];
  return { read: { data_source: { format: 'binaryFile', paths: [path], options } } };
}

async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const inner = entries.map((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path) : [path];
  });
  return (await Promise.all(inner)).flat();
}

/** The cluster's storage, as far as Spark's readers and writers reach it. The protocol has nothing else for files. */
export class SparkFiles implements ClusterFiles {
  private probe: Promise<boolean> | undefined;

  constructor(private readonly engine: ClusterEngine) {}

  /** A server that has the client's files still has another working folder, so there a path is made absolute. */
  async sparkPath(path: string | URL): Promise<string> {
    if (path instanceof URL)
      return path.protocol === 'file:' ? `file:${slashedPath(fileURLToPath(path))}` : decodeURI(path.href);
    if (path === '' || schemeOf(path) !== undefined) return path.replace(/^s3n?:/i, 's3a:');
    return posix.isAbsolute(path) || !(await this.hasClientDisk()) ? path : resolve(path);
  }

  async isShared(path: string | URL): Promise<boolean> {
    const scheme = schemeOf(path) ?? 'file';
    if (scheme === 'file') return this.hasClientDisk();
    if (/^(https?|s?webhdfs)$/.test(scheme)) return true;
    if (!scheme.startsWith('s3')) return false;
    // With keys of its own the client needs no help, and without the library for S3 Spark can give none.
    const { conf } = this.engine.host.session;
    if (Object.keys(conf.getAll).some((key) => key.endsWith('.access.key'))) return true;
    return this.exists(path).then(() => false, lacksFileSystem);
  }

  async exists(path: string | URL): Promise<boolean> {
    try {
      await this.engine.client.analyze({
        schema: { plan: { root: binaryFiles(await this.sparkPath(path)) } },
      });
      return true;
    } catch (error) {
      if (error instanceof HibanaError && error.code === 'PATH_NOT_FOUND') return false;
      throw error;
    }
  }

  async download(path: string | URL, folder: string, signal: AbortSignal): Promise<string> {
    const given = await this.sparkPath(path);
    const names = posix
      .normalize(given.replace(/^[\w+.-]+:(\/\/[^/]*)?/, ''))
      .split('/')
      .filter(Boolean);
    const globAt = names.findIndex((name) => /[*?[{]/.test(name));
    const fixed = names.slice(0, globAt < 0 ? undefined : globAt).filter((name) => name !== '..');
    const files = projected(binaryFiles(given), ['path', 'content'].map(textExpression));
    let root: string | undefined;
    for await (const { batch } of this.engine.rowsOf(files, FILE_SCHEMA, signal)) {
      for (const [url, content] of batchToArrays(batch, FILE_SCHEMA)) {
        const full = posix.normalize(`/${url.replace(/^[\w+.-]+:(\/\/[^/]*)?/, '')}`);
        // Only Spark knows where a relative path starts.
        root ??= full.slice(0, `${full}/`.indexOf(['', ...fixed, ''].join('/')));
        await mkdir(dirname(join(folder, full)), { recursive: true });
        await writeFile(join(folder, full), content);
      }
    }
    if (root === undefined) await mkdir(join(folder, ...fixed), { recursive: true });
    return join(
      folder,
      root ?? '',
      ...fixed,
      ...(globAt < 0 || root === undefined ? [] : names.slice(globAt)),
    );
  }

  /** A model's own metadata goes last, so that a save that is cut short does not load. */
  async upload(folder: string, path: string | URL, replaces: boolean, signal: AbortSignal): Promise<void> {
    const target = await this.sparkPath(path);
    // A partitioned write of no rows leaves an empty folder.
    const nothing = sqlRelation("SELECT 0 AS part, '' AS value LIMIT 0");
    const mode = replaces ? 'SAVE_MODE_OVERWRITE' : 'SAVE_MODE_APPEND';
    await this.write({ input: nothing, path: target, mode, partitioning_columns: ['part'] }, signal);
    const files = (await filesIn(folder)).map((file) => relative(folder, file).replaceAll(sep, '/'));
    const wanted = files.filter((file) => !/(^|\/)(_SUCCESS|\..*)$/.test(file));
    const last = wanted.filter((file) => file.startsWith('metadata/'));
    for (const group of [wanted.filter((file) => !last.includes(file)), last]) {
      const rest = group.values();
      const work = async (): Promise<void> => {
        for (const file of rest) await this.uploadFile(join(folder, file), `${target}/${file}`, signal);
      };
      await Promise.all(Array.from({ length: UPLOADS_AT_ONCE }, work));
    }
  }

  /**
   * The text writer copies a value's bytes and ends them with a separator, which here is the file's last byte.
   * Spark adds to the file's name.
   */
  private async uploadFile(file: string, target: string, signal: AbortSignal): Promise<void> {
    const isGzipped = file.endsWith('.gz');
    const bytes = isGzipped ? gunzipSync(await readFile(file)) : await readFile(file);
    const rows = batchFromRows(bytes.length > 0 ? [[bytes.subarray(0, -1)]] : [], CONTENT_SCHEMA);
    const uploaded = await uploadRows(this.engine.client, [rows], CONTENT_SCHEMA, signal);
    const options = Object.entries({
      lineSep: String.fromCharCode(bytes.at(-1) ?? 10),
      encoding: 'ISO-8859-1',
      compression: isGzipped ? 'gzip' : 'none',
      'mapreduce.output.basename': posix.basename(target),
    }).map(([key, value]) => ({ key, value }));
    const input = projected(uploaded, [textExpression('CAST(p0 AS STRING) AS value')]);
    await this.write(
      { input, path: target.slice(0, target.lastIndexOf('/')), mode: 'SAVE_MODE_APPEND', options },
      signal,
    );
  }

  private async write(operation: Message<'WriteOperation'>, signal: AbortSignal): Promise<void> {
    await this.engine.client.command({ write_operation: { source: 'text', ...operation } }, { signal });
  }

  /** A server at a loopback address may be in a container, or behind a tunnel. So it is asked to find a new file. */
  private hasClientDisk(): Promise<boolean> {
    const { session, server, local } = this.engine.host;
    const told = session.conf.get(SHARED_KEY, undefined);
    if (told !== undefined || !server.isLoopback) return Promise.resolve(told?.toLowerCase() === 'true');
    const look = async (): Promise<boolean> => {
      const file = resolve(local.spillFolder.newPath(`probe-${randomUUID()}`));
      await writeFile(file, '?');
      return posix.isAbsolute(file) && this.exists(file).finally(() => rm(file, { force: true }));
    };
    return (this.probe ??= look().catch((error: unknown) => {
      this.probe = undefined;
      throw error;
    }));
  }
}
