import { ConnectionString } from '../engine/remote/connection-string.js';
import { IllegalArgumentException } from '../errors.js';

export const REMOTE_KEY = 'spark.remote';

/** The server that a session's settings name, or else `SPARK_REMOTE`. Undefined for this machine. */
export function serverOf(settings: ReadonlyMap<string, string>): ConnectionString | undefined {
  const remote = settings.get(REMOTE_KEY) ?? (process.env.SPARK_REMOTE || undefined);
  // As in PySpark, `remote('local[4]')` runs here.
  if (remote === undefined || isLocalMaster(remote)) return undefined;
  const master = settings.get('spark.master');
  if (master === undefined || isLocalMaster(master)) return new ConnectionString(remote);
  throw new IllegalArgumentException(
    'CANNOT_CONFIGURE_SPARK_CONNECT_MASTER',
    'A session has either a master or a Spark Connect server. Remove master(), or remote() and SPARK_REMOTE.',
  );
}

function isLocalMaster(text: string): boolean {
  return /^local(\[.*\])?$/.test(text);
}

/** The settings as `spark.conf` holds them: the connection string there has no token. */
export function publicSettings(
  settings: ReadonlyMap<string, string>,
  server: ConnectionString | undefined,
): Map<string, string> {
  const shown = new Map(settings);
  const remote = settings.get(REMOTE_KEY);
  if (server) shown.set(REMOTE_KEY, String(server));
  else if (remote !== undefined) shown.set('spark.master', remote);
  return shown;
}
