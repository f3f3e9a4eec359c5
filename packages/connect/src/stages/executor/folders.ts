// relay.py starts Node with these folders as its arguments.
import { join } from 'node:path';

/** A file that the client has added to the session. */
export function sessionFile(name: string): string {
  return join(process.argv[2], name);
}

/** A path in the folder that this executor has for the client: its code, and what training keeps at hand. */
export function homePath(...names: string[]): string {
  return join(process.argv[3], ...names);
}
