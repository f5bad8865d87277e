import { defineConfig } from 'vitest/config';
import { alias } from './aliases.ts';

export default defineConfig({
  resolve: { alias },
  test: {
    setupFiles: ['test-support/seed.ts'],
    // Tests leave the computer's power management and its ports alone.
    env: { VFD_STUDIO_ALLOW_SLEEP: '1', VFD_STUDIO_DEVICES: 'none' },
    testTimeout: 180_000,
    hookTimeout: 60_000,
    projects: [
      // The packages are pure, so their test files share a worker and load the glyph tables once.
      { extends: true, test: { name: 'packages', include: ['packages/**/*.test.ts'], isolate: false } },
      {
        extends: true,
        test: {
          name: 'application',
          include: ['{src-api,src-main,src-renderer,scripts,bench}/**/*.test.ts'],
        },
      },
    ],
  },
});
