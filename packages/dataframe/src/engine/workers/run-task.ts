import { deserialize } from 'node:v8';
import type { Batch, ColumnData } from '../../batch/batch.js';
import { columnFits } from '../../batch/check-column.js';
import { compactColumn } from '../../batch/reshape.js';
import { describeValue } from '../../describe-value.js';
import { HibanaError } from '../../errors.js';
import type { BatchFunction, StageSchemas } from '../../stage/partition-stage.js';
import type { StructType } from '../../types/data-type.js';
import { typeFromJson } from '../../types/parse-type.js';
import { typeString } from '../../types/type-text.js';
import { loadExport } from './load-export.js';
import type { Step, Task } from './task.js';

interface OpenStage {
  readonly run: BatchFunction;
  readonly output: StructType;
}

/** The stages that a thread has prepared, least recently used first. */
export type OpenStages = Map<string, { stage: Promise<OpenStage>; argBytes: number }>;

const FEWEST_OPEN_STAGES = 3;
const MOST_OPEN_STAGES = 32;
/** A stage holds about as much as its args, which for a model can be large. */
const MOST_IDLE_ARG_BYTES = 64 << 20;
const openOnThisThread: OpenStages = new Map();

function unpackArgs(bytes: Uint8Array): unknown {
  // Typed arrays come back as views of what is deserialised, which must not be the shared copy.
  return deserialize(new Uint8Array(bytes));
}

async function open({ source, schemas: json }: Step): Promise<OpenStage> {
  const [input, output] = JSON.parse(json).map(typeFromJson);
  const schemas: StageSchemas = { input, output };
  if ('factory' in source) return { run: await source.factory(undefined, schemas), output };
  const args =
    'args' in source
      ? unpackArgs(source.args)
      : {
          ...source.chain,
          steps: source.chain.steps.map((step) => ({ ...step, args: unpackArgs(step.args) })),
        };
  return { run: await (await loadExport(source.module, source.export))(args, schemas), output };
}

function argBytesOf({ source }: Step): number {
  if ('factory' in source) return 0;
  return 'args' in source
    ? source.args.length
    : source.chain.steps.reduce((sum, { args }) => sum + args.length, 0);
}

function opened(step: Step, stages: OpenStages): Promise<OpenStage> {
  const entry = stages.get(step.key) ?? { stage: open(step), argBytes: argBytesOf(step) };
  stages.delete(step.key);
  stages.set(step.key, entry);
  return entry.stage;
}

/** Forgets the stages that other programs opened longest ago. */
function makeRoom(stages: OpenStages, steps: readonly Step[]): void {
  const idle = [...stages].filter(([key]) => !steps.some((step) => step.key === key)).reverse();
  let bytes = 0;
  for (const [age, [key, { argBytes }]] of idle.entries()) {
    bytes += argBytes;
    // The latest few may belong to another part of the same plan.
    if (age >= MOST_OPEN_STAGES || (age >= FEWEST_OPEN_STAGES && bytes > MOST_IDLE_ARG_BYTES))
      stages.delete(key);
  }
}

function checkResult(step: Step, output: StructType, result: Batch, inputRows: number): void {
  const refuse = (problem: string): Error =>
    new HibanaError(
      'INVALID_STAGE_RESULT',
      `The stage ${step.name} ${problem}. Build its result with batchFromRows(rows, schemas.output).`,
    );
  if (!Number.isInteger(result?.rowCount) || result.columns?.length !== output.fields.length) {
    throw refuse(`must return a batch of ${typeString(output)}, but returned ${describeValue(result)}`);
  }
  if (step.gives === 'rowForRow' && result.rowCount !== inputRows) {
    throw refuse(`must return a row for each row, but returned ${result.rowCount} for ${inputRows}`);
  }
  const wrong = output.fields.find(
    (field, index) => !columnFits(result.columns[index], field.dataType, result.rowCount),
  );
  if (wrong)
    throw refuse(
      `returned a column \`${wrong.name}\` that is not ${result.rowCount} values of ${typeString(wrong.dataType)}`,
    );
}

function stageFailure(step: Step, cause: unknown): Error {
  if (cause instanceof HibanaError) return cause;
  const problem = cause instanceof Error ? cause.message : describeValue(cause);
  return new HibanaError('STAGE_FAILED', `The stage ${step.name} threw: ${problem}`, { cause });
}

/** Gives the batch of the program's `returned` columns, or its last step's partial result. */
export async function runTask(
  { program, batch, place }: Task,
  stages: OpenStages = openOnThisThread,
): Promise<unknown> {
  const slots = new Map<number, ColumnData>(
    program.received.map((slot, index) => [slot, batch.columns[index]]),
  );
  makeRoom(stages, program.steps);
  let { rowCount } = batch;
  let { firstRow } = place;
  for (const step of program.steps) {
    try {
      const { run, output } = await opened(step, stages);
      const result = await run(
        { rowCount, columns: step.inputs.map((slot) => slots.get(slot)!) },
        { ...place, firstRow },
      );
      if (step.gives === 'partialResult') return result;
      checkResult(step, output, result, rowCount);
      if (step.gives === 'rows') firstRow = undefined;
      rowCount = result.rowCount;
      step.outputs.forEach((slot, index) => slots.set(slot, result.columns[index]));
    } catch (error) {
      // What it had prepared may be half changed.
      stages.delete(step.key);
      throw stageFailure(step, error);
    }
  }
  return { rowCount, columns: program.returned.map((slot) => compactColumn(slots.get(slot)!)) };
}
