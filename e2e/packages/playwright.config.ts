import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';

/** `npm run test:package`: installs the packages outside the checkout, which takes the npm registry and some minutes. */
export default defineConfig(tests, {
  testDir: '.',
  testMatch: '*.check.ts',
  outputDir: '../../test-results/packages',
  timeout: 900_000,
  workers: 1,
});
