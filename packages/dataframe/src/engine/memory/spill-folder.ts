import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A session's temporary folder, made on first use and removed when the session stops or the process exits. */
export class SpillFolder {
  private folder: string | undefined;
  private nameCount = 0;

  constructor(private readonly parent: string = tmpdir()) {}

  /** A path in the folder that nothing else has. */
  newPath(kind: string): string {
    if (this.folder === undefined) {
      this.folder = mkdtempSync(join(this.parent, 'hibana-'));
      process.once('exit', this.remove);
    }
    return join(this.folder, `${kind}-${++this.nameCount}`);
  }

  readonly remove = (): void => {
    if (this.folder !== undefined) rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    this.folder = undefined;
    process.off('exit', this.remove);
  };
}
