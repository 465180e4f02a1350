import { defineConfig } from 'vitest/config';

const project = (name: string, include: string, exclude: string[] = []) => ({
  test: {
    name,
    include: [include],
    exclude,
    setupFiles: ['test/support/engine.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

// `unit` needs only Node. The other two need Chromium and a Redis server program.
export default defineConfig({
  test: {
    projects: [
      project('unit', 'test/**/*.test.ts', ['test/browser/**', 'test/redis/**']),
      project('browser', 'test/browser/*.test.ts'),
      project('redis', 'test/redis/*.test.ts'),
    ],
  },
});
