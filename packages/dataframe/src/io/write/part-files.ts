import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { BATCH_BYTES, batchBytes } from '../../batch/batch-size.js';
import type { Batch } from '../../batch/batch.js';
import { sliceBatch } from '../../batch/reshape.js';
import { HibanaError } from '../../errors.js';
import type { FilePart } from './write-request.js';

/** Spark's usual size of a partition. */
export const FILE_BYTES = 128 * BATCH_BYTES;
/** A name has three digits for its count, and must sort after the one before it. */
const FILES_PER_PART = 1000;

export interface FileLimits {
  readonly maxRows: number;
  /** As the rows lie in memory. */
  readonly maxBytes: number;
}

/** A UUID that starts with the time, so that an append's files sort after their namesakes. */
function newWriteId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

/** Gives rows their files, under Spark's names. Within a folder, the names sort in the order of the rows. */
export class PartFiles {
  /** The partition folders that hold files, relative to the root. */
  readonly folders = new Set<string>();
  private readonly made = new Set(['.']);
  private readonly writeId = newWriteId();
  private part = 0;
  private highestPart = -1;
  private count = 0;
  private file: { readonly folder: string; readonly path: string; rows: number; bytes: number } | undefined;

  constructor(
    private readonly root: string,
    private readonly extension: string,
    private readonly limits: FileLimits,
  ) {}

  get isEmpty(): boolean {
    return this.highestPart < 0;
  }

  /** Ends the open files: what follows is another partition of the frame. */
  nextPartition(): void {
    this.part = this.highestPart + 1;
    this.file = undefined;
  }

  /** A folder's rows must come together. The root is `''`. */
  *partsOf(folder: string, batch: Batch): Generator<FilePart> {
    const { maxRows, maxBytes } = this.limits;
    let start = 0;
    do {
      if (this.file?.folder !== folder) this.count = 0;
      if (this.file?.folder !== folder || this.file.rows >= maxRows || this.file.bytes >= maxBytes) {
        this.file = { folder, path: this.newPath(folder), rows: 0, bytes: 0 };
      }
      const rows = sliceBatch(batch, start, Math.min(batch.rowCount, start + maxRows - this.file.rows));
      this.file.rows += rows.rowCount;
      this.file.bytes += batchBytes(rows);
      start += rows.rowCount;
      yield { path: this.file.path, batch: rows };
    } while (start < batch.rowCount);
  }

  private newPath(folder: string): string {
    const part = this.part + Math.floor(this.count / FILES_PER_PART);
    const count = String(this.count++ % FILES_PER_PART).padStart(3, '0');
    this.highestPart = Math.max(this.highestPart, part);
    const stem = `part-${String(part).padStart(5, '0')}-${this.writeId}`;
    if (folder === '') return join(this.root, `${stem}-c${count}${this.extension}`);
    this.makeFolder(folder);
    this.folders.add(folder);
    return join(this.root, folder, `${stem}.c${count}${this.extension}`);
  }

  private makeFolder(folder: string): void {
    if (this.made.has(folder)) return;
    this.makeFolder(posix.dirname(folder));
    try {
      mkdirSync(join(this.root, folder));
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      if (code !== 'EEXIST' && code !== 'ENAMETOOLONG') throw cause;
      const problem =
        code === 'EEXIST' ? 'differs from another only in case or accents' : 'has too long a name';
      throw new HibanaError(
        'INVALID_PARTITION_VALUE',
        `The folder ${folder.slice(0, 200)} ${problem} for this file system. Partition by another column.`,
        { cause },
      );
    }
    this.made.add(folder);
  }
}
