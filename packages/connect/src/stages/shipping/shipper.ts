import { createHash } from 'node:crypto';
import { existsSync, realpathSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { IllegalArgumentException, type Loose } from '@hibana/dataframe/internal';
import type { ConnectClient } from '../../client/connect-client.js';
import { archiveOf, mirroredPath, type CodeFile } from './archive.js';
import { CodeFiles } from './code-files.js';
import { makeParcel, type Parcel } from './parcel.js';

/** Fewer bytes than this travel inside each plan. */
const INLINE_BYTES = 2 ** 18;

/** The modules that a value names, as stages' args do: `{ module, export }`. */
function modulesIn(value: Loose, found = new Set<string>(), seen = new Set<object>()): Set<string> {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value))
    return found;
  seen.add(value);
  if (typeof value.module === 'string' && typeof value.export === 'string') found.add(value.module);
  const parts =
    value instanceof Map || value instanceof Set || Array.isArray(value)
      ? value.values()
      : Object.values(value);
  for (const part of parts) modulesIn(part, found, seen);
  return found;
}

/** Sends a session's code and models to the cluster, as files that are named by their content. */
export class Shipper {
  /** For each module that has been shipped, where executors have it. */
  readonly modules: Record<string, string> = {};
  private readonly files = new CodeFiles();
  private readonly archives: { readonly files: CodeFile[]; name?: Promise<string> }[] = [];
  private readonly parcels = new WeakMap<Uint8Array, Promise<Parcel>>();
  private readonly nodes = new Set<string>();

  constructor(private readonly client: ConnectClient) {
    this.files.addHibana();
    this.closeArchive();
  }

  /** Sends the code that has not been sent, and gives the names of all its archives. */
  archiveNames(): Promise<string[]> {
    this.closeArchive();
    return Promise.all(
      this.archives.map((archive) => {
        archive.name ??= archiveOf(archive.files).then((bytes) => this.send(bytes));
        archive.name.catch(() => (archive.name = undefined));
        return archive.name;
      }),
    );
  }

  addModule(module: string): void {
    if (Object.hasOwn(this.modules, module)) return;
    const file = this.files.addModule(module);
    if (file) this.modules[module] = mirroredPath(file);
  }

  /** Returns where executors have it. */
  addNode(program: string): string {
    if (!existsSync(program)) {
      throw new IllegalArgumentException(
        'INVALID_CONF_VALUE',
        `spark.hibana.connect.shipNode must be true, false or the path of a Node program, not '${program}'.`,
      );
    }
    const path = realpathSync(program);
    if (!this.nodes.has(path)) this.archives.push({ files: [{ path }] });
    this.nodes.add(path);
    return mirroredPath(path);
  }

  /** A value that is sent once only: one file, if it has more than `inlineBytes`. */
  async wholeParcel(value: unknown, inlineBytes: number): Promise<Parcel> {
    const bytes = makeParcel(value, () => undefined) as Uint8Array;
    return bytes.length <= inlineBytes ? bytes : this.send(bytes);
  }

  /** The serialised args of a stage, which are the same array each time. The modules that they name are shipped too. */
  argsParcel(args: Uint8Array): Promise<Parcel> {
    if (!this.parcels.has(args)) {
      const parcel = this.parcelOf(deserialize(new Uint8Array(args)));
      parcel.catch(() => this.parcels.delete(args));
      this.parcels.set(args, parcel);
    }
    return this.parcels.get(args)!;
  }

  private async parcelOf(value: unknown): Promise<Parcel> {
    for (const module of modulesIn(value)) this.addModule(module);
    const large = new Map<string, Uint8Array>();
    const parcel = makeParcel(value, (bytes) => {
      if (bytes.length <= INLINE_BYTES) return undefined;
      const name = fileName(bytes);
      large.set(name, bytes);
      return name;
    });
    for (const [name, bytes] of large) await this.send(bytes, name);
    return parcel;
  }

  private async send(bytes: Uint8Array, name: string = fileName(bytes)): Promise<string> {
    await this.client.addArtifact(`files/${name}`, bytes);
    return name;
  }

  private closeArchive(): void {
    const files = this.files.take();
    if (files.length > 0) this.archives.push({ files });
  }
}

function fileName(bytes: Uint8Array): string {
  return `hibana-${createHash('sha256').update(bytes).digest('hex').slice(0, 32)}`;
}
