import { packError } from './error-transport.js';
import { loadExport } from './load-export.js';
import { runTask } from './run-task.js';
import type { Job, Outcome } from './worker-pool.js';

/** What a worker prints passes through the driver, and would be lost if that exited first. */
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

export default async function work(job: Job): Promise<Outcome> {
  try {
    if ('task' in job) return { value: await runTask(job.task) };
    return { value: await (await loadExport(job.module, job.export))(job.args) };
  } catch (error) {
    return { error: packError(error) };
  } finally {
    await flushOutput();
  }
}
