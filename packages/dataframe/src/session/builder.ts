import { warn } from '../log.js';
import { publicSettings, REMOTE_KEY, serverOf } from './choose-engine.js';
import type { ConfigValue } from './runtime-config.js';
import { SparkSession } from './spark-session.js';

/** Collects the settings of a session: `SparkSession.builder().master('local[*]').getOrCreate()`. */
export interface Builder {
  /** Scala's and Java's `builder()`. */
  (): Builder;
  appName(name: string): Builder;
  /** `local`, `local[4]` or `local[*]`, which is the default. */
  master(master: string): Builder;
  /** Runs on a Spark cluster, through its Spark Connect server: `remote('sc://host:15002')`. */
  remote(url: string): Builder;
  config(key: string, value: ConfigValue): Builder;
  config(settings: Readonly<Record<string, ConfigValue>>): Builder;
  /** The running session, with these settings applied, or else a new one. */
  getOrCreate(): SparkSession;
  /** A new session, whether or not one is running. It becomes the active one. */
  create(): SparkSession;
}

function applyTo(session: SparkSession, settings: ReadonlyMap<string, string>): SparkSession {
  const server = settings.has(REMOTE_KEY) ? serverOf(settings) : undefined;
  for (const [key, value] of publicSettings(settings, server)) {
    if (session.conf.isModifiable(key)) session.conf.set(key, value);
    else if (session.conf.get(key, undefined) !== value) {
      warn(
        `Using the running session, so ${key}=${value} has no effect. Stop that session first with await spark.stop().`,
      );
    }
  }
  return session;
}

export function newBuilder(): Builder {
  const settings = new Map<string, string>();
  const config = (given: string | Readonly<Record<string, ConfigValue>>, value?: ConfigValue): Builder => {
    for (const entry of Object.entries(typeof given === 'string' ? { [given]: value } : given))
      settings.set(entry[0], String(entry[1]));
    return builder;
  };
  const builder: Builder = Object.assign(() => builder, {
    config,
    appName: (name: string) => config('spark.app.name', name),
    master: (master: string) => config('spark.master', master),
    remote: (url: string) => config(REMOTE_KEY, url),
    create: () => new SparkSession(settings),
    getOrCreate: () => {
      const running = SparkSession.getActiveSession();
      return running ? applyTo(running, settings) : new SparkSession(settings);
    },
  });
  return builder;
}
