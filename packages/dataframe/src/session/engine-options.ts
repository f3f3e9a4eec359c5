import { availableParallelism, totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { describeValue } from '../describe-value.js';
import type { EngineOptions } from '../engine/local-engine.js';
import { IllegalArgumentException } from '../errors.js';
import type { RuntimeConfig } from './runtime-config.js';

/** As on a Spark cluster. */
const USUAL_MAX_FAILURES = 4;
/** Users' functions get this much, however small the budget for data is. */
const LEAST_WORKER_HEAP = 2 ** 30;

function threadsOf(master: string): number {
  const match = /^local(?:\[(\*|[1-9]\d*)(?:\s*,\s*\d+)?\])?$/.exec(master);
  if (match) return match[1] === '*' ? availableParallelism() : Number(match[1] ?? 1);
  throw new IllegalArgumentException(
    'INVALID_MASTER_URL',
    `Cannot run on the master ${describeValue(master.replace(/;.*/s, ''))}. Use 'local[*]' for every core, ` +
      "'local[4]' for four, or remote('sc://host:15002') for a cluster.",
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

/** `local[4, 2]` tries a task twice, whatever the setting says. */
function maxFailuresOf(conf: RuntimeConfig): number {
  const inMaster = /^local\[.*,\s*(\d+)\]$/.exec(conf.get('spark.master'))?.[1];
  return Number(inMaster ?? conf.get('spark.task.maxFailures', USUAL_MAX_FAILURES));
}

/** A function that runs away then fails at about the budget, not at Node's limit of several gigabytes. */
function workerHeapOf(budget: number): number | undefined {
  const bytes = Math.max(budget, LEAST_WORKER_HEAP);
  return bytes < getHeapStatistics().heap_size_limit ? bytes : undefined;
}

export function engineOptions(conf: RuntimeConfig): EngineOptions {
  const memory = conf.get('spark.driver.memory', undefined);
  return {
    threads: threadsOf(conf.get('spark.master')),
    memoryBytes: memory === undefined ? defaultMemory() : bytesOf(memory),
    temporaryFolder: conf.get('spark.local.dir', undefined)?.split(',')[0],
    pool: {
      maxFailures: () => maxFailuresOf(conf),
      heapBytes: memory === undefined ? undefined : workerHeapOf(bytesOf(memory)),
    },
    excludedRules: () => conf.get('spark.sql.optimizer.excludedRules', '').split(/\s*,\s*/),
  };
}
