import { functions as F, type Column, type DataFrame } from '@hibana/dataframe';
import { IllegalArgumentException, quoteName, StructType } from '@hibana/dataframe/internal';
import type { PartitionStage, StructField } from '@hibana/dataframe/internal';
import type * as kernels from '../kernels/features.worker.js';
import type { Params } from '../params/params.js';
import { shortClassName, type StageClass } from '../persistence/registry.js';

type Kernels = typeof kernels;
type KernelName = keyof Kernels;
type ArgsOf<Name extends KernelName> = Omit<Parameters<Kernels[Name]>[0], 'uid'>;

/** The partition stage that does the work of a feature stage. */
export function kernel<Name extends KernelName>(
  owner: Params,
  name: Name,
  args: ArgsOf<Name>,
): PartitionStage {
  return {
    name: shortClassName(owner.constructor as StageClass),
    module: new URL('./features.worker.js', import.meta.url),
    export: name,
    args: { ...args, uid: owner.uid },
    light: true,
  };
}

/** The schema with more columns. As in Spark, a stage never replaces one. */
export function withOutputs(uid: string, schema: StructType, outputs: readonly StructField[]): StructType {
  return outputs.reduce((grown, field) => {
    if (!grown.names.includes(field.name)) return new StructType([...grown.fields, field]);
    throw new IllegalArgumentException(
      'COLUMN_ALREADY_EXISTS',
      `The output column \`${field.name}\` of ${uid} already exists. Choose another name, or drop that column.`,
    );
  }, schema);
}

export function appendColumns(df: DataFrame, stage: PartitionStage, ...outputs: StructField[]): DataFrame {
  withOutputs(stage.args.uid, df.schema, outputs);
  return df.withStage(stage, stage.args.inputCols, new StructType(outputs));
}

/** An output column by its exact name, dots and all. */
export function columnNamed(name: string): Column {
  return F.col(quoteName(name));
}
