// An executor has a resident data set's partitions at hand in files, so that a round need not pass them through Python.
// The files are only a cache: whatever is missing comes again from Spark, or is computed again.
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { HibanaError } from '@hibana/dataframe/internal';
import { homePath } from './folders.js';

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export class PartitionFiles {
  constructor(private readonly dataSet: string) {}

  read(name: string): Uint8Array | undefined {
    try {
      return readFileSync(homePath(this.dataSet, name));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  /** Another worker of this executor sees all of the file or none. */
  write(name: string, bytes: Uint8Array): void {
    const draft = homePath(this.dataSet, randomUUID());
    mkdirSync(homePath(this.dataSet), { recursive: true });
    writeFileSync(draft, bytes);
    renameSync(draft, homePath(this.dataSet, name));
  }

  remove(name = ''): void {
    rmSync(homePath(this.dataSet, name), { recursive: true, force: true });
  }
}

export function changedPartition(index: number): HibanaError {
  return new HibanaError(
    'TRAINING_DATA_CHANGED',
    `Partition ${index} of the training data was lost, and its rows were not the same when they were made again. ` +
      'Write the frame to a file, or sort it, and train on that.',
  );
}
