import { defineConfig } from 'vitest/config';
import { server } from './vitest.config.js';

// Tests run many small queries once each, so the JVM's optimizing compiler would cost more than it saves.
process.env.JAVA_TOOL_OPTIONS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=240m';

const shared = { testTimeout: 600_000, hookTimeout: 600_000, server };

// The tests that need more than Node: real Spark (scripts/install-peers.sh) or the npm registry.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: 'cluster',
          // They share one cluster, and some kill its executors.
          fileParallelism: false,
          include: ['test/live/cluster/*.live.test.ts'],
          globalSetup: 'test/live/cluster/start-cluster.ts',
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          ...shared,
          name: 'live',
          maxWorkers: 2,
          include: ['test/live/*.live.test.ts'],
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
