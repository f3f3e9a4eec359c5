import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { HibanaError } from '../../errors.js';
import { sweepAbandoned, temporaryName } from './temporary-names.js';
import { removeTemporary, trackTemporary } from './temporary-paths.js';

export function spillFailure(place: string, cause: unknown): HibanaError {
  if (cause instanceof HibanaError) return cause;
  return new HibanaError(
    'SPILL_FAILED',
    `Cannot use the temporary storage at ${place}: ${(cause as Error).message}. ` +
      'Free some disk space, set spark.local.dir, or raise spark.driver.memory.',
    { cause },
  );
}

/** A session's temporary folder, made on first use and removed when the session stops or the process ends. */
export class SpillFolder {
  /** `spark.local.dir`. */
  readonly parent: string;
  private folder: string | undefined;
  private nameCount = 0;

  constructor(parent: string = tmpdir()) {
    this.parent = resolve(parent);
    void sweepAbandoned(this.parent);
  }

  /** A path in the folder that nothing else has. */
  newPath(kind: string): string {
    this.folder ??= this.create();
    return join(this.folder, `${kind}-${++this.nameCount}`);
  }

  async remove(): Promise<void> {
    const { folder } = this;
    this.folder = undefined;
    if (folder !== undefined) await removeTemporary(folder);
  }

  private create(): string {
    const folder = temporaryName(this.parent);
    trackTemporary(folder);
    try {
      mkdirSync(this.parent, { recursive: true });
      mkdirSync(folder, { mode: 0o700 });
      return folder;
    } catch (error) {
      void removeTemporary(folder);
      throw spillFailure(this.parent, error);
    }
  }
}
