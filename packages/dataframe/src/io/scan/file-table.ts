import { fixedColumn, type Batch, type FixedColumn } from '../../batch/batch.js';
import { takeRows } from '../../batch/take-rows.js';
import { columnFromValues } from '../../batch/write-values.js';
import type { DataFrame } from '../../frame/data-frame.js';
import { newAttribute, type Attribute, type Expression } from '../../plan/expression.js';
import type { FileSource, Plan } from '../../plan/plan.js';
import { INT, STRING } from '../../types/common-types.js';
import type { FileEntry } from '../files/list-files.js';
import { FileWiseFrame, type ChosenFiles, type FileChoice } from './file-choice.js';
import { fileUrl } from './file-url.js';
import { scanRows } from './scan-plans.js';
import type { Tolerance } from './tolerance.js';

export interface FileTableParts {
  /** What the format gives for all the files. */
  readonly frame: DataFrame;
  readonly files: readonly FileEntry[];
  readonly partitionColumns: readonly Attribute[];
  /** Of the partition columns, with a row for each file. */
  readonly values: Batch;
  readonly tolerance: Tolerance;
  loadOne(file: FileEntry): Promise<DataFrame>;
}

/** The files behind a reader's frame. */
export class FileTable implements FileSource {
  readonly partitionColumns: readonly Attribute[];

  constructor(private readonly parts: FileTableParts) {
    this.partitionColumns = parts.partitionColumns;
  }

  urls(): string[] {
    return this.parts.files.map(({ path }) => fileUrl(path));
  }

  open(conditions: readonly Expression[], fileName: Attribute | undefined): Plan {
    const { frame, tolerance, loadOne } = this.parts;
    const fileColumns = fileName ? [...this.partitionColumns, fileName] : this.partitionColumns;
    if (fileColumns.length === 0 && !tolerance.corrupt && !tolerance.missing) return frame.plan;
    const choice: FileChoice = { fileColumns, tolerance, choose: () => this.choose(fileColumns, conditions) };
    const ownScan = frame instanceof FileWiseFrame ? frame.scan(choice) : undefined;
    async function* rowsOf(file: FileEntry, positions: readonly number[]): AsyncGenerator<Batch> {
      const { plan, sparkSession } = await loadOne(file);
      const output = positions.map((position) => plan.output[position]);
      for await (const { batch } of sparkSession.engine.slices({ ...plan, output })) yield batch;
    }
    return ownScan ?? scanRows(frame.plan.output, choice, rowsOf);
  }

  /** Tests the conditions on a row for each file. */
  private async choose(
    columns: readonly Attribute[],
    conditions: readonly Expression[],
  ): Promise<ChosenFiles> {
    const { frame, files, values: partitionValues } = this.parts;
    const names =
      columns.length > this.partitionColumns.length ? [columnFromValues(this.urls(), STRING)] : [];
    const values = { rowCount: files.length, columns: [...partitionValues.columns, ...names] };
    if (conditions.length === 0) return { files, values };
    const index = newAttribute('index', INT, false);
    const output = [...columns, index];
    const numbered = { ...values, columns: [...values.columns, fixedColumn(Int32Array.from(files.keys()))] };
    const filtered = conditions.reduce<Plan>(
      (child, condition) => ({ kind: 'filter', children: [child], output, condition }),
      { kind: 'local', children: [], output, columns: output, partitions: [numbered] },
    );
    const kept: number[] = [];
    for await (const { batch } of frame.sparkSession.engine.slices({ ...filtered, output: [index] })) {
      for (const position of (batch.columns[0] as FixedColumn<Int32Array>).values) kept.push(position);
    }
    return {
      files: kept.map((position) => files[position]),
      values: takeRows(values, Int32Array.from(kept)),
    };
  }
}
