import { packError } from './error-transport.js';
import { loadExport } from './load-export.js';
import { runTask } from './run-task.js';
import { collectUpdates } from './side-effects.js';
import type { Order, Outcome } from './worker-pool.js';

/** What a worker prints passes through the driver, and would be lost if that exited first. */
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}

export default async function work(order: Order): Promise<Outcome> {
  const updates = collectUpdates();
  try {
    if ('task' in order) return { value: await runTask(order.task), updates };
    return { value: await (await loadExport(order.module, order.export))(order.args), updates };
  } catch (error) {
    return { error: packError(error) };
  } finally {
    await flushOutput();
  }
}
