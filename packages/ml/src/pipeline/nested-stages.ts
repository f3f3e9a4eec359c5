import type { Loose } from '@hibana/dataframe/internal';
import { Params, STATE } from '../params/params.js';

/** A stage and, at any depth, those that it holds: in its params, or as a fitted pipeline's `stages`. */
export function nestedStages(stage: Params): Params[] {
  const held = [...stage[STATE].values.values(), (stage as Loose).stages].flat();
  return [stage, ...held.flatMap((value) => (value instanceof Params ? nestedStages(value) : []))];
}
