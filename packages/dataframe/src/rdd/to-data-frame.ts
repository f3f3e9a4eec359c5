import type { DataFrame } from '../frame/data-frame.js';
import { withColumnNames } from '../session/local-plans.js';
import { StructType } from '../types/data-type.js';
import { toDataType } from '../types/to-type.js';
import type { TypeSpec } from '../types/to-type.js';
import { invalidArgument } from './arguments.js';
import { knownSizes } from './exchange.js';
import type { Lineage } from './lineage.js';
import { asRows } from './output-operations.js';
import { collectAll, extend, step, storedToFrame, toFrame } from './pipeline.js';
import { storeAll } from './stored-partitions.js';

export type FrameShape = TypeSpec | readonly string[] | undefined;

/** Reads the arguments of `toDF`. One string is a name, unless it has the spaces or the colon of a schema. */
export function frameShape(given: readonly unknown[]): FrameShape {
  const [first, sampleRatio] = given;
  if (given.length > 0 && given.every((name) => typeof name === 'string')) {
    return given.length === 1 && /[\s:]/.test(first as string) ? (first as string) : (given as string[]);
  }
  // The ratio has no effect, as every element is looked at.
  if (given.length <= 2 && typeof (sampleRatio ?? 1) === 'number') return (first ?? undefined) as FrameShape;
  throw invalidArgument('toDF', 'arguments', 'names, a list of names or a schema', given);
}

async function typedFrame(lineage: Lineage, spec: TypeSpec): Promise<DataFrame> {
  const type = toDataType(spec);
  const local = lineage.making.local?.();
  if (local)
    return lineage.session.createDataFrame(type.kind === 'struct' ? asRows(local, type) : local, type);
  const pipeline = await lineage.pipeline();
  if (type.kind === 'struct') return toFrame(pipeline, type);
  return toFrame(extend(pipeline, step('asSingleField', 'toDF')), new StructType().add('value', type));
}

async function inferredFrame(lineage: Lineage): Promise<DataFrame> {
  const { session, making } = lineage;
  if (making.local) return session.createDataFrame(making.local());
  const given = await lineage.pipeline();
  if ('frame' in given.source && given.steps.length === 0) return given.source.frame;
  // The elements are kept, so that no function runs again, and perhaps gives other types, for each action.
  const pipeline = given.steps.length === 0 && knownSizes(given) ? given : (await storeAll(given)).pipeline();
  const witnesses = await collectAll(extend(pipeline, step('typeWitnesses', 'toDF')));
  return storedToFrame(pipeline, given, session.createDataFrame(witnesses).schema);
}

export async function toDataFrame(lineage: Lineage, shape: FrameShape): Promise<DataFrame> {
  if (shape !== undefined && !Array.isArray(shape)) return typedFrame(lineage, shape as TypeSpec);
  const frame = await inferredFrame(lineage);
  return shape === undefined ? frame : frame.derive(withColumnNames(frame.plan, shape));
}
