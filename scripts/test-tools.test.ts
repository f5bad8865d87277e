import { expect, test } from 'vitest';
import { planInstallation, planReferences } from './test-tools.ts';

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

test("of Debian's fonts and programs, the missing ones are installed, and only with apt", () => {
  const allBut = (path) => !/sigrok|consolefonts/.test(path);
  expect(planReferences(system('apt-get', 'none'), allBut)).toEqual({
    command:
      'sudo apt-get update && sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends console-setup-linux sigrok-cli',
    permitted: false,
  });
  expect(planReferences(system('apt-get', 'root'), () => true)).toBeNull();
  expect(planReferences(system('dnf', 'root'), () => false)).toBeNull();
});

test('a broker that is installed for the tests is not left running as a service', () => {
  const plan = planReferences(system('apt-get', 'root'), (path) => !path.endsWith('mosquitto'));
  expect(plan?.command).toMatch(/recommends mosquitto && systemctl disable --now mosquitto$/);
});
