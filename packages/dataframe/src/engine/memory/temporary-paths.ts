// The files and folders that must not outlive the process. While there are none, signals are left alone: a handler
// cannot run until JavaScript pauses, so it would make a script that is stuck in a loop deaf to Ctrl-C.
import { rmSync } from 'node:fs';
import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';

const SIGNALS: readonly NodeJS.Signals[] =
  process.platform === 'win32' ? ['SIGINT', 'SIGTERM'] : ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Each with what removes it. */
const paths = new Map<string, (path: string) => void>();
let isListening = false;

function removeTree(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 1, retryDelay: 10 });
}

function remove(path: string): void {
  // Another thread may add a file while the folder is being emptied.
  for (let attempt = 0; attempt < 5; attempt++) {
    try {
      return (paths.get(path) ?? removeTree)(path);
    } catch {
      // What cannot be removed must not hide the reason for stopping.
    }
  }
}

function removeAll(): void {
  for (const path of paths.keys()) remove(path);
  paths.clear();
}

/**
 * Leaves a signal to the script's own handlers. Some end the process only if they are alone, by removing
 * themselves and raising the signal again: so this one steps aside while they run, and is back in time for that.
 */
function stepAside(signal: NodeJS.Signals): void {
  const comeBack = (): void => {
    process.off('removeListener', onRemoval);
    if (isListening && !process.listeners(signal).includes(onSignal))
      process.prependListener(signal, onSignal);
  };
  const onRemoval = (event: string | symbol): void => {
    if (event === signal) comeBack();
  };
  process.off(signal, onSignal);
  process.on('removeListener', onRemoval);
  process.nextTick(comeBack);
}

function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return stepAside(signal);
  removeAll();
  stopListening();
  // The first process of a container does not die of its own signal.
  if (process.pid === 1) process.exit(128 + constants.signals[signal]);
  process.kill(process.pid, signal);
}

function stopListening(): void {
  isListening = false;
  process.off('exit', removeAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

/** Has a path removed if the process exits or is ended by a signal. Call it before making the path. */
export function trackTemporary(path: string, removal: (path: string) => void = removeTree): void {
  paths.set(path, removal);
  if (isListening) return;
  isListening = true;
  process.on('exit', removeAll);
  // First in line, since a `once` handler cannot be seen after it has run.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
}

/** Leaves a path as it is, from this call on. */
export async function untrackTemporary(path: string): Promise<void> {
  if (!paths.delete(path) || paths.size > 0) return;
  // A signal that has arrived would be lost with its handler, so the event loop gets a whole turn to deliver it.
  await nextTurn();
  await nextTurn();
  if (paths.size === 0) stopListening();
}

/** Removes a tracked path at once. It never fails. */
export function removeTemporary(path: string): Promise<void> {
  remove(path);
  return untrackTemporary(path);
}
