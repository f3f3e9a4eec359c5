import type { Batch } from '../../batch/batch.js';
import { DataFrame } from '../../frame/data-frame.js';
import type { Attribute } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import type { FileEntry } from '../files/list-files.js';
import type { Tolerance } from './tolerance.js';

export interface ChosenFiles {
  readonly files: readonly FileEntry[];
  /** A row for each file. */
  readonly values: Batch;
}

/** Asks a format for the rows of some of its files, each row with the values that belong to its file. */
export interface FileChoice {
  /** The columns of those values: the partition columns, and the file's name if it is wanted. */
  readonly fileColumns: readonly Attribute[];
  readonly tolerance: Tolerance;
  /** Called when an action runs. */
  choose(): Promise<ChosenFiles>;
}

/**
 * The frame of a format that can answer a `FileChoice` itself, with its own columns and then the file's. Any
 * other format is loaded again for each file.
 */
export class FileWiseFrame extends DataFrame {
  constructor(
    { sparkSession, plan }: DataFrame,
    readonly scan: (choice: FileChoice) => Plan | undefined,
  ) {
    super(sparkSession, plan);
  }
}
