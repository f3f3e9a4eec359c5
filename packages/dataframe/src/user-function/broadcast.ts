import { randomUUID } from 'node:crypto';
import { HibanaError } from '../errors.js';
import type { Loose } from '../loose.js';
import { decodeValue, encodeValue } from './value-codec.js';
import type { Obstacle } from './value-codec.js';

/** A broadcast on its way to a worker. */
export interface SentBroadcast {
  readonly id: string;
  readonly bytes: Uint8Array;
}

const sent = new WeakMap<Broadcast, SentBroadcast>();
const received = new Map<string, WeakRef<Broadcast>>();

/**
 * A read-only value that is serialised once, and that the functions on a worker share.
 *
 * ```ts
 * const words = spark.sparkContext.broadcast(model.vocabulary);
 * const wordOf = F.udf((index) => words.value[index], 'string', { captures: { words } });
 * ```
 */
export class Broadcast<T = Loose> {
  #held: { value: T } | undefined;

  /** Use `sparkContext.broadcast(value)`. */
  constructor(value: T) {
    this.#held = { value };
  }

  /** What was broadcast. Don't change it: each worker has a copy. */
  get value(): T {
    if (this.#held) return this.#held.value;
    throw new HibanaError(
      'INTERNAL_ERROR_BROADCAST',
      'This broadcast was used after it was destroyed. Call destroy() after the last action that needs it.',
    );
  }

  /** Frees the serialised copy. It is made again if a function needs it. */
  unpersist(_blocking?: boolean): void {
    sent.delete(this);
  }

  /** Frees the value for good. */
  destroy(_blocking?: boolean): void {
    this.unpersist();
    this.#held = undefined;
  }
}

export function sendBroadcast(broadcast: Broadcast, refuse: (obstacle: Obstacle) => Error): SentBroadcast {
  if (!sent.has(broadcast))
    sent.set(broadcast, { id: randomUUID(), bytes: encodeValue(broadcast.value, refuse) });
  return sent.get(broadcast)!;
}

export function receiveBroadcast({ id, bytes }: SentBroadcast): Broadcast {
  for (const [known, reference] of received) if (!reference.deref()) received.delete(known);
  const broadcast = received.get(id)?.deref() ?? new Broadcast(decodeValue(bytes));
  received.set(id, new WeakRef(broadcast));
  return broadcast;
}
