import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{shared,relay,web,test,scripts}/**/*.test.ts'],
    // The default leaves a core idle, and much of the time is spent waiting for peers.
    maxWorkers: '150%',
    // Real peers start slowly on a busy two-core machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
