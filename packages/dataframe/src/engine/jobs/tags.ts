import { AsyncLocalStorage } from 'node:async_hooks';
import { describeValue } from '../../describe-value.js';
import { IllegalArgumentException } from '../../errors.js';

const NO_TAGS: ReadonlySet<string> = new Set();

export function checkTag(tag: unknown): string {
  if (typeof tag === 'string' && tag !== '' && !tag.includes(',')) return tag;
  throw new IllegalArgumentException(
    'INVALID_PARAMETER_VALUE',
    `A tag must be a string that is not empty and has no comma, not ${describeValue(tag)}.`,
  );
}

/**
 * The tags that new jobs get. Spark keeps them by thread; here they follow the chain of awaits, so that all the
 * jobs of a `fit` have the tags that it started with. That costs nothing until a tag is set.
 */
export class Tags {
  private readonly storage = new AsyncLocalStorage<ReadonlySet<string>>();

  get current(): ReadonlySet<string> {
    return this.storage.getStore() ?? NO_TAGS;
  }

  add(tag: string): void {
    this.storage.enterWith(new Set(this.current).add(checkTag(tag)));
  }

  remove(tag: string): void {
    const kept = new Set(this.current);
    if (kept.delete(checkTag(tag))) this.storage.enterWith(kept);
  }

  clear(): void {
    if (this.current.size > 0) this.storage.enterWith(NO_TAGS);
  }

  /** Node holds on to a storage until this is called. */
  dispose(): void {
    this.storage.disable();
  }
}
