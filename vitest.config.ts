import { defineConfig } from 'vitest/config';
import { alias } from './aliases.ts';

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{packages,src-api,src-main,src-renderer,scripts}/**/*.test.ts'],
    setupFiles: ['test-support/seed.ts'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
