import { fork } from 'node:child_process';
import { once } from 'node:events';

export const HEAP_MEGABYTES = '3072';

export async function onNewCluster<Result>(work: (remote: string) => Promise<Result>): Promise<Result> {
  const script = new URL('../../scripts/local-cluster.js', import.meta.url);
  const launcher = fork(script, ['--port', '0', '--memory', HEAP_MEGABYTES], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const exit = once(launcher, 'exit');
  const [ready] = await Promise.race([once(launcher, 'message'), exit]);
  if (!ready?.remote) throw new Error('The cluster did not start.');
  try {
    return await work(ready.remote);
  } finally {
    launcher.kill();
    await exit;
  }
}
