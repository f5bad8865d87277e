import { expect, test } from 'vitest';
import { planInstallation } from './test-tools.ts';

const system = (program, rights) => ({
  isRoot: rights === 'root',
  hasProgram: (name) => name === program,
  canSudo: () => rights === 'sudo',
});

test.each([
  ['apt-get', 'root', 'apt-get update && apt-get install -y chromium socat', true],
  ['apt-get', 'none', 'sudo apt-get update && sudo apt-get install -y chromium socat', false],
  ['dnf', 'sudo', 'sudo dnf install -y chromium socat', true],
  ['brew', 'none', 'npx playwright install chromium && brew install socat', true],
])('%s with rights: %s', (program, rights, command, permitted) => {
  expect(planInstallation(['chromium', 'socat'], system(program, rights))).toEqual({ command, permitted });
});

test('with no known installer, only Chromium can be had', () => {
  expect(planInstallation(['socat'], system())).toBeNull();
  expect(planInstallation(['chromium'], system()).command).toBe('npx playwright install chromium');
});
