import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

/** `npm run test:release`: starts what `npm run dist` has packed, or the program at `VFD_STUDIO_PROGRAM`. */
export default defineConfig(tests, {
  testDir: '.',
  testMatch: '*.check.ts',
  outputDir: '../../test-results/release',
});
