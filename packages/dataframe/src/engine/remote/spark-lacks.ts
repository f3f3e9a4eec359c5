import { HibanaError } from '../../errors.js';

/** Spark comes without the library for S3, and never had one for some schemes. */
export function lacksFileSystem(error: unknown): boolean {
  const lack = /No FileSystem for scheme|Class org\.apache\.hadoop\.fs\.\S+ not found/;
  return error instanceof HibanaError && lack.test(error.message);
}
