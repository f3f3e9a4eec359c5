import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ConnectionString } from '@hibana/dataframe/engines';

/**
 * A path as Spark must be given it. A server on this machine has the client's files but another working folder,
 * so there a relative path is made absolute.
 */
export function clusterPath(path: string | URL, server: ConnectionString): string {
  if (path instanceof URL) return path.protocol === 'file:' ? `file:${fileURLToPath(path)}` : path.href;
  if (path.startsWith('s3://')) return path.replace('s3', 's3a');
  const hasScheme = /^[a-z][a-z\d+.-]+:\//i.test(path);
  return hasScheme || !server.isLoopback ? path : resolve(path);
}
