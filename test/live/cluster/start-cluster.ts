// Starts the one cluster that the tests of this folder share. `HIBANA_CLUSTER=sc://…` uses one that is running.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { TestProject } from 'vitest/node';

export interface TestCluster {
  readonly remote: string;
  /** Of Spark's driver, whose children the executors are. */
  readonly pid?: number;
  readonly folder?: string;
}

declare module 'vitest' {
  export interface ProvidedContext {
    cluster: TestCluster;
  }
}

export default async function setup(project: TestProject): Promise<() => Promise<unknown>> {
  if (process.env.HIBANA_CLUSTER) {
    project.provide('cluster', { remote: process.env.HIBANA_CLUSTER });
    return async () => undefined;
  }
  const launcher = fork(new URL('../../../scripts/local-cluster.js', import.meta.url), ['--port', '0'], {
    execArgv: [],
  });
  const ended = once(launcher, 'exit');
  const failed = ended.then(([status]) =>
    Promise.reject(new Error(`The cluster ended with status ${status}.`)),
  );
  const [cluster] = await Promise.race([once(launcher, 'message'), failed]);
  project.provide('cluster', cluster as TestCluster);
  return () => {
    launcher.kill();
    return ended;
  };
}
