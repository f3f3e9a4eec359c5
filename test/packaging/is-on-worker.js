import { isMainThread } from 'node:worker_threads';

export function isOnWorker() {
  return !isMainThread;
}
