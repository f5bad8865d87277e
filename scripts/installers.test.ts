import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PROJECT_EXTENSION } from '@vfd-studio/design/model';
import { JOB_EXTENSION } from '@vfd-studio/design/output';
import { expect, test } from 'vitest';
import configuration from '../electron.config.ts';
import manifest from '../package.json';

const fromBuilder = createRequire(createRequire(import.meta.url).resolve('electron-builder'));
const { validateConfiguration } = fromBuilder('app-builder-lib/out/util/config/config.js');
const validate = (settings) => validateConfiguration(structuredClone(settings), { isEnabled: false });

test("the configuration fits electron-builder's schema, which catches a misspelt option", async () => {
  await expect(validate(configuration)).resolves.toBeUndefined();
  await expect(validate({ ...configuration, deb: { fmp: [] } })).rejects.toThrow('deb');
});

test('the files that it names exist', () => {
  const { icon, mac } = configuration;
  expect([icon, mac.entitlements, mac.entitlementsInherit].filter((path) => !existsSync(path))).toEqual([]);
});

test('the AppImage is not made with the toolset whose runtime needs libfuse2', () => {
  expect(configuration.toolsets?.appimage ?? '0.0.0').not.toBe('0.0.0');
});

test('a release is made on both kinds of Mac, and each native module has a binary for both', () => {
  const runners = /os: \[(.*)\]/.exec(readFileSync('.github/workflows/release.yml', 'utf8'))[1].split(', ');
  expect(runners).toEqual(
    expect.arrayContaining(['macos-latest', expect.stringMatching(/^macos-.*-intel$/)]),
  );
  expect(configuration.artifactName).toContain('${arch}');
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(existsSync('node_modules/@serialport/bindings-cpp/prebuilds/darwin-x64+arm64')).toBe(true);
  for (const arch of ['x64', 'arm64']) {
    expect(existsSync(`node_modules/node-hid/prebuilds/HID-darwin-${arch}`)).toBe(true);
    expect(Object.keys(packages)).toContain(`node_modules/@img/sharp-darwin-${arch}`);
  }
});

test('the manual names the oldest macOS and Windows that the installed Electron runs on', () => {
  const support = readFileSync('node_modules/electron/README.md', 'utf8');
  for (const system of ['macOS', 'Windows']) {
    const [, oldest] = new RegExp(`${system} \\((.+?) and up\\)`).exec(support);
    expect(readFileSync('docs/installing.md', 'utf8')).toContain(oldest);
  }
});

test('projects and jobs open with the application', () => {
  expect(configuration.fileAssociations.map(({ ext }) => `.${ext}`)).toEqual([
    PROJECT_EXTENSION,
    JOB_EXTENSION,
  ]);
});

test('the deb installs a rule for both product ids, ahead of the 73-seat-late.rules that applies it', () => {
  const [source, destination] = configuration.deb.fpm[0].split('=');
  expect(readFileSync(source, 'utf8')).toContain('ATTRS{idProduct}=="1013|1015", TAG+="uaccess"');
  expect(destination).toBe('/usr/lib/udev/rules.d/70-vfd-studio.rules');
});

test('every file that a script of package.json names exists, and git ignores none of them', () => {
  const named = Object.values(manifest.scripts).flatMap(
    (script) => script.match(/(?<= )(?:(?:e2e|scripts|bench|packages)\/\S+|\S+\.config\.ts)/g) ?? [],
  );
  expect(named).toContain('e2e/release');
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
  expect(spawnSync('git', ['check-ignore', '--no-index', ...named], { encoding: 'utf8' }).stdout ?? '').toBe(
    '',
  );
});
