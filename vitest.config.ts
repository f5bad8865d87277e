import { defineConfig } from 'vitest/config';
import { alias } from './aliases.ts';

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['{packages,src-api,src-main,src-renderer,scripts}/**/*.test.ts'],
    setupFiles: ['test-support/seed.ts'],
    // Tests leave the computer's power management alone.
    env: { VFD_STUDIO_ALLOW_SLEEP: '1' },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
