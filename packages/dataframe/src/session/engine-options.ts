import { availableParallelism, totalmem } from 'node:os';
import { describeValue } from '../describe-value.js';
import type { EngineOptions } from '../engine/local-engine.js';
import { IllegalArgumentException } from '../errors.js';
import type { RuntimeConfig } from './runtime-config.js';

function threadsOf(master: string): number {
  const match = /^local(?:\[(\*|[1-9]\d*)(?:\s*,\s*\d+)?\])?$/.exec(master);
  if (match) return match[1] === '*' ? availableParallelism() : Number(match[1] ?? 1);
  throw new IllegalArgumentException(
    'INVALID_MASTER_URL',
    `Cannot run on the master ${describeValue(master)}. Use 'local[*]' for every core, or 'local[4]' for four.`,
  );
}

function bytesOf(size: string): number {
  const match = /^([1-9]\d*)(?:([kmgt])b?)?$/i.exec(size.trim());
  // As in Spark, a bare number is in mebibytes.
  if (match) return Number(match[1]) * 1024 ** ('kmgt'.indexOf((match[2] ?? 'm').toLowerCase()) + 1);
  throw new IllegalArgumentException(
    'INVALID_CONF_VALUE.TYPE_MISMATCH',
    `spark.driver.memory must be a size such as '512m' or '4g', not ${describeValue(size)}.`,
  );
}

/** Half of what the machine, or the container, has. */
function defaultMemory(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2);
}

export function engineOptions(conf: RuntimeConfig): EngineOptions {
  const memory = conf.get('spark.driver.memory', undefined);
  return {
    threads: threadsOf(conf.get('spark.master')),
    memoryBytes: memory === undefined ? defaultMemory() : bytesOf(memory),
    temporaryFolder: conf.get('spark.local.dir', undefined)?.split(',')[0],
    excludedRules: () => conf.get('spark.sql.optimizer.excludedRules', '').split(/\s*,\s*/),
  };
}
