// Spark cancels a task by killing its Python worker. Node's main thread may be too busy to notice, so this one does.
import { workerData as parent } from 'node:worker_threads';

const WATCH_MILLIS = 200;

setInterval(() => {
  if (process.ppid !== parent) process.kill(-process.pid, 'SIGKILL');
}, WATCH_MILLIS);
