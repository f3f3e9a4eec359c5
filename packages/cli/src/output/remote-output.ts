import { isRemote, pathExists, publishRemoteEntries } from '@hibana/dataframe/internal';
import { inFolder, isWithin } from './layout.js';
import { Output } from './output.js';

/** The same for all paths to one file. Those to HDFS may name its servers in several ways, so they are left out. */
function placeOf(path: string): string {
  return path.replace(/^s3[an]?:\//i, '/s3').replace(/^\w*hdfs:(\/\/[^/]*)?/i, '/hdfs');
}

export class RemoteOutput extends Output {
  async check(): Promise<void> {
    const exist = await Promise.all(this.entries.map((entry) => pathExists(inFolder(this.path, entry))));
    this.checkFree(this.entries.filter((_, place) => exist[place]));
  }

  protect(inputs: readonly string[]): void {
    const targets = this.entries.map((entry) => placeOf(inFolder(this.path, entry)));
    const input = inputs.find(
      (path) => isRemote(path) && targets.some((target) => isWithin(placeOf(path), target)),
    );
    if (input) throw this.replacesInput(input);
  }

  write(fill: (draft: string) => Promise<void>): Promise<void> {
    return publishRemoteEntries(this.path, this.entries, async (draft) => {
      await fill(draft);
      await this.check();
    });
  }
}
