import { defineConfig } from 'vitest/config';
import { server } from './vitest.config.js';

// The tests that need more than Node: real Spark (scripts/install-peers.sh) or the npm registry.
export default defineConfig({
  test: {
    include: ['test/live/**/*.live.test.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Each file starts a JVM that wants the whole machine.
    fileParallelism: false,
    server,
  },
});
