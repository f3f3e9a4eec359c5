import type { AnyStage } from '../stage/partition-stage.js';
import type { DataType } from '../types/data-type.js';
import { Column } from './column.js';

interface StageColumnOptions {
  /** Gets a batch of the arguments and returns a batch of one column. */
  readonly stage: AnyStage;
  /** The column is called `name(arguments)`. */
  readonly name: string;
  readonly args: readonly Column[];
  readonly dataType: DataType;
  readonly nullable?: boolean;
}

/** A column that a partition stage computes, usable anywhere in an expression. */
export function stageColumn({ args, nullable = true, ...call }: StageColumnOptions): Column {
  return new Column({ kind: 'stageCall', ...call, nullable, args: args.map((arg) => arg.syntax) });
}
