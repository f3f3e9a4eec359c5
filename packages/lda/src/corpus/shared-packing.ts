import type { Loose, ResidentDataSet } from '@hibana/dataframe/internal';

/** The packed forms of one frame, kept for all the models that are fitted to it. */
export class SharedPacking {
  private readonly packed = new Map<string, Promise<ResidentDataSet<Loose>>>();

  /** `key` tells forms apart. The caller must not release the result. */
  get<Summary>(
    key: string,
    pack: () => Promise<ResidentDataSet<Summary>>,
  ): Promise<ResidentDataSet<Summary>> {
    if (!this.packed.has(key)) this.packed.set(key, pack());
    return this.packed.get(key)!;
  }

  async release(): Promise<void> {
    for (const result of await Promise.allSettled(this.packed.values())) {
      if (result.status === 'fulfilled') result.value.release();
    }
    this.packed.clear();
  }
}
