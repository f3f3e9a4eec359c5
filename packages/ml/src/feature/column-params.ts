import { IllegalArgumentException } from '@hibana/dataframe';
import type { ZodArray, ZodOptional, ZodString } from 'zod';
import type { Params } from '../params/params.js';
import { z } from '../params/zod.js';

type Name = ZodOptional<ZodString>;
type Names = ZodOptional<ZodArray<ZodString>>;

export type ColumnParams = { inputCol: Name; outputCol: Name };
export type ColumnListParams = { inputCols: Names; outputCols: Names };

export function columnParams(): ColumnParams {
  const name = z.string().optional();
  return {
    inputCol: name.describe('input column name.'),
    outputCol: name.meta({
      description: 'output column name.',
      defaultFor: (uid: string) => `${uid}__output`,
    }),
  };
}

export function columnListParams(): ColumnListParams {
  const names = z.array(z.string()).optional();
  return {
    inputCols: names.describe('input column names.'),
    outputCols: names.describe('output column names.'),
  };
}

/** The columns of a stage that takes either `inputCol` and `outputCol`, or `inputCols` and `outputCols`. */
export function columnPairs(stage: Params): { input: string; output: string }[] {
  const refuse = (problem: string): Error =>
    new IllegalArgumentException('INVALID_PARAMETER_VALUE', `${stage.uid} ${problem}.`);
  const isSingle = stage.isSet('inputCol') || stage.isSet('outputCol');
  if (!stage.isSet('inputCols') && !stage.isSet('outputCols')) {
    return [{ input: stage.getOrDefault('inputCol'), output: stage.getOrDefault('outputCol') }];
  }
  if (isSingle) throw refuse('takes inputCol and outputCol, or inputCols and outputCols. Set only one pair');
  const inputs = stage.getOrDefault<string[]>('inputCols');
  const outputs = stage.getOrDefault<string[]>('outputCols');
  if (inputs.length !== outputs.length) {
    throw refuse(
      `has ${inputs.length} inputCols and ${outputs.length} outputCols. Give one output for each input`,
    );
  }
  return inputs.map((input, index) => ({ input, output: outputs[index] }));
}
