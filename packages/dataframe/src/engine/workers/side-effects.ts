// What a task adds to accumulators travels with its result, so a task that crashes and runs again counts once.
import type { BatchPlace } from '../../stage/partition-stage.js';

/** The terms that one batch added to one accumulator. */
export interface Update {
  readonly id: number;
  readonly place: BatchPlace;
  readonly terms: Uint8Array;
}

const inboxes = new Map<number, WeakRef<Update[]>>();
const forgotten = new FinalizationRegistry<number>((id) => inboxes.delete(id));
/** Under a loader such as tsx, a worker's entry point and its stages have a copy of this module each. */
const OUTBOX = Symbol.for('hibana.outbox');
const thread = globalThis as { [OUTBOX]?: Update[] };

/** Has an accumulator's updates put in `inbox`, for as long as that exists. */
export function openInbox(id: number, inbox: Update[]): void {
  inboxes.set(id, new WeakRef(inbox));
  forgotten.register(inbox, id);
}

/** On the driver it goes to its accumulator, and on a worker it waits for the task to end. */
export function sendUpdate(update: Update): void {
  (thread[OUTBOX] ?? inboxes.get(update.id)?.deref())?.push(update);
}

/** For a worker, before each task: gives the list to which that task's updates go. */
export function collectUpdates(): Update[] {
  return (thread[OUTBOX] = []);
}
