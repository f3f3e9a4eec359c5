import { batchFromRows, StructType } from '@hibana/dataframe/internal';
import type { PipelineStage } from '@hibana/ml';
import { valueCode } from '../as-code.js';
import { HibanaAssertionError } from '../assert/assertion-error.js';
import { assertSameRows, readFrame, type Table } from '../assert/frames-equal.js';
import { assertSchemaEqual } from '../assert/schemas-equal.js';
import { outputColumnsOf, paramLines } from './stage-state.js';
import { runStage, type Trial } from './trial.js';

/** The laws that `assertStageLaws` checks. */
export type LawName = 'inputUntouched' | 'schema' | 'partitioning' | 'saveAndLoad';

interface Law {
  readonly statement: string;
  /** Throws if the trial breaks the law. */
  check(trial: Trial): Promise<void>;
}

const MOST_PARTITIONS = 16;

export function copyOfSchema(schema: StructType): StructType {
  return StructType.fromJson(structuredClone(schema.jsonValue()));
}

/** Runs a check, and says in its error what was being done. */
async function during(doing: string, check: () => void | Promise<void>): Promise<void> {
  try {
    await check();
  } catch (cause) {
    const message = `${doing}:\n${cause instanceof Error ? cause.message : cause}`;
    // A diff is in the message already, and test runners print every cause.
    throw new Error(message, cause instanceof HibanaAssertionError ? {} : { cause });
  }
}

function assertSameOutput(output: Required<Table>, trial: Trial): void {
  assertSchemaEqual(output.schema, trial.output.schema);
  assertSameRows(output, trial.output, trial.comparison);
}

function assertSameParams(stage: PipelineStage, before: readonly string[]): void {
  const after = paramLines(stage);
  const lost = before.filter((line) => !after.includes(line)).map((line) => `before: ${line}`);
  const gained = after.filter((line) => !before.includes(line)).map((line) => `after:  ${line}`);
  if (lost.length + gained.length > 0) throw new Error(['The params differ.', ...lost, ...gained].join('\n'));
}

/** A stage may drop columns, and drop or repeat rows, but what it passes on must be a row of the input. */
function assertPassedOn({ stage, model, before, output, overwrites }: Trial): void {
  const written = [...overwrites, ...outputColumnsOf(stage), ...outputColumnsOf(model)];
  const kept = before.schema.names.filter(
    (name) => output.schema.names.includes(name) && !written.includes(name),
  );
  if (kept.length === 0) return;
  const keptCodes = ({ entries, schema }: Required<Table>): string[] => {
    const places = kept.map((name) => [name, schema.names.indexOf(name)] as const);
    return entries.map(({ values }) =>
      valueCode(Object.fromEntries(places.map(([name, at]) => [name, values[at]]))),
    );
  };
  const keptSchema = (schema: StructType): StructType => new StructType(kept.map((name) => schema.get(name)));
  assertSchemaEqual(keptSchema(output.schema), keptSchema(before.schema));
  const known = new Set(keptCodes(before.input));
  const stranger = keptCodes(output).find((code) => !known.has(code));
  if (stranger !== undefined) throw new Error(`The output has ${stranger}, which is in no row of the input.`);
}

async function checkInputUntouched(trial: Trial): Promise<void> {
  const { stage, input, before } = trial;
  await during('The input frame after the stage ran (actual) and before (expected)', async () => {
    assertSchemaEqual(input.schema, before.schema, { ignoreNullable: false });
    assertSameRows(await readFrame(input), before.input, { rtol: 0, atol: 0 });
  });
  await during('The schema given to transformSchema, after the call (actual) and before (expected)', () => {
    const given = copyOfSchema(before.schema);
    stage.transformSchema(given);
    assertSchemaEqual(given, before.schema, { ignoreNullable: false });
  });
  await during('Running the stage changed the stage', () => assertSameParams(stage, before.params));
  await during('An input column was changed (if that is meant, name it in the option `overwrites`)', () =>
    assertPassedOn(trial),
  );
}

async function checkSchema({ stage, model, before, output }: Trial): Promise<void> {
  const rows = output.entries.map(({ values }) => values);
  for (const declarer of new Set([stage, model])) {
    const whose = declarer === stage ? 'the stage' : 'the fitted model';
    await during(`The output (actual) and what transformSchema of ${whose} declares (expected)`, () => {
      const declared = declarer.transformSchema(copyOfSchema(before.schema));
      assertSchemaEqual(output.schema, declared);
      // A column may well have fewer nulls than it declares, so nullability is judged by the rows.
      batchFromRows(rows, declared);
    });
  }
}

async function checkPartitioning(trial: Trial): Promise<void> {
  const { stage, input, before } = trial;
  // The second count gives each row a partition of its own, and leaves one empty.
  for (const count of new Set([2, Math.min(before.input.entries.length + 1, MOST_PARTITIONS)])) {
    await during(`The output after repartition(${count}) (actual) and without it (expected)`, async () => {
      assertSameOutput((await runStage(stage, input.repartition(count))).output, trial);
    });
  }
}

async function checkSaveAndLoad(trial: Trial): Promise<void> {
  for (const original of new Set([trial.stage, trial.model])) {
    const what = original === trial.stage ? 'stage' : 'model';
    await during(`The ${what} after saving and loading (actual) and before (expected)`, async () => {
      const loaded = await trial.savedCopies.of(original);
      assertSameParams(loaded, paramLines(original));
      assertSameOutput((await runStage(loaded, trial.input)).output, trial);
    });
  }
}

/** In the order of checking: a stage that spoils its input would seem to break the later laws too. */
export const LAWS: Record<LawName, Law> = {
  inputUntouched: { statement: 'the input is untouched', check: checkInputUntouched },
  schema: { statement: 'the declared schema is the real one', check: checkSchema },
  partitioning: { statement: "partitioning doesn't matter", check: checkPartitioning },
  saveAndLoad: { statement: 'save and load change nothing', check: checkSaveAndLoad },
};
