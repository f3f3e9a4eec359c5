import { functions as F, IllegalArgumentException, type DataFrame, type StructType } from '@hibana/dataframe';
import { isNumeric } from '@hibana/dataframe/internal';
import { inputField, type InputKind } from '../feature/input-field.js';
import type { Params } from '../params/params.js';
import type { Outcomes } from './confusion.js';
import type { OutcomeArgs } from './outcomes.worker.js';

export const NUMBERS: InputKind = {
  description: 'double, or another of numbers',
  accepts: isNumeric,
  remedy: 'Cast it, or put a StringIndexer before it.',
};

/** A stage's label column, the `other` and its weight column if it has one. Throws if they are not numbers. */
export function labelledColumns(stage: Params, schema: StructType, other: string): string[] {
  const weight = stage.isSet('weightCol') ? stage.getOrDefault<string>('weightCol') : '';
  const numbers = [stage.getOrDefault<string>('labelCol'), ...(weight ? [weight] : [])];
  for (const name of numbers) inputField(stage, schema, name, NUMBERS);
  return numbers.toSpliced(1, 0, other);
}

/** Those columns as doubles, but for the second if it holds vectors. */
export function selectLabelled(df: DataFrame, names: readonly string[], hasVectors: boolean): DataFrame {
  const columns = names.map((name, at) =>
    at === 1 && hasVectors ? F.col(name) : F.col(name).cast('double'),
  );
  return df.select(...columns.map((column, at) => column.as(`column${at}`)));
}

/** The rows' labels and weights, with the guesses in `column`, batch by batch. Throws if there are no rows. */
export async function* readOutcomes(
  stage: Params,
  df: DataFrame,
  column: string,
  pick?: OutcomeArgs['pick'],
): AsyncGenerator<Outcomes> {
  const args: OutcomeArgs = { uid: stage.uid, inputCols: labelledColumns(stage, df.schema, column), pick };
  const module = new URL('./outcomes.worker.js', import.meta.url);
  const reading = { name: 'evaluate', module, export: 'outcomes', args, light: true };
  let rows = 0;
  for await (const part of selectLabelled(df, args.inputCols, pick !== undefined).partialResults<Outcomes>(
    reading,
  )) {
    rows += part.labels.length;
    yield part;
  }
  if (rows === 0) throw noRows(stage.uid);
}

export function noRows(uid: string): Error {
  return new IllegalArgumentException(
    'EMPTY_DATASET',
    `${uid} got no rows. Check the input and its filters.`,
  );
}
