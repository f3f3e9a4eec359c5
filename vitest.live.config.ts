import { defineConfig } from 'vitest/config';
import { server } from './vitest.config.js';

// Tests run many small queries once each, so the JVM's optimizing compiler would cost more than it saves.
process.env.JAVA_TOOL_OPTIONS = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=240m';

// Each file starts a JVM, or uses a cluster, that wants the whole machine.
const shared = { testTimeout: 600_000, hookTimeout: 600_000, fileParallelism: false, server };

// The tests that need more than Node: real Spark (scripts/install-peers.sh) or the npm registry.
export default defineConfig({
  test: {
    fileParallelism: false,
    projects: [
      {
        test: {
          ...shared,
          name: 'cluster',
          include: ['test/live/cluster/*.live.test.ts'],
          globalSetup: 'test/live/cluster/start-cluster.ts',
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: { ...shared, name: 'live', include: ['test/live/*.live.test.ts'], sequence: { groupOrder: 2 } },
      },
    ],
  },
});
