import { defineConfig } from 'vitest/config';

/** Built code runs as Node runs it, so the driver and the workers load the same modules. */
export const server = { deps: { external: [/packages\/[^/]+\/dist\//] } };

// The quick tests that need only Node. vitest.slow.config.ts and vitest.live.config.ts have the others.
export default defineConfig({
  test: {
    include: ['{packages/*/src,test,bench}/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/*.{live,slow}.test.ts'],
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000 } },
    server,
  },
});
