import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { HibanaError, IllegalArgumentException } from '../../errors.js';
import type { Loose } from '../../loose.js';

/** A module reference as a URL. A relative path is refused, since a worker cannot tell what it is relative to. */
export function moduleUrl(module: string | URL): string {
  const text = String(module);
  if (isAbsolute(text)) return pathToFileURL(text).href;
  if (URL.canParse(text)) return text;
  throw new IllegalArgumentException(
    'INVALID_MODULE_REFERENCE',
    `The module '${text}' is not a URL or an absolute path. Write new URL('${text}', import.meta.url).`,
  );
}

let relocate = (url: string): string => url;

/** For a process on another machine, which has the driver's modules in other places. */
export function relocateModules(placeOf: (url: string) => string): void {
  relocate = placeOf;
}

/** Imports a module that the driver has named. */
export function importModule(url: string): Promise<Loose> {
  return import(relocate(url));
}

export async function loadExport(url: string, name: string): Promise<(...args: Loose[]) => Loose> {
  const exports = await importModule(url).catch((cause: Error) => {
    throw new HibanaError('CANNOT_LOAD_MODULE', `Cannot load ${url}: ${cause.message}`, { cause });
  });
  if (typeof exports[name] === 'function') return exports[name];
  throw new HibanaError(
    'CANNOT_LOAD_MODULE',
    `${url} exports no function '${name}'. It exports: ${Object.keys(exports).join(', ')}.`,
  );
}
