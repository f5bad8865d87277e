import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

/** `npm run screenshots`: each test in a `*.shots.ts` file here drives the application and calls `shoot`. */
export default defineConfig(tests, {
  testDir: '.',
  workers: 1,
  testMatch: '*.shots.ts',
  outputDir: '../../test-results/screenshots',
});
