import { basename, dirname, extname } from 'node:path';
import { fullPath, isRemote } from '@hibana/dataframe/internal';
import { UsageError } from '../failure.js';
import type { Flags } from '../flags.js';
import { LocalOutput } from './local-output.js';
import type { Output } from './output.js';
import { RemoteOutput } from './remote-output.js';

/** Where `--out` says to write, if it is given. What could not be written is refused before any work. */
export async function folderOutput(
  { out, force }: Flags,
  entries: readonly string[],
): Promise<Output | undefined> {
  if (out === undefined) return undefined;
  if (/^https?:\//i.test(out))
    throw new UsageError('--out must be a local, S3 or HDFS path, not a web address.');
  const output = new (isRemote(out) ? RemoteOutput : LocalOutput)(out, entries, force);
  await output.check();
  return output;
}

/** For an output of one file: `--out` is that file if it has the ending of `usualName`, and else its folder. */
export function fileOutput(flags: Flags, usualName: string): Promise<Output | undefined> {
  const out = flags.out && isRemote(flags.out) ? fullPath(flags.out) : flags.out;
  const isFile = out !== undefined && extname(out).toLowerCase() === extname(usualName);
  return isFile
    ? folderOutput({ ...flags, out: dirname(out) }, [basename(out)])
    : folderOutput(flags, [usualName]);
}
