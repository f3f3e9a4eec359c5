import { defineConfig } from 'vitest/config';
import quick from './vitest.config.js';

// The exhaustive tests that need only Node: every stage's laws, fuzzing, and faults at every step.
export default defineConfig({ test: { ...quick.test, include: ['test/**/*.slow.test.ts'], exclude: [] } });
