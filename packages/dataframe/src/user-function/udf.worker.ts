import type { Batch } from '../batch/batch.js';
import { valueReader } from '../batch/read-values.js';
import type { ValueReader } from '../batch/read-values.js';
import { concatBatches } from '../batch/reshape.js';
import { columnFromValues } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import type { BatchFunction, BatchPlace, StageSchemas } from '../stage/partition-stage.js';
import { functionFailure, isThenable } from './function-failure.js';
import { FunctionLoader } from './portable-function.js';
import type { AnyFunction, PortableFunction } from './portable-function.js';

/** Results become a column a piece at a time, so that they die young and cost the garbage collector little. */
const PIECE_ROWS = 1024;

/** The common numbers of arguments get a call that builds no array for a row. */
function rowCall(fn: AnyFunction, readers: readonly ValueReader[]): (row: number) => unknown {
  const [first, second, third] = readers;
  if (readers.length === 1) return (row) => fn(first(row));
  if (readers.length === 2) return (row) => fn(first(row), second(row));
  if (readers.length === 3) return (row) => fn(first(row), second(row), third(row));
  return (row) => fn(...readers.map((read) => read(row)));
}

/** A slow function on the driver must not keep Ctrl-C or a cancellation waiting for a whole batch. */
function pausing(call: (row: number) => unknown, { pause }: BatchPlace): (row: number) => unknown {
  return pause ? (row) => pause()?.then(() => call(row)) ?? call(row) : call;
}

/** Adds results up to the first promise, and says if there was one. The hot loop is thus not async. */
function fillUntilPromise(
  call: (row: number) => unknown,
  results: unknown[],
  start: number,
  end: number,
): boolean {
  for (let row = start + results.length; row < end; row++) {
    const result = call(row);
    results.push(result);
    if (isThenable(result)) return true;
  }
  return false;
}

/** The stage that calls a UDF on each row of its arguments. */
export async function udfStage(
  portable: PortableFunction,
  { input, output }: StageSchemas,
): Promise<BatchFunction> {
  const loader = new FunctionLoader();
  const fn = await loader.load(portable);
  const returnType = output.fields[0].dataType;

  return async (batch, place): Promise<Batch> => {
    const readers = input.fields.map((field, index) => valueReader(batch.columns[index], field.dataType));
    const describeRow = (row: number): string => {
      const values = readers.map((read) => describeValue(read(row))).join(', ');
      return `the row (${values})${place.firstRow === undefined ? '' : `, number ${place.firstRow + row}`}`;
    };
    const call = pausing(rowCall(fn, readers), place);

    const runPiece = async (start: number, end: number): Promise<Batch> => {
      const results: unknown[] = [];
      try {
        while (fillUntilPromise(call, results, start, end)) results.push(await results.pop());
      } catch (error) {
        throw functionFailure(portable.label, describeRow(start + results.length), error);
      }
      const column = columnFromValues(results, returnType, (index, path, problem, code) => {
        const message =
          `The function ${portable.label} is declared to return ${returnType.simpleString()}, but returned ` +
          `${describeValue(results[index])} for ${describeRow(start + index)}: ${path && `at \`${path}\`, `}` +
          `${problem}. Correct the function or its return type.`;
        return new HibanaError(code, message);
      });
      return { rowCount: end - start, columns: [column] };
    };

    const pieces = [];
    try {
      for (let start = 0; start === 0 || start < batch.rowCount; start += PIECE_ROWS) {
        pieces.push(await runPiece(start, Math.min(start + PIECE_ROWS, batch.rowCount)));
      }
    } finally {
      await loader.finishBatch(place);
    }
    return concatBatches(pieces);
  };
}
