import * as hibana from 'hibana';
import type { DataFrame, Loose } from 'hibana';
import { textReader } from '../../packages/dataframe/src/display/value-text.js';
import { escapeControls } from '../../packages/dataframe/src/types/type-text.js';
import type { Answer } from './answer.js';
import { isCase } from './case-file.js';
import type { Script } from './case-file.js';

const AsyncFunction = (async () => undefined).constructor as FunctionConstructor;

/** The cells that `show` would print, before padding hides the spaces at their ends. */
async function frameAnswer(frame: DataFrame): Promise<Answer> {
  const { fields } = frame.schema;
  const { plan, settings, sparkSession } = frame as Loose;
  const rows: string[][] = [];
  for await (const { batch } of sparkSession.engine.slices(plan)) {
    const readers = fields.map(({ dataType }, index) =>
      textReader(batch.columns[index], dataType as Loose, { purpose: 'show', settings }),
    );
    for (let row = 0; row < batch.rowCount; row++)
      rows.push(readers.map((read) => escapeControls(read(row))));
  }
  return {
    columns: fields.map(
      (field) => `${field.name}: ${field.dataType.simpleString()}${field.nullable ? '' : '!'}`,
    ),
    rows,
  };
}

function plain(_key: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Uint8Array) return [...value];
  if (typeof value === 'bigint') return Number(value);
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : (value ?? null);
}

async function answerOf(evaluate: () => Promise<unknown>): Promise<Answer> {
  try {
    const result = await evaluate();
    if (result instanceof hibana.DataFrame) return await frameAnswer(result);
    return { value: JSON.parse(JSON.stringify(result, plain)) };
  } catch (error) {
    const isDeliberate = error instanceof hibana.HibanaError && error.code !== 'QUERY_FAILED';
    return { error: isDeliberate ? error.code : null, message: String(error).slice(0, 400) };
  }
}

/** Hibana's answer to each case of a script. */
export async function askHibana(script: Script): Promise<Answer[]> {
  const spark = hibana.SparkSession.builder().getOrCreate();
  const scope: Record<string, Loose> = { ...hibana, spark, F: hibana.functions };
  const answers: Answer[] = [];
  for (const line of script) {
    spark.conf.set('spark.sql.ansi.enabled', isCase(line) && line.ansi);
    spark.conf.set('spark.sql.session.timeZone', isCase(line) ? line.zone : 'UTC');
    const evaluate = (): Promise<unknown> =>
      new AsyncFunction(...Object.keys(scope), `return ${line.code}`)(...Object.values(scope));
    if (isCase(line)) {
      answers.push(await answerOf(evaluate));
    } else {
      scope[line.name] = await evaluate();
      scope[line.name].createOrReplaceTempView?.(line.name);
    }
  }
  return answers;
}
