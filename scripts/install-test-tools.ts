import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium, findOnPath } from '../src-main/hosts/chromium.ts';
import { run } from './commands.js';
import { planInstallation, planReferences, type System, type TestTool } from './test-tools.ts';

const system: System = {
  isRoot: process.getuid?.() === 0,
  hasProgram: (name) => findOnPath(name) !== undefined,
  canSudo: () => spawnSync('sudo', ['-n', 'true']).status === 0,
};

const missing: TestTool[] = [];
if (!findChromium() && !existsSync(chromium.executablePath())) missing.push('chromium');
// Windows has no pseudo-terminals for socat to join.
if (process.platform !== 'win32' && !findOnPath('socat')) missing.push('socat');

if (missing.length > 0) {
  const installation = planInstallation(missing, system);
  const need = `The tests need ${missing.join(' and ')}.`;
  if (installation?.permitted) {
    console.log(`${need} Running: ${installation.command}`);
    run(installation.command);
  } else {
    const remedy = installation
      ? `Run this first:\n\n  ${installation.command}\n`
      : "Install from your system's packages first.";
    console.error(`${need} ${remedy}`);
    process.exitCode = 1;
  }
}

const references = process.exitCode ? null : planReferences(system, existsSync);
if (references) {
  const { command, permitted } = references;
  if (permitted) console.log(`Some tests compare with Debian's fonts and programs. Running: ${command}`);
  if (!permitted || spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0)
    console.log(
      `The tests that compare with Debian's fonts and programs will skip. To run them:\n\n  ${command}\n`,
    );
}
