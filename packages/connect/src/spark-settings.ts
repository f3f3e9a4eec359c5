import type { ClusterHost, Settings } from '@hibana/dataframe/engines';
import { IllegalArgumentException } from '@hibana/dataframe/internal';

const CLIENT_ONLY = /^(spark\.(master|remote|app\.name|driver\.memory|local\.dir)$|(spark\.)?hibana\.)/;
const HADOOP_PREFIX = 'spark.hadoop.';
const RECONNECT_KEY = 'spark.hibana.connect.reconnectSeconds';
const USUAL_RECONNECT_SECONDS = 10;

/** The queries that Hibana writes rely on these. */
const REQUIRED = {
  'spark.sql.scripting.enabled': 'true',
  'spark.sql.parser.escapedStringLiterals': 'false',
  'spark.sql.variable.substitute': 'false',
  'spark.sql.ansi.enforceReservedKeywords': 'false',
};

/** The settings of the session on the server. */
export function sparkSettings({ session }: ClusterHost): Record<string, string> {
  const entries = Object.entries(session.conf.effective)
    .filter(([key]) => !CLIENT_ONLY.test(key))
    // A running server passes a session's settings to Hadoop only under their own names.
    .map(([key, value]) => [key.startsWith(HADOOP_PREFIX) ? key.slice(HADOOP_PREFIX.length) : key, value]);
  return { ...Object.fromEntries(entries), ...REQUIRED };
}

export function reconnectMillis({ session }: ClusterHost): number {
  const given = session.conf.get(RECONNECT_KEY, USUAL_RECONNECT_SECONDS);
  if (Number(given) >= 0) return Number(given) * 1000;
  throw new IllegalArgumentException(
    'INVALID_CONF_VALUE.TYPE_MISMATCH',
    `${RECONNECT_KEY} must be a number of seconds, not '${given}'.`,
  );
}

/** What a part of a plan needs that was made before the session's settings changed. */
export function settingsFor({ ansi, timeZone }: Settings): Record<string, string> {
  return { 'spark.sql.ansi.enabled': String(ansi), 'spark.sql.session.timeZone': timeZone };
}
