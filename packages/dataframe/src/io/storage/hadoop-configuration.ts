import type { ConfigValue, RuntimeConfig } from '../../session/runtime-config.js';
import type { SparkSession } from '../../session/spark-session.js';

const PREFIX = 'spark.hadoop.';

/** The settings of remote storage. `set('fs.s3a.endpoint', url)` sets `spark.hadoop.fs.s3a.endpoint`. */
export interface HadoopConfiguration {
  /** Java's and PySpark's `hadoopConfiguration()`. */
  (): HadoopConfiguration;
  get(key: string, fallback?: string): string | null;
  set(key: string, value: ConfigValue): void;
  setBoolean(key: string, value: boolean): void;
  setInt(key: string, value: number): void;
  setLong(key: string, value: number): void;
  unset(key: string): void;
}

export function hadoopConfigurationOf(conf: RuntimeConfig): HadoopConfiguration {
  const set = (key: string, value: ConfigValue): void => conf.set(PREFIX + key, value);
  const configuration: HadoopConfiguration = Object.assign(() => configuration, {
    get: (key: string, fallback?: string) => conf.get(PREFIX + key, fallback ?? null),
    set,
    setBoolean: set,
    setInt: set,
    setLong: set,
    unset: (key: string) => conf.unset(PREFIX + key),
  });
  return configuration;
}

let activeSession: () => SparkSession | null = () => null;

/** For what is loaded or saved with no session at hand, as models are. This module cannot import the session. */
export function findActiveSessionWith(find: () => SparkSession | null): void {
  activeSession = find;
}

export function activeStorageSession(): SparkSession | null {
  return activeSession();
}

/** Looks up one of Hadoop's settings. */
export type HadoopSettings = (key: string) => string | undefined;

/** As in Spark, a session's setting without the prefix counts too, and comes first. */
export function hadoopSettings(conf = activeSession()?.conf): HadoopSettings {
  return (key) => (conf?.get(key, undefined) ?? conf?.get(PREFIX + key, undefined))?.trim() || undefined;
}
