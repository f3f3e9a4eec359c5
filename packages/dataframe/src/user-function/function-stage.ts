import type { AnyStage, StageFactory } from '../stage/partition-stage.js';
import type { Loose } from '../loose.js';

/** A stage's factory, and where a worker finds the same. */
export interface StageCode<Args> {
  readonly factory: StageFactory<Args, Loose>;
  readonly module: URL;
  readonly export: string;
}

/** A stage for the workers, or for the driver if a function in `args` has a reason to stay there. */
export function functionStage<Args>(
  { factory, ...reference }: StageCode<Args>,
  args: Args,
  reason: string | undefined,
  traits: Pick<AnyStage, 'name' | 'wholePartitions' | 'pieceBytes' | 'asCut' | 'rowNumbers' | 'light'>,
): AnyStage {
  if (reason === undefined) return { ...traits, ...reference, args };
  return { ...traits, reason, factory: (_, schemas) => factory(args, schemas) };
}
