import { SparkSession } from '@hibana/dataframe';
import { describeValue, IllegalArgumentException } from '@hibana/dataframe/internal';

export interface StartOptions {
  /** The memory budget, such as `'8G'`: `spark.driver.memory`. */
  readonly memory?: string;
  /** Other settings of the session. */
  readonly params?: Readonly<Record<string, string | number | boolean>>;
  /** The options that choose Spark NLP's jars, folders and logs are accepted, and have no effect. */
  readonly gpu?: boolean;
  readonly apple_silicon?: boolean;
  readonly aarch64?: boolean;
  readonly cache_folder?: string;
  readonly log_folder?: string;
  readonly cluster_tmp_dir?: string;
  readonly real_time_output?: boolean;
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
