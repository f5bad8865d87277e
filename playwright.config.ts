import { defineConfig } from '@playwright/test';
import { HOST } from './e2e/support/host.ts';
import { findChromium } from './src-main/hosts/chromium.ts';

// Tests leave the computer's power management and its ports alone.
process.env.VFD_STUDIO_ALLOW_SLEEP = '1';
process.env.VFD_STUDIO_DEVICES = 'none';

export default defineConfig({
  testDir: 'e2e',
  // Generous, because a wait ends as soon as its condition holds and a loaded machine is slow.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky: look for the race.
  retries: process.env.CI ? 1 : 0,
  // Electron's windows share the system's clipboard and focus.
  workers: HOST === 'electron' ? 1 : undefined,
  reporter: 'list',
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 800 },
    screenshot: 'only-on-failure',
    // With none installed, Playwright takes its own Chromium.
    launchOptions: { executablePath: findChromium() },
  },
});
