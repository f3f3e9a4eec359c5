import { SparkSession } from '@hibana/dataframe';
import { describeValue, IllegalArgumentException } from '@hibana/dataframe/internal';

/** The options of `sparknlp.start()`. Only `memory` and `params` have an effect. */
export interface StartOptions {
  /** The memory budget, such as `'8G'`: `spark.driver.memory`. */
  readonly memory?: string;
  /** Other settings of the session. */
  readonly params?: Readonly<Record<string, string | number | boolean>>;
  /** The options that choose Spark NLP's jars, folders and logs are accepted, and have no effect. */
  readonly gpu?: boolean;
  /** No effect: there is no jar to choose. */
  readonly apple_silicon?: boolean;
  /** No effect: there is no jar to choose. */
  readonly aarch64?: boolean;
  /** No effect: no model is downloaded. */
  readonly cache_folder?: string;
  /** No effect: there is no JVM whose logs could be shown. */
  readonly log_folder?: string;
  /** No effect: no model is downloaded. */
  readonly cluster_tmp_dir?: string;
  /** No effect: there is no JVM whose logs could be shown. */
  readonly real_time_output?: boolean;
  /** No effect: there is no JVM whose logs could be shown. */
  readonly output_level?: number;
}

const WITHOUT_EFFECT =
  /^(?:gpu|apple_silicon|aarch64|(?:cache|log)_folder|cluster_tmp_dir|real_time_output|output_level)$/;

/** The session, on all cores, as `sparknlp.start()` gives it: `const spark = start();`. */
export function start(options: StartOptions = {}): SparkSession {
  const { memory, params, ...others } = options;
  const unknown = Object.keys(others).find((name) => !WITHOUT_EFFECT.test(name));
  if (unknown !== undefined) {
    throw new IllegalArgumentException(
      'INVALID_PARAMETER_VALUE',
      `start() has no option ${describeValue(unknown)}. Give the session's settings as { params: { key: value } }.`,
    );
  }
  const builder = SparkSession.builder().appName('Spark NLP');
  if (memory !== undefined) builder.config('spark.driver.memory', memory);
  for (const [key, value] of Object.entries(params ?? {})) builder.config(key, value);
  return builder.getOrCreate();
}
