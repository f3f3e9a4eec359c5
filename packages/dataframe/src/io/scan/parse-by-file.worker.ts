import type { Batch } from '../../batch/batch.js';
import { batchToRows } from '../../batch/read-values.js';
import { concatBatches, emptyBatch, sliceBatch } from '../../batch/reshape.js';
import { loadExport } from '../../engine/workers/load-export.js';
import type { BatchFunction, StageFactory } from '../../stage/partition-stage.js';
import { StructType } from '../../types/data-type.js';
import { skipOrThrow, type Tolerance } from './tolerance.js';
import { withFileValues } from './with-file-values.js';

export interface ByFileArgs {
  readonly parser: { readonly module: string; readonly export: string; readonly args: unknown };
  /** How many columns, at the end of the input and of the output, are the file's. */
  readonly fileColumnCount: number;
  readonly tolerance: Tolerance;
}

/** Runs a format's stage piece by piece, and gives the rows of each piece the values of its file. */
export const parseByFile: StageFactory<ByFileArgs> = async (
  { parser, fileColumnCount, tolerance },
  schemas,
) => {
  const [input, output] = [schemas.input, schemas.output].map(
    ({ fields }) => new StructType(fields.slice(0, fields.length - fileColumnCount)),
  );
  const factory = await loadExport(parser.module, parser.export);
  const parse: BatchFunction = await factory(parser.args, { input, output });
  return async ({ rowCount, columns }, place) => {
    const pieces = { rowCount, columns: columns.slice(0, input.fields.length) };
    const files = { rowCount, columns: columns.slice(input.fields.length) };
    const parsed: Batch[] = [];
    for (let row = 0; row < rowCount; row++) {
      const piece = sliceBatch(pieces, row, row + 1);
      try {
        parsed.push(withFileValues(await parse(piece, place), files, row));
      } catch (error) {
        skipOrThrow(error, batchToRows(piece, input)[0].path, tolerance);
      }
    }
    return parsed.length > 0 ? concatBatches(parsed) : emptyBatch(schemas.output);
  };
};
