import { isRemote, isWebUrl } from '../io/storage/remote-path.js';
import type { PartitionSource } from '../plan/plan.js';
import { schemaOf } from '../plan/plan-tree.js';
import { localPlan, wholeTextFilesPlan } from '../session/local-plans.js';
import type { SparkSession } from '../session/spark-session.js';
import type { StructType } from '../types/data-type.js';
import { DataFrame } from './data-frame.js';

/**
 * A frame whose partitions, a batch each, are asked for by every action. A batch with a `continues` key belongs
 * to the partition before it.
 */
export function frameFromPartitions(
  session: SparkSession,
  schema: StructType,
  load: PartitionSource,
): DataFrame {
  return new DataFrame(session, localPlan(schema, load));
}

/** A row for each file, with its URL in `_1` and its text in `_2`. */
export function wholeTextFilesFrame(session: SparkSession, paths: readonly string[]): DataFrame {
  const plan = wholeTextFilesPlan(paths);
  const isForDriver = session.engine.remote ? isWebUrl : isRemote;
  if (!paths.some((path) => path.split(',').some(isForDriver))) return new DataFrame(session, plan);
  const schema = schemaOf(plan.output);
  return frameFromPartitions(session, schema, async function* () {
    yield* (await import('../io/storage/remote-whole-texts.js')).wholeTextBatches(paths, schema);
  });
}
