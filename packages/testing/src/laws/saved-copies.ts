import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Loose } from '@hibana/dataframe/internal';
import type { PipelineStage } from '@hibana/ml';

/** Stages as they come back from a temporary folder. Each is saved once, however many frames it is tried on. */
export class SavedCopies {
  private readonly copies = new WeakMap<PipelineStage, PipelineStage>();
  private folder?: string;
  private count = 0;

  async of(stage: PipelineStage): Promise<PipelineStage> {
    if (!this.copies.has(stage)) {
      this.folder ??= await mkdtemp(join(tmpdir(), 'hibana-laws-'));
      const path = join(this.folder, String(this.count++));
      await stage.save(path);
      this.copies.set(stage, await (stage.constructor as Loose).load(path));
    }
    return this.copies.get(stage)!;
  }

  async remove(): Promise<void> {
    if (this.folder) await rm(this.folder, { recursive: true, force: true });
  }
}
