import { describeValue } from '../describe-value.js';
import { AnalysisException, HibanaError, IllegalArgumentException, unsupported } from '../errors.js';
import { warn } from '../log.js';
import type { Settings } from '../plan/expression.js';
import { systemTimeZone, zoneOffsetSeconds } from '../time/time-zone.js';

export type ConfigValue = string | number | boolean;

const ANSI = 'spark.sql.ansi.enabled';
const CASE_SENSITIVE = 'spark.sql.caseSensitive';
const TIME_ZONE = 'spark.sql.session.timeZone';

const DEFAULTS: Record<string, () => string> = {
  [ANSI]: () => 'false',
  [CASE_SENSITIVE]: () => 'false',
  [TIME_ZONE]: systemTimeZone,
  'spark.sql.shuffle.partitions': () => '200',
};

/** These shape the engine, so only the builder can set them. */
const STATIC_KEYS = ['spark.master', 'spark.remote', 'spark.driver.memory', 'spark.local.dir'];

/** Settings that change Spark's results, with the one value whose results Hibana gives. */
const FIXED_BEHAVIOUR: Record<string, string> = {
  'spark.sql.ansi.doubleQuotedIdentifiers': 'false',
  'spark.sql.decimalOperations.allowPrecisionLoss': 'true',
  'spark.sql.function.concatBinaryAsString': 'false',
  'spark.sql.function.eltOutputAsString': 'false',
  'spark.sql.groupByAliases': 'true',
  'spark.sql.groupByOrdinal': 'true',
  'spark.sql.jsonGenerator.ignoreNullFields': 'true',
  'spark.sql.legacy.sizeOfNull': 'true',
  'spark.sql.legacy.timeParserPolicy': 'corrected',
  'spark.sql.mapKeyDedupPolicy': 'exception',
  'spark.sql.orderByOrdinal': 'true',
  'spark.sql.parquet.binaryAsString': 'false',
  'spark.sql.parser.quotedRegexColumnNames': 'false',
  'spark.sql.retainGroupColumns': 'true',
  'spark.sql.timestampType': 'timestamp_ltz',
};

function checkSetting(key: string, value: string): void {
  if (key.endsWith('fs.defaultFS') && !value.startsWith('file:')) {
    warn('A path with no scheme is local, whatever fs.defaultFS says. Write remote paths in full.');
  }
  if (key === TIME_ZONE) zoneOffsetSeconds(value, 0);
  if ((key === ANSI || key === CASE_SENSITIVE) && !/^(true|false)$/i.test(value)) {
    throw new IllegalArgumentException(
      'INVALID_CONF_VALUE.TYPE_MISMATCH',
      `${key} must be true or false, not ${describeValue(value)}.`,
    );
  }
  if (key === 'spark.task.maxFailures' && !/^[1-9]\d*$/.test(value)) {
    throw new IllegalArgumentException(
      'INVALID_CONF_VALUE.TYPE_MISMATCH',
      `${key} must be a whole number from 1 up, not ${describeValue(value)}.`,
    );
  }
  const fixed = Object.hasOwn(FIXED_BEHAVIOUR, key) ? FIXED_BEHAVIOUR[key] : undefined;
  const only = fixed ?? (key.startsWith('spark.sql.legacy.') ? 'false' : undefined);
  if (only !== undefined && value.toLowerCase() !== only) {
    throw unsupported(
      `${key}=${value}`,
      `It gives the results of Spark 4.1's default for that setting. Remove it.`,
    );
  }
}

/** `spark.conf`. A setting that only concerns the JVM is kept, and has no effect. */
export class RuntimeConfig {
  private readonly values = new Map<string, string>();
  private current: Settings | undefined;

  /** @internal */
  constructor(initial: ReadonlyMap<string, string>) {
    for (const [key, value] of initial) {
      checkSetting(key, value);
      this.values.set(key, value);
    }
  }

  /** Changes a setting for the frames made from now on: `set('spark.sql.ansi.enabled', true)`. */
  set(key: string, value: ConfigValue): void {
    const text = String(value);
    this.checkModifiable(key, text);
    checkSetting(key, text);
    this.values.set(key, text);
    this.current = undefined;
  }

  /** The value as text. With no value and no fallback it throws, as in Spark. */
  get(key: string): string;
  get<Fallback>(key: string, fallback: Fallback): string | Fallback;
  get(key: string, ...fallback: unknown[]): unknown {
    if (this.values.has(key)) return this.values.get(key);
    if (fallback.length > 0) return fallback[0];
    const usual = this.find(key);
    if (usual !== undefined) return usual;
    throw new HibanaError(
      'SQL_CONF_NOT_FOUND',
      `The setting "${key}" has no value. Set it, or give get() a fallback.`,
    );
  }

  /** @internal The value, or else the default. */
  find(key: string): string | undefined {
    return this.values.get(key) ?? (Object.hasOwn(DEFAULTS, key) ? DEFAULTS[key]() : undefined);
  }

  /** The settings that have a value, by their keys. */
  get getAll(): Record<string, string> {
    return Object.fromEntries(this.values);
  }

  /** Puts a setting back to its default. */
  unset(key: string): void {
    this.checkModifiable(key, undefined);
    this.values.delete(key);
    this.current = undefined;
  }

  /** False for a setting that only the session's builder takes, such as `spark.driver.memory`. */
  isModifiable(key: string): boolean {
    return !STATIC_KEYS.includes(key);
  }

  /** @internal All that decides a result, so that a cluster's own defaults change none. */
  get effective(): Record<string, string> {
    const usual = [ANSI, CASE_SENSITIVE, TIME_ZONE].map((key) => [key, this.get(key)]);
    return { ...FIXED_BEHAVIOUR, ...Object.fromEntries(usual), ...this.getAll };
  }

  /** @internal */
  get settings(): Settings {
    const isOn = (key: string): boolean => this.get(key).toLowerCase() === 'true';
    const timeZone = this.values.get(TIME_ZONE);
    return (this.current ??= {
      ansi: isOn(ANSI),
      caseSensitive: isOn(CASE_SENSITIVE),
      get timeZone() {
        return timeZone ?? systemTimeZone();
      },
    });
  }

  private checkModifiable(key: string, value: string | undefined): void {
    if (this.isModifiable(key) || this.values.get(key) === value) return;
    throw new AnalysisException(
      'CANNOT_MODIFY_CONFIG',
      `Cannot change "${key}" of a running session. ` +
        'Stop it with await spark.stop(), and give the setting to the builder.',
    );
  }
}
