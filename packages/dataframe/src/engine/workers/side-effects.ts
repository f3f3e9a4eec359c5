// What a task adds to accumulators travels with its result, so a task that crashes and runs again counts once.
import { warn } from '../../log.js';
import type { BatchPlace } from '../../stage/partition-stage.js';

/** The terms that one batch added to one accumulator. */
export interface Update {
  readonly id: number;
  readonly place: BatchPlace;
  readonly terms: Uint8Array;
}

/** Of the warnings with one key, the driver logs the first. */
interface Warning {
  readonly key: number;
  readonly message: string;
}

export type SideEffect = Update | Warning;

const loggedKeys = new Set<number>();
const inboxes = new Map<number, WeakRef<Update[]>>();
const forgotten = new FinalizationRegistry<number>((id) => inboxes.delete(id));
/** Under a loader such as tsx, a worker's entry point and its stages have a copy of this module each. */
const OUTBOX = Symbol.for('hibana.outbox');
const thread = globalThis as { [OUTBOX]?: SideEffect[] };

/** Has an accumulator's updates put in `inbox`, for as long as that exists. */
export function openInbox(id: number, inbox: Update[]): void {
  inboxes.set(id, new WeakRef(inbox));
  forgotten.register(inbox, id);
}

/** On the driver it goes to its accumulator or the log, and on a worker it waits for the task to end. */
export function sendUpdate(update: SideEffect): void {
  if (thread[OUTBOX]) {
    thread[OUTBOX].push(update);
  } else if ('id' in update) {
    inboxes.get(update.id)?.deref()?.push(update);
  } else if (!loggedKeys.has(update.key)) {
    loggedKeys.add(update.key);
    warn(update.message);
  }
}

/** For a worker, before each task: gives the list to which that task's updates go. */
export function collectUpdates(): SideEffect[] {
  return (thread[OUTBOX] = []);
}
