import { createHash } from 'node:crypto';
import { open, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { HibanaError, isRemote, publishFile, readSaved, removeRemoteFile } from '@hibana/dataframe/internal';
import type { ModelNumbers } from '../model-numbers.js';
import { bytesOf, type Bytes } from './bytes.js';
import type { Settings, Trainer } from './trainer.js';
import type { Workspace } from './workspace.js';

/** Part of every checkpoint's name. Raise it when a trainer's arithmetic or state changes. */
const CHECKPOINT_VERSION = 1;
const PIECE_BYTES = 2 ** 22;
const DIGEST_BYTES = 32;

/** What a checkpoint needs of the documents. */
export interface CheckpointParts {
  /** Bytes that differ if the documents do. */
  readonly documents: Bytes;
  /** Their topic counts. */
  readonly counts: Bytes;
  /** Where the counts are at work elsewhere: brings them into `counts`, and takes them from there. */
  fetchCounts?(): Promise<void>;
  sendCounts?(): Promise<void>;
}

/** The places of all the parts, a few megabytes at a time, each with a buffer of its size. */
function* piecesOf(parts: readonly Bytes[]): Generator<[part: Bytes, position: number, piece: Uint8Array]> {
  const buffer = new Uint8Array(PIECE_BYTES);
  for (const part of parts) {
    for (let position = 0; position < part.byteLength; position += PIECE_BYTES) {
      yield [part, position, buffer.subarray(0, part.byteLength - position)];
    }
  }
}

/** Stands for all that decides the run, so that a checkpoint is found only by the run that it is of. */
function fingerprint(
  { corpus }: Workspace,
  documents: Bytes,
  settings: Settings,
  base: ModelNumbers | undefined,
): string {
  const header = [CHECKPOINT_VERSION, { ...settings, seed: String(settings.seed) }, corpus.vocabSize];
  const hash = createHash('sha256').update(JSON.stringify(header));
  const parts = [bytesOf(corpus.entries), documents, ...(base ? [bytesOf(base.topics)] : [])];
  for (const [part, position, piece] of piecesOf(parts)) {
    part.read(position, piece);
    hash.update(piece);
  }
  return hash.digest('hex').slice(0, 32);
}

async function readFully(file: FileHandle, into: Uint8Array, position: number): Promise<Uint8Array> {
  for (let at = 0, read = -1; at < into.length && read !== 0; at += read) {
    read = (await file.read(into, at, into.length - at, position + at)).bytesRead;
  }
  return into;
}

/** One file with a run's whole state after some iteration, and a digest of that. */
export class Checkpoint {
  readonly path: string;
  private readonly iterations = new Float64Array(1);
  private readonly parts: Bytes[];

  constructor(
    folder: string,
    workspace: Workspace,
    private readonly ofDocuments: CheckpointParts,
    trainer: Trainer,
    settings: Settings,
    base?: ModelNumbers,
  ) {
    const name = `lda-${fingerprint(workspace, ofDocuments.documents, settings, base)}.checkpoint`;
    this.path = isRemote(folder) ? `${folder.replace(/\/$/, '')}/${name}` : join(folder, name);
    const arrays = [this.iterations, ...trainer.state, workspace.matrix(workspace.layout.at.counts)];
    this.parts = [...arrays.map(bytesOf), ofDocuments.counts];
  }

  /** Takes the old file's place only when it is whole, so a kill at any moment leaves one that can be used. */
  async save(iterations: number): Promise<void> {
    this.iterations[0] = iterations;
    await this.ofDocuments.fetchCounts?.();
    try {
      await publishFile(this.path, async (file) => this.writeTo(await open(file, 'w')));
    } catch (error) {
      const message = `Cannot write the checkpoint ${this.path}: ${(error as Error).message}.`;
      throw new HibanaError('CANNOT_CHECKPOINT', `${message} Check the checkpoint folder.`, { cause: error });
    }
  }

  /** Sets the state and returns its number of iterations, or returns 0 and sets nothing. */
  restore(): Promise<number> {
    return readSaved(this.path, (place) => this.restoreFrom(place));
  }

  remove(): Promise<void> {
    return isRemote(this.path) ? removeRemoteFile(this.path) : rm(this.path, { force: true });
  }

  private async restoreFrom(place: string): Promise<number> {
    const file = await open(place).catch(() => undefined);
    if (!file) return 0;
    try {
      if (!(await this.isIntact(file))) {
        process.emitWarning(`The checkpoint ${this.path} is damaged, so training starts from the beginning.`);
        return 0;
      }
      let start = 0;
      for (const [part, position, piece] of piecesOf(this.parts)) {
        part.write(position, await readFully(file, piece, start));
        start += piece.length;
      }
      await this.ofDocuments.sendCounts?.();
      return this.iterations[0];
    } finally {
      await file.close();
    }
  }

  private async writeTo(file: FileHandle): Promise<void> {
    try {
      const hash = createHash('sha256');
      for (const [part, position, piece] of piecesOf(this.parts)) {
        part.read(position, piece);
        hash.update(piece);
        await file.writeFile(piece);
      }
      await file.writeFile(hash.digest());
      await file.sync();
    } finally {
      await file.close();
    }
  }

  private async isIntact(file: FileHandle): Promise<boolean> {
    const hash = createHash('sha256');
    let start = 0;
    for (const [, , piece] of piecesOf(this.parts)) {
      hash.update(await readFully(file, piece, start));
      start += piece.length;
    }
    return hash.digest().equals(await readFully(file, new Uint8Array(DIGEST_BYTES), start));
  }
}
