// The two general ways to answer a `FileChoice`.
import { BATCH_BYTES } from '../../batch/batch-size.js';
import type { Batch } from '../../batch/batch.js';
import { concatBatches } from '../../batch/reshape.js';
import { columnFromValues } from '../../batch/write-values.js';
import { cutBatches } from '../../engine/operators/slice-streams.js';
import { moduleUrl } from '../../engine/workers/load-export.js';
import type { Attribute } from '../../plan/expression.js';
import { localRows } from '../../plan/local-rows.js';
import type { Plan, Stage } from '../../plan/plan.js';
import { attributesFor, schemaOf } from '../../plan/plan-tree.js';
import type { PartitionStage } from '../../stage/partition-stage.js';
import type { FileEntry } from '../files/list-files.js';
import type { FileChoice } from './file-choice.js';
import type { ByFileArgs } from './parse-by-file.worker.js';
import { skipOrThrow } from './tolerance.js';
import { withFileValues } from './with-file-values.js';

type BatchesOf = (file: FileEntry) => AsyncIterable<Batch>;

/** Opening a file takes about as long as parsing this much. */
const OPENING_BYTES = 1 << 13;

async function* chosenBatches(choice: FileChoice, batchesOf: BatchesOf): AsyncGenerator<[Batch, FileEntry]> {
  const { files, values } = await choice.choose();
  for (const [index, file] of files.entries()) {
    try {
      for await (const batch of batchesOf(file)) yield [withFileValues(batch, values, index), file];
    } catch (error) {
      skipOrThrow(error, file.path, choice.tolerance);
    }
  }
}

/** For rows that the driver gets file by file. `rowsOf` gives the columns at some positions. */
export function scanRows(
  columns: readonly Attribute[],
  choice: FileChoice,
  rowsOf: (file: FileEntry, positions: readonly number[]) => AsyncIterable<Batch>,
): Plan {
  return localRows([...columns, ...choice.fileColumns], async function* (read) {
    const positions = [...columns.keys()].filter((position) => read?.includes(position) ?? true);
    async function* batches(): AsyncGenerator<Batch> {
      for await (const [batch] of chosenBatches(choice, (file) => rowsOf(file, positions))) yield batch;
    }
    for await (const { rowCount, columns: found } of cutBatches(batches())) {
      const own = columns.map(
        ({ dataType }, at) => found[positions.indexOf(at)] ?? columnFromValues([], dataType),
      );
      yield { rowCount, columns: [...own, ...found.slice(positions.length)] };
    }
  });
}

/** For a stage that parses pieces of files, each of which has a `path`. Small files share a partition. */
export function scanPieces(parsing: Stage, choice: FileChoice, piecesOf: BatchesOf): Plan {
  const inputs = [...parsing.inputs, ...attributesFor(schemaOf(choice.fileColumns))];
  const pieces = localRows(inputs, async function* () {
    let pending: Batch[] = [];
    let weight = 0;
    for await (const [batch, file] of chosenBatches(choice, piecesOf)) {
      pending.push(batch);
      weight += file.size + OPENING_BYTES;
      if (weight < BATCH_BYTES) continue;
      yield concatBatches(pending);
      [pending, weight] = [[], 0];
    }
    if (pending.length > 0) yield concatBatches(pending);
  });
  const parser = parsing.stage as PartitionStage;
  const args: ByFileArgs = {
    parser: { module: moduleUrl(parser.module), export: parser.export, args: parser.args },
    fileColumnCount: choice.fileColumns.length,
    tolerance: choice.tolerance,
  };
  const module = new URL('./parse-by-file.worker.js', import.meta.url);
  const produces = [...parsing.produces, ...choice.fileColumns];
  return {
    ...parsing,
    children: [pieces],
    stage: { ...parser, module, export: 'parseByFile', args },
    inputs,
    produces,
    output: produces,
  };
}
