import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 60_000,
    // Built code runs as Node runs it, so the driver and the workers load the same modules.
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
});
